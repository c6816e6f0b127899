import path from 'node:path';
import type { Command } from 'commander';
import { notice } from '../kernel/messages';
import { existingPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { command } from './options';
import { terminal, UsageError } from './terminal';

async function backup(file: string, options: DataOptions): Promise<void> {
  const { database } = existingPlace(options);
  if (path.resolve(file) === database) throw new UsageError('that file is the database itself');
  const { writeBackup } = await import('../server/backups/backup-file.js');
  await writeBackup(database, file);
  terminal.tell([notice('cli.wrote', { file })]);
}

export function backupCommand(): Command {
  return withDataOptions(
    command(
      'backup',
      'copy everything into one file, even while the server runs',
      'agon backup today.agon-backup',
    ),
  )
    .argument('<file>', 'the backup to write')
    .action(backup);
}
