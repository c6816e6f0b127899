// The `agon` program. Exit 0: done; 1: the input was refused; 2: wrong usage.

import { Command, CommanderError } from 'commander';
import { PACKAGE_ROOT } from '../host/paths';
import { Refusal } from '../kernel/messages';
import { backupCommand } from './backup';
import { bridgeCommand } from './bridge';
import { convertCommand } from './convert';
import { decodeCommand } from './decode';
import { demoCommand } from './demo';
import { drawCommand } from './draw';
import { entriesCommand } from './entries';
import { pluginCommand } from './plugin';
import { printCommand } from './print';
import { restoreCommand } from './restore';
import { serveCommand } from './serve';
import { simulateCommand } from './simulate';
import { sportsCommand } from './sports';
import { standingsCommand } from './standings';
import { terminal, UsageError } from './terminal';
import { userCommand } from './user';
import { verifyCommand } from './verify';

const COMMANDS = [
  serveCommand,
  demoCommand,
  backupCommand,
  restoreCommand,
  userCommand,
  bridgeCommand,
  sportsCommand,
  entriesCommand,
  standingsCommand,
  drawCommand,
  printCommand,
  convertCommand,
  simulateCommand,
  decodeCommand,
  verifyCommand,
  pluginCommand,
];

function exitCodeOf(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
  if (thrown instanceof UsageError) {
    console.error(`error: ${thrown.message}`);
    return 2;
  }
  if (thrown instanceof Refusal) terminal.tell(thrown.problems);
  else console.error(thrown);
  return 1;
}

// A reader such as `head` may stop listening.
process.stdout.on('error', (thrown: NodeJS.ErrnoException) =>
  process.exit(thrown.code === 'EPIPE' ? 0 : 1),
);

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it lies outside the build
const { version } = require(`${PACKAGE_ROOT}/package.json`) as { version: string };
const program = new Command('agon').description('Runs tournaments in any sport.').version(version);
program.exitOverride().showHelpAfterError('Add --help for the usage and an example.');
program.addHelpText('after', '\nExample:\n  agon demo');
for (const make of COMMANDS) program.addCommand(make().copyInheritedSettings(program));
program.parseAsync().catch((thrown: unknown) => (process.exitCode = exitCodeOf(thrown)));
