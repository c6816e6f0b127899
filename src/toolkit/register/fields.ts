// What a row of the register holds.

import type { Sport } from '../../kernel/contract/sport';
import { entryFieldsOf } from '../../kernel/entry-fields';
import { fieldsOf } from '../../kernel/fields/decorators';
import type { Field } from '../../kernel/fields/field';

export const LIST_KINDS = ['people', 'ratings', 'clubs', 'terms', 'animals'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

/** Lists whose rows can become entries. */
export const holdsPeople = (kind: ListKind): boolean => kind === 'people' || kind === 'ratings';

const text = (name: string, more: Partial<Field> = {}): Field =>
  ({ name, type: 'text', optional: true, ...more }) as Field;

const CLUB_FIELDS = [
  text('name', { optional: false, aliases: ['club', 'verein', 'vereinsname'] }),
  text('code', { identifies: true, aliases: ['id', 'nr', 'number'] }),
  text('town'),
];

/** Values offered while typing, such as nations. `column` is the entry field's heading. */
const TERM_FIELDS = [text('name', { optional: false }), text('column', { key: 'termColumn' })];

const ANIMAL_NAME = text('name', {
  optional: false,
  aliases: ['dog', 'hund', 'chien', 'horse', 'pferd', 'cheval'],
});

const unrequired = (field: Field): Field => ({ ...field, optional: true, default: undefined });

function animalFields(sport: Sport): Field[] {
  const own = fieldsOf(sport.fields.player)
    .filter(({ ofAnimal }) => ofAnimal)
    .map((field) => ({ ...unrequired(field), identifies: field.ofAnimal === 'identifies' }));
  return [ANIMAL_NAME, ...own];
}

/** A list holds only what it knows: apart from the name, nothing is required or has a default. */
export function registerFields(sport: Sport, kind: ListKind): Field[] {
  if (!holdsPeople(kind))
    return kind === 'clubs' ? CLUB_FIELDS : kind === 'terms' ? TERM_FIELDS : animalFields(sport);
  const names = [
    'name',
    'firstName',
    'club',
    ...fieldsOf(sport.fields.player).map(({ name }) => name),
  ];
  return entryFieldsOf(sport)
    .filter(({ name, hidden }) => names.includes(name) && (!hidden || name === 'firstName'))
    .map((field) => (field.name === 'name' ? field : unrequired(field)));
}
