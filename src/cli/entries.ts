import type { Command } from 'commander';
import { entryFieldsOf, entryValuesOf } from '../kernel/entry-fields';
import { labelOf } from '../kernel/fields/field';
import { pickValues } from '../kernel/fields/validate';
import { sameData } from '../kernel/same';
import { oneForEachCompetition } from '../kernel/stage-view';
import { openEvent } from './open-event';
import { fileCommand } from './options';
import type { FileOptions } from './options';
import { terminal } from './terminal';

async function showEntries(file: string, options: FileOptions): Promise<void> {
  const { context, stages } = await openEvent(file, options);
  const fields = entryFieldsOf(context.sport).filter(
    ({ name, hidden }) => !hidden && !['number', 'name', 'club'].includes(name),
  );
  const entries = oneForEachCompetition(stages).flatMap(({ competition, entrants }) =>
    entrants.map((entrant) => ({
      competition: competition.name,
      number: entrant.number,
      name: entrant.name,
      club: entrant.club,
      fields: pickValues(fields, entryValuesOf(entrant)),
    })),
  );
  if (options.json) return terminal.json({ entries });
  const filled = fields.filter(
    (field) =>
      field.name !== 'firstName' &&
      entries.some((entry) => !sameData(entry.fields[field.name], field.default)),
  );
  const named = entries.some((entry) => entry.competition);
  const common = [
    ...(named ? ['competition' as const] : []),
    ...(['number', 'name', 'club'] as const),
  ];
  terminal.table(
    [...common.map((name) => ({ name })), ...filled].map((field) => context.t(labelOf(field))),
    entries.map((entry) =>
      [...common.map((name) => entry[name]), ...filled.map(({ name }) => entry.fields[name])].map(
        (value) => String(value ?? ''),
      ),
    ),
  );
}

export function entriesCommand(): Command {
  return fileCommand(
    'entries',
    'show how a file is read',
    'agon entries list.csv --sport SPORT --map Who=name',
  ).action(showEntries);
}
