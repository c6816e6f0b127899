// The entries' columns: one for each declared field, derived value and round.

import { isRequired, labelOf } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { EntryView } from '../../src/kernel/views/entries';
import type { OpenEvent } from '../event/context';
import { showValue } from '../kit/field-text';
import type { Speech } from '../kit/words';

export type EntryColumn = {
  readonly id: string;
  readonly label: string;
  /** Columns that are chosen together share this: the rounds. */
  readonly choice: string;
  readonly shownByDefault: boolean;
  readonly numeric: boolean;
  text(entry: EntryView): string;
} & (
  | { readonly kind: 'field'; readonly field: Field }
  | { readonly kind: 'derived' }
  | { readonly kind: 'round'; readonly round: number }
);

export type Attendance = 'drawn' | 'plays' | 'absent' | 'gone';

export function attendance(
  { drawnRounds, leftInRound, values }: EntryView,
  round: number,
): Attendance {
  if (drawnRounds.includes(round)) return 'drawn';
  if (leftInRound !== null && round >= leftInRound) return 'gone';
  return (values.absentRounds as number[]).includes(round) ? 'absent' : 'plays';
}

export function entryColumns(
  sport: OpenEvent['sport'],
  roundCount: number,
  areTeams: boolean,
  speech: Speech,
): EntryColumn[] {
  const { t } = speech;
  const isMembers = ({ name, grouping }: Field): boolean =>
    areTeams &&
    !grouping &&
    name !== 'name' &&
    name !== 'club' &&
    sport.playerFields.includes(name);
  const fields = sport.entryFields
    .filter(({ hidden, name }) => !hidden && name !== 'absentRounds')
    .map((field): EntryColumn => ({
      kind: 'field',
      field,
      id: field.name,
      choice: field.name,
      label: t(labelOf(field)),
      shownByDefault: !field.advanced && !isMembers(field),
      numeric: field.type === 'int' || field.type === 'decimal',
      text: (entry) => showValue(field, entry.values[field.name], speech),
    }));
  const derived = sport.derivedColumns.map(({ id, isText }): EntryColumn => ({
    kind: 'derived',
    id,
    choice: id,
    shownByDefault: true,
    numeric: !isText,
    label: t(`field.${id}.label`),
    text: (entry) => String(entry.derived[id] ?? ''),
  }));
  const rounds = Array.from({ length: roundCount }, (_, at): EntryColumn => ({
    kind: 'round',
    round: at + 1,
    id: `round-${at + 1}`,
    choice: 'rounds',
    label: String(at + 1),
    shownByDefault: true,
    numeric: false,
    text: (entry) =>
      t(['absent', 'gone'].includes(attendance(entry, at + 1)) ? 'word.no' : 'word.yes'),
  }));
  const split = fields.findIndex(({ id }) => id === 'checkedIn');
  return [...fields.slice(0, split), ...derived, ...fields.slice(split), ...rounds];
}

/** What is typed for a new entry: the person and their class, as far as the grid shows it. */
export function personFields(sport: OpenEvent['sport'], columns: readonly EntryColumn[]): Field[] {
  const shown = new Set(columns.map(({ id }) => id));

  const typable = (field: Field): boolean =>
    field.type !== 'flag' && (field.grouping === true || sport.playerFields.includes(field.name));
  return sport.entryFields.filter(
    (field) => isRequired(field) || (shown.has(field.name) && typable(field)),
  );
}
