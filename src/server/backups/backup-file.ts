// A backup is a SQLite file of its own: the database as of one moment, without any sign-in.

import fs from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Refusal, refuse } from '../../kernel/messages';
import { isPostgres, openDatabase } from '../storage/place';

function copySqlite(file: string, draft: string): void {
  const open = new Sqlite(file, { readonly: true, fileMustExist: true });
  try {
    open.prepare('VACUUM INTO ?').run(draft);
  } finally {
    open.close();
  }
}

async function copyPostgres(url: string, draft: string): Promise<void> {
  const [{ copyRows }, { ENTITIES, SECRETS }] = await Promise.all([
    import('../storage/rows.js'),
    import('../storage/schema.js'),
  ]);

  const copy = await openDatabase(draft);
  try {
    const source = await openDatabase(url);
    await source
      .snapshot((from) =>
        copy.write(async (to) => {
          for (const table of ENTITIES.filter((one) => !SECRETS.includes(one))) {
            await to.deleteAll(table);
            await copyRows(from, to, table);
          }
        }),
      )
      .finally(() => source.close());
  } finally {
    await copy.close();
  }
}

function seal(draft: string): void {
  const open = new Sqlite(draft);
  try {
    open.pragma('journal_mode = DELETE');
    open.pragma('secure_delete = ON');
    open.exec('DELETE FROM credentials; DELETE FROM invitations; DELETE FROM failed_sign_ins');
  } finally {
    open.close();
  }
  const handle = fs.openSync(draft, 'r+');
  fs.fsyncSync(handle);
  fs.closeSync(handle);
}

/** Safe while a server writes. The target appears whole, or not at all. */
export async function writeBackup(database: string, target: string): Promise<void> {
  const draft = `${target}.part`;
  try {
    fs.rmSync(draft, { force: true });
    fs.writeFileSync(draft, '', { mode: 0o600 });
    if (isPostgres(database)) await copyPostgres(database, draft);
    else copySqlite(database, draft);
    seal(draft);
    fs.renameSync(draft, target);
  } catch (thrown) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    const cause =
      thrown instanceof Refusal ? thrown.problems[0].message : (thrown as Error).message;
    refuse('backup.cannotWrite', { file: target, cause }, 'unavailable');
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
