// A backup is a SQLite file of its own: the database as of one moment, without any sign-in.

import fs from 'node:fs';
import Sqlite from 'better-sqlite3';
import { refuse } from '../../kernel/messages';

/** Safe while a server writes. The target appears whole, or not at all. */
export function writeBackup(databaseFile: string, target: string): void {
  const draft = `${target}.part`;
  let open: Sqlite.Database | undefined;
  try {
    fs.rmSync(draft, { force: true });
    open = new Sqlite(databaseFile, { readonly: true, fileMustExist: true });
    open.prepare('VACUUM INTO ?').run(draft);
    open.close();
    open = new Sqlite(draft);
    open.pragma('secure_delete = ON');
    open.exec('DELETE FROM credentials');
    open.close();
    const handle = fs.openSync(draft, 'r+');
    fs.fsyncSync(handle);
    fs.closeSync(handle);
    fs.renameSync(draft, target);
  } catch (thrown) {
    open?.close();
    if (fs.existsSync(draft)) fs.rmSync(draft);
    refuse('backup.cannotWrite', { file: target, cause: (thrown as Error).message }, 'unavailable');
  }
}

export function checkBackup(file: string): void {
  let open: Sqlite.Database | undefined;
  let verdict: unknown;
  try {
    open = new Sqlite(file, { fileMustExist: true });
    open.prepare('SELECT name FROM migrations UNION ALL SELECT type FROM journal LIMIT 1').get();
    verdict = open.pragma('integrity_check(1)', { simple: true });
  } catch (thrown) {
    verdict = (thrown as Error).message;
  } finally {
    open?.close();
  }
  if (verdict !== 'ok') refuse('backup.notOne', { cause: String(verdict) });
}
