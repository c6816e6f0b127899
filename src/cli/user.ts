import type { Command } from 'commander';
import { newSecret } from '../server/access/secrets';
import { openDatabase } from '../server/storage/place';
import { existingPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { command } from './options';
import { terminal } from './terminal';

async function resetPassword(name: string, options: DataOptions): Promise<void> {
  const { Accounts } = await import('../server/access/accounts.js');

  const database = await openDatabase(existingPlace(options).database);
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
