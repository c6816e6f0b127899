import type { Command } from 'commander';
import { notice } from '../kernel/messages';
import { createPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { command } from './options';
import { terminal } from './terminal';

async function restore(file: string, options: DataOptions): Promise<void> {
  const bytes = terminal.read(file);
  const { restoreBackup } = await import('../server/backups/restore.js');
  const { lockDatabase } = await import('../server/storage/data-lock.js');
  const { Database } = await import('../server/storage/database.js');
  const { databaseFile } = createPlace(options);
  const unlock = lockDatabase(databaseFile);
  const database = await Database.open(databaseFile);
  try {
    terminal.tell([
      notice('backup.restored', { file: await restoreBackup(database, databaseFile, bytes) }),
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
      "replace all events, lists and series with a backup's; stop the server first",
      'agon restore today.agon-backup',
    ),
  )
    .argument('<file>', 'the backup to read')
    .action(restore);
}
