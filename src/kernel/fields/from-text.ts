// Reads a field's value as people type it: in a cell, a pasted row or a command-line flag.

import { fold, tidy } from '../names';
import type { Field, FieldType, Option } from './field';
import { describeOptions, isCalendarDay, reject } from './validate';

export interface TextHabits {
  /** How to read 01/02/2024. */
  readonly dateOrder: 'day-first' | 'month-first';
  /** What else an option may be called, such as its labels in every language. */
  readonly optionNames?: (field: Field, option: Option) => readonly string[];
}

const YES = ['1', 'x', 'y', 'yes', 'true', 'on', 'j', 'ja', 'wahr', 'o', 'oui', 'vrai', '+', '✓'];
const NO = ['0', 'n', 'no', 'false', 'off', 'nein', 'falsch', 'non', 'faux', '-'];

const MONTHS = [
  /^ja/,
  /^fe/,
  /^(mar|mrz)/,
  /^(apr|avr)/,
  /^ma[yi]/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|aou)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^de[cz]/,
];

function readNumber(field: Field, whole: boolean, text: string): number {
  const bare = text
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[ '’]/g, '')
    .replace('−', '-');
  if (whole && /^[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(bare)) {
    return Number(bare.replace(/[.,]/g, ''));
  }
  const decimal = bare.replace(/^([+-]?\d*)½$/, '$1.5').replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(decimal)) reject(field, 'notNumber', text);
  return Number(decimal);
}

/** Year, month and day as written, or null where the text is no date. */
function dateParts(text: string, habits: TextHabits): [string, number, number] | null {
  const day = text.replace(/[ T]\d{1,2}:\d{2}.*$/, '');
  const iso =
    /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(day) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(day);
  if (iso) return [iso[1], Number(iso[2]), Number(iso[3])];
  const numeric = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/.exec(day);
  if (numeric) {
    const [first, second] = [Number(numeric[1]), Number(numeric[3])];
    const byHabit = habits.dateOrder === 'month-first' && numeric[2] !== '.';
    const monthFirst = second > 12 || (first <= 12 && byHabit);
    return monthFirst ? [numeric[4], first, second] : [numeric[4], second, first];
  }
  const words = fold(day.replace(/\./g, ' ')).split(' ');
  const month = MONTHS.findIndex((start) => words.some((word) => start.test(word)));
  const numbers = words.filter((word) => /^\d/.test(word)).map((word) => word.replace(/\D+$/, ''));
  return month >= 0 && numbers.length === 2 ? [numbers[1], month + 1, Number(numbers[0])] : null;
}

function readDate(field: Field, text: string, habits: TextHabits): string {
  const [year, month, day] = dateParts(text, habits) ?? reject(field, 'notDate', text);
  if (year.length < 4) reject(field, 'shortYear', text);
  const iso = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
  return isCalendarDay(iso) ? iso : reject(field, 'notDate', text);
}

function readOption(
  field: Field,
  options: readonly Option[],
  text: string,
  habits: TextHabits,
): Option {
  const key = (name: Option): string => fold(String(name)).replace(/ /g, '') || String(name);
  const named = (option: Option): Option[] => [
    option,
    ...(habits.optionNames?.(field, option) ?? []),
  ];
  const exact = options.find((option) => String(option) === text.replace(',', '.'));
  // Signs and decimal points matter in a number, so only words are compared loosely.
  const loose = (option: Option): boolean =>
    /\p{L}/u.test(text)
      ? named(option).some((name) => key(name) === key(text))
      : named(option).includes(text);
  return (
    exact ??
    options.find(loose) ??
    reject(field, 'notOption', text, { options: describeOptions(options) })
  );
}

function read(field: Field, type: FieldType, text: string, habits: TextHabits): unknown {
  switch (type.type) {
    case 'text':
      return text;
    case 'int':
    case 'entry':
    case 'decimal':
      return readNumber(field, type.type !== 'decimal', text);
    case 'flag':
      if (YES.includes(text.toLowerCase())) return true;
      return NO.includes(text.toLowerCase()) ? false : reject(field, 'notFlag', text);
    case 'date':
      return readDate(field, text, habits);
    case 'choice':
      return readOption(field, type.options, text, habits);
    case 'list':
      return text
        .split(type.of.type === 'int' ? /[,; ]/ : /[,;]/)
        .map(tidy)
        .filter((item) => item !== '')
        .map((item) => read(field, type.of, item, habits));
    case 'group':
    case 'data':
      return reject(field, 'notTypable', text);
  }
}

/** Null for a blank. The value still has to pass `validate`. */
export function valueFromText(
  field: Field,
  typed: string,
  habits: TextHabits = { dateOrder: 'day-first' },
): unknown {
  const text = tidy(typed);
  if (text === '') return field.type === 'list' ? [] : null;
  return read(field, field, field.type === 'text' ? typed : text, habits);
}
