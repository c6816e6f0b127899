// Where a server keeps its data, for `serve` and the upkeep commands.

import fs from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { refuse } from '../kernel/messages';
import { isPostgres } from '../server/storage/place';
import type { DataPlace } from '../server/storage/place';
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
      new Option(
        '--database <url>',
        'postgres://USER@HOST/NAME or sqlite:PATH (default: agon.sqlite in the data folder)',
      ).env('AGON_DATABASE'),
    );
}

export function dataPlace({ data, database }: DataOptions): DataPlace {
  if (database && isPostgres(database)) return { dataFolder: path.resolve(data), database };
  if (database && /^(?!sqlite:)\w\w+:/.test(database))
    throw new UsageError('--database takes postgres://USER@HOST/NAME or sqlite:PATH');
  const file = database?.replace(/^sqlite:(\/\/)?/, '') ?? path.join(data, 'agon.sqlite');
  return { dataFolder: path.resolve(data), database: path.resolve(file) };
}

export function createPlace(options: DataOptions): DataPlace {
  const place = dataPlace(options);
  for (const folder of [
    place.dataFolder,
    ...(isPostgres(place.database) ? [] : [path.dirname(place.database)]),
  ]) {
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
  return isPostgres(place.database) || fs.existsSync(place.database)
    ? place
    : refuse('cli.noDatabase', { file: place.database });
}
