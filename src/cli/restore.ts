import type { Command } from 'commander';
import { notice } from '../kernel/messages';
import { openDatabase } from '../server/storage/place';
import { createPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { command } from './options';
import { terminal } from './terminal';

async function restore(file: string, options: DataOptions): Promise<void> {
  const bytes = terminal.read(file);
  const { restoreBackup } = await import('../server/backups/restore.js');
  const { lockDatabase } = await import('../server/storage/data-lock.js');

  const place = createPlace(options);
  const unlock = lockDatabase(place.database);
  const database = await openDatabase(place.database);
  try {
    terminal.tell([
      notice('backup.restored', { file: await restoreBackup(database, place, bytes) }),
    ]);
  } finally {
    await database.close();
    unlock();
  }
}

export function restoreCommand(): Command {
  return withDataOptions(
    command(
      'restore',
      "replace all events, lists and series with a backup's; on SQLite, stop the server first",
      'agon restore today.agon-backup',
    ),
  )
    .argument('<file>', 'the backup to read')
    .action(restore);
}
