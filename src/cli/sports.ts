import type { Command } from 'commander';
import { listSport } from '../kernel/views/sport';
import { loadSports } from './open-event';
import { command, commaList, pluginOption } from './options';
import { terminal } from './terminal';

interface Options {
  readonly sports?: string[];
  readonly sport?: string;
  readonly plugin?: string[];
  readonly json?: boolean;
}

export function sportsCommand(): Command {
  return command('sports', 'list the installed sports', 'agon sports --json')
    .option('--sports <ids>', 'only these', commaList)
    .option('--sport <id>', 'only this one')
    .addOption(pluginOption())
    .option('--json', 'answer in JSON')
    .action(({ sport, sports: ids = sport ? [sport] : undefined, plugin, json }: Options) => {
      const sports = loadSports(ids, plugin).map((installed) => listSport(installed.sport));
      if (json) return terminal.json({ sports });
      terminal.table(
        ['sport', 'presets', 'documents', 'files', 'devices'],
        sports.map(({ id, presets, documents, files, devices }) => [
          id,
          ...[presets, documents, files, devices].map((list) => list.join(', ')),
        ]),
      );
    });
}
