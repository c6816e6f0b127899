import type { Command } from 'commander';
import { existingPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { command } from './options';
import { terminal } from './terminal';

async function resetPassword(name: string, options: DataOptions): Promise<void> {
  const { Accounts, newSecret } = await import('../server/access/accounts.js');
  const { Database } = await import('../server/storage/database.js');
  const database = await Database.open(existingPlace(options).databaseFile);
  try {
    const password = newSecret().slice(0, 16);
    await new Accounts(database).setPassword(name, password);
    console.log(terminal.t('cli.newPassword', { name, password }));
  } finally {
    await database.close();
  }
}

export function userCommand(): Command {
  const example = 'agon user reset-password admin';
  const reset = withDataOptions(
    command('reset-password', 'give an account a new random password', example),
  )
    .argument('<name>', "the account's name")
    .exitOverride()
    .action(resetPassword);
  return command('user', 'look after accounts', example).addCommand(reset);
}
