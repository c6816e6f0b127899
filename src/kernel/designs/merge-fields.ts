// What a design can say of an entry.

import type { DocumentContext } from '../contract/document';
import type { StandingRow } from '../contract/ranking';
import type { Sport } from '../contract/sport';
import type { Entrant } from '../contract/stage';
import { columnValue, entryFieldsOf, entryValuesOf } from '../entry-fields';
import { labelOf, optionLabel } from '../fields/field';
import type { Field } from '../fields/field';
import type { Player, Values } from '../model';
import { fullName } from '../names';
import { playerValues } from '../people';
import { displayFigure } from '../ranking/standings';

export interface Subject {
  readonly entrant: Entrant;
  /** The entry's own player, or one of its team. */
  readonly person: Player<object>;
  readonly row: StandingRow | undefined;
}

export interface OfferedField {
  readonly id: string;
  readonly label: string;
  /** Left empty on a blank print. */
  readonly isResult?: boolean;
  value(subject: Subject): string;
}

const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(number: number): string {
  const [numeral, worth] = NUMERALS.find(([, value]) => value <= number) ?? ['', 0];
  return numeral && numeral + roman(number - worth);
}

const givenFirst = ({ name, firstName }: Player<object>): string => `${firstName} ${name}`.trim();

const day = (language: string, date: string, dateStyle: 'long' | 'medium'): string =>
  new Date(date).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
    dateStyle,
    timeZone: 'UTC',
  });

function textOf(field: Field, value: unknown, { t, language }: DocumentContext): string {
  if (value === undefined || value === null) return '';
  if (field.type === 'flag') return value ? '✓' : '';
  if (field.type === 'choice') return t(optionLabel(field, value as string));
  if (field.type === 'date') return day(language, value as string, 'medium');
  if (field.type === 'decimal') return (value as number).toLocaleString(language);
  return Array.isArray(value) ? value.join(', ') : String(value as string);
}

export function mergeFieldsOf(
  sport: Sport,
  context: DocumentContext,
  ranking?: string,
): OfferedField[] {
  const { stage, t, language } = context;
  const { event } = stage;
  const { rows, figures } = context.standings(ranking);
  const valuesOf = ({ entrant, person }: Subject): Values => ({
    ...entryValuesOf(entrant),
    ...playerValues(person),
  });
  const named = (values: Record<string, OfferedField['value']>, isResult = false): OfferedField[] =>
    Object.entries(values).map(([id, value]) => ({ id, label: t(`merge.${id}`), value, isResult }));
  const fields = [
    ...named({
      person: ({ person }) => givenFirst(person),
      listName: ({ person }) => fullName(person),
      members: ({ entrant }) => entrant.people.map(givenFirst).join(', '),
      memberLines: ({ entrant }) => entrant.people.map(givenFirst).join('\n'),
    }),
    ...entryFieldsOf(sport)
      .filter(({ hidden, type }) => !hidden && type !== 'group')
      .map((field): OfferedField => ({
        id: field.name,
        label: t(labelOf(field)),
        value: (subject) => textOf(field, valuesOf(subject)[field.name], context),
      })),
    ...(sport.entries?.columns ?? []).map((column): OfferedField => ({
      id: column.id,
      label: t(`field.${column.id}.label`),
      value: ({ entrant }) => String(columnValue(column, entrant, stage, t) ?? ''),
    })),
    ...named({
      event: () => event.name,
      date: () => day(language, event.endDate ?? event.date, 'long'),
      shortDate: () => day(language, event.date, 'medium'),
      venue: () => event.place,
      organiser: () => event.organiser,
      competition: () => stage.competition.name,
      class: ({ row }) => [stage.competition.name, row?.within].filter(Boolean).join(' · '),
    }),
    ...named(
      {
        place: ({ row }) => String(row?.place ?? ''),
        placeLine: ({ row }) => (row?.place ? t('design.placeLine', { place: row.place }) : ''),
        placeRoman: ({ row }) => roman(row?.place ?? 0),
        starters: ({ row }) => String(rows.filter(({ within }) => within === row?.within).length),
      },
      true,
    ),
    ...figures.map((figure): OfferedField => ({
      id: `result.${figure.id}`,
      label: t(`criterion.${figure.id}.label`),
      isResult: true,
      value: ({ row }) => (row ? displayFigure(figure, row.values[figure.id], language) : ''),
    })),
    ...(sport.mergeFields ?? []).map((own): OfferedField => ({
      id: own.id,
      label: t(`merge.${own.id}`),
      isResult: own.isResult,
      value: ({ entrant, row, person }) => own.value(entrant, { ...context, row, person }),
    })),
  ];
  return [...new Map(fields.map((field) => [field.id, field])).values()];
}
