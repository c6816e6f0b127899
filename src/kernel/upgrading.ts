// Brings what a plugin has stored, history included, up to the plugin's `dataVersion`.

import type { RecordedEvent } from './archive/archive';
import type { Sport, StoredValues } from './contract/sport';
import { fieldsOf } from './fields/decorators';
import type { Field } from './fields/field';
import { isPlainObject } from './fields/validate';
import { TABLE_NAMES } from './model';
import type { Change, Snapshot, TableName } from './model';
import { EventState } from './state';

const SETTINGS = { settings: 'settings' } as const;

/** By table and column, what the plugin keeps there. */
const PARTS: Partial<Record<TableName, Record<string, StoredValues['part']>>> = {
  details: SETTINGS,
  competitions: SETTINGS,
  stages: SETTINGS,
  rounds: SETTINGS,
  players: { fields: 'player' },
  entries: { fields: 'entry' },
  matches: { fields: 'match', result: 'result', partial: 'partial' },
  records: { fields: 'record' },
  observations: { data: 'observation' },
};

export const dataVersionOf = (sport: Sport): number => sport.dataVersion ?? 1;

/** The fields that are stored whole there, and not only where they differ. */
function declaredIn(sport: Sport, table: TableName, { part, of }: StoredValues): readonly Field[] {
  if (part === 'record') return fieldsOf(sport.records?.find(({ id }) => id === of)?.fields);
  if (part === 'settings') return table === 'details' ? fieldsOf(sport.fields.settings) : [];
  return part === 'partial' || part === 'observation' ? [] : fieldsOf(sport.fields[part]);
}

/** One step. After the last, a field that is still missing gets its default. */
function upgradedValues(
  sport: Sport,
  from: number,
  table: TableName,
  stored: StoredValues,
): object {
  const values = sport.upgrade?.(from, stored) ?? stored.values;
  if (from + 1 < dataVersionOf(sport)) return values;
  const added = declaredIn(sport, table, stored).filter(
    (field) => field.default !== undefined && !(field.name in values),
  );
  return { ...values, ...Object.fromEntries(added.map((field) => [field.name, field.default])) };
}

/** It may be unchecked input, and what is no row is left for the check to refuse. */
export function upgradedRow<Row>(sport: Sport, from: number, table: TableName, row: Row): Row {
  if (from >= dataVersionOf(sport) || !isPlainObject(row)) return row;
  const next: Record<string, unknown> = {
    ...row,
    ...(table === 'details' && { dataVersion: from + 1 }),
  };
  const of = (row.list ?? row.device) as string | undefined;
  for (const [column, part] of Object.entries(PARTS[table] ?? {})) {
    const values = row[column];
    if (isPlainObject(values))
      next[column] = upgradedValues(sport, from, table, { part, of, values });
  }
  return upgradedRow(sport, from + 1, table, next as Row);
}

/** Null where there is nothing to do. */
export function upgradedEvent(
  sport: Sport,
  { state, journal }: RecordedEvent,
): RecordedEvent | null {
  const from = state.event.dataVersion;
  if (from >= dataVersionOf(sport)) return null;
  const upgraded = <Row>(table: TableName, row: Row): Row => upgradedRow(sport, from, table, row);
  const rows = TABLE_NAMES.map((table) => [
    table,
    state.all(table).map((row) => upgraded(table, row)),
  ]);
  const change = ({ table, id, before, after }: Change): Change =>
    ({ table, id, before: upgraded(table, before), after: upgraded(table, after) }) as Change;
  return {
    state: EventState.from(Object.fromEntries(rows) as Snapshot, state.revision, state.lastId),
    journal: journal.map((entry) => ({ ...entry, changes: entry.changes.map(change) })),
  };
}
