// Puts a backup's content in place of the database's, in one transaction.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { EntityManager, EntitySchema } from 'typeorm';
import { Organisations, Users } from '../storage/access-tables';
import { EVERYTHING } from '../storage/database';
import type { Database } from '../storage/database';
import { Events } from '../storage/event-tables';
import { openDatabase } from '../storage/place';
import type { DataPlace } from '../storage/place';
import { copyRows, insertAll } from '../storage/rows';
import { CONTENT } from '../storage/schema';
import { checkBackup, writeBackup } from './backup-file';
import { backupName } from './rotation';

async function addMissing(
  from: EntityManager,
  to: EntityManager,
  table: EntitySchema<{ id: string }>,
): Promise<void> {
  const present = new Set((await to.find(table)).map(({ id }) => id));
  await insertAll(
    to,
    table,
    (await from.find(table)).filter(({ id }) => !present.has(id)),
  );
}

/**
 * Organisations and accounts stay, and those that only the backup has are added. What is replaced
 * is first kept in the data folder, in the file whose name is returned.
 */
export async function restoreBackup(
  database: Database,
  place: DataPlace,
  backup: Uint8Array | string,
): Promise<string> {
  const scratch = fs.mkdtempSync(path.join(place.dataFolder, 'restoring-'));
  const copy = path.join(scratch, 'backup.sqlite');
  let source: Database | undefined;
  try {
    // An older backup is migrated, so it is a copy that is opened.
    if (typeof backup === 'string') fs.copyFileSync(backup, copy);
    else fs.writeFileSync(copy, backup);
    fs.chmodSync(copy, 0o600);
    checkBackup(copy);
    source = await openDatabase(copy);
    const old = source.source.manager;
    const kept = path.join(place.dataFolder, `before-restore-${backupName(new Date())}`);
    await database.write(
      async (manager) => {
        // This takes every event's lock, so that no result slips in after the copy that is kept.
        await manager.updateAll(Events, { epoch: '' });
        await writeBackup(place.database, kept);
        for (const table of CONTENT) {
          await manager.deleteAll(table);
          await copyRows(old, manager, table);
        }
        await manager.updateAll(Events, { epoch: randomUUID() });
        await addMissing(old, manager, Organisations);
        await addMissing(old, manager, Users);
        // A new server takes the first organisation's name and sports too.
        for (const organisation of await old.find(Organisations))
          await manager.update(Organisations, { id: organisation.id, name: '' }, organisation);
      },
      { lock: EVERYTHING, news: { type: 'reset' } },
    );
    return kept;
  } finally {
    await source?.close();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
