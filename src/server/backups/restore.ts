// Puts a backup's content in place of the database's, in one transaction.

import fs from 'node:fs';
import path from 'node:path';
import { Database, insertAll } from '../storage/database';
import { CONTENT, Users } from '../storage/schema';
import { checkBackup, writeBackup } from './backup-file';
import { backupName } from './rotation';

const ROWS_AT_ONCE = 5000;

/**
 * Accounts stay, and those that only the backup has are added. What is replaced is first kept
 * beside the database, in the file whose name is returned.
 */
export async function restoreBackup(
  database: Database,
  databaseFile: string,
  backup: Uint8Array | string,
): Promise<string> {
  const home = path.dirname(databaseFile);
  const scratch = fs.mkdtempSync(path.join(home, 'restoring-'));
  const copy = path.join(scratch, 'backup.sqlite');
  let source: Database | undefined;
  try {
    // An older backup is migrated, so it is a copy that is opened.
    if (typeof backup === 'string') fs.copyFileSync(backup, copy);
    else fs.writeFileSync(copy, backup);
    fs.chmodSync(copy, 0o600);
    checkBackup(copy);
    source = await Database.open(copy);
    const old = source.source.manager;
    const kept = path.join(home, `before-restore-${backupName(new Date())}`);
    await database.write(async (manager) => {
      writeBackup(databaseFile, kept);
      for (const table of CONTENT) {
        await manager.clear(table);
        const keys = source!.source
          .getMetadata(table)
          .primaryColumns.map((column) => [column.propertyName, 'ASC']);
        for (let skip = 0, more = true; more; skip += ROWS_AT_ONCE) {
          const rows = await old.find(table, {
            order: Object.fromEntries(keys),
            skip,
            take: ROWS_AT_ONCE,
          });
          await insertAll(manager, table, rows);
          more = rows.length === ROWS_AT_ONCE;
        }
      }
      const present = new Set((await manager.find(Users)).map(({ id }) => id));
      await insertAll(
        manager,
        Users,
        (await old.find(Users)).filter(({ id }) => !present.has(id)),
      );
    });
    return kept;
  } finally {
    await source?.close();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
