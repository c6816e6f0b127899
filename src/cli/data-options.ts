// Where a server keeps its data, for `serve` and the upkeep commands.

import fs from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { refuse } from '../kernel/messages';
import { UsageError } from './terminal';

export interface DataOptions {
  readonly data: string;
  readonly database?: string;
}

export function withDataOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--data <dir>', 'where everything is kept').env('AGON_DATA').default('agon-data'),
    )
    .addOption(
      new Option('--database <url>', 'sqlite:PATH (default: agon.sqlite in the data folder)').env(
        'AGON_DATABASE',
      ),
    );
}

export interface DataPlace {
  readonly dataFolder: string;
  readonly databaseFile: string;
}

export function dataPlace({ data, database }: DataOptions): DataPlace {
  if (database && /^(?!sqlite:)\w\w+:/.test(database))
    throw new UsageError('--database takes only sqlite:PATH');
  const file = database?.replace(/^sqlite:(\/\/)?/, '') ?? path.join(data, 'agon.sqlite');
  return { dataFolder: path.resolve(data), databaseFile: path.resolve(file) };
}

export function createPlace(options: DataOptions): DataPlace {
  const place = dataPlace(options);
  for (const folder of [place.dataFolder, path.dirname(place.databaseFile)]) {
    try {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    } catch (thrown) {
      refuse('cli.cannotWrite', { file: folder, cause: (thrown as Error).message });
    }
  }
  return place;
}

export function existingPlace(options: DataOptions): DataPlace {
  const place = dataPlace(options);
  return fs.existsSync(place.databaseFile)
    ? place
    : refuse('cli.noDatabase', { file: place.databaseFile });
}
