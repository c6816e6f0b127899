// Checks untrusted values against declared fields and returns them tidied.

import { LIMITS } from '../limits';
import { error, Refusal } from '../messages';
import type { Message, MessageParams, Problem } from '../messages';
import type { Values } from '../model';
import { tidy } from '../names';
import { fieldsOf } from './decorators';
import type { Shape } from './decorators';
import { isRequired, labelOf, textKey } from './field';
import type { Field, FieldType } from './field';

type TypeOf<Name> = FieldType & { readonly type: Name };

export function isPlainObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isCalendarDay(text: string): boolean {
  const day = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(day.getTime()) && day.toISOString().slice(0, 10) === text;
}

export function nestsTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= LIMITS.nesting || Object.values(value).some((v) => nestsTooDeep(v, depth + 1));
}

/** Refuses one field's value, quoting as much of it as helps. */
export function reject(field: Field, key: string, value: unknown, params?: MessageParams): never {
  const quoted = typeof value === 'object' ? '…' : String(value as string).slice(0, 60);
  const problem = error(`value.${key}`, { field: labelOf(field), value: quoted, ...params });
  throw new Refusal([{ ...problem, field: field.name }]);
}

function checkNumber(field: Field, type: TypeOf<'int' | 'decimal'>, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) reject(field, 'notNumber', value);
  if (type.type === 'int' && !Number.isSafeInteger(value)) reject(field, 'notWhole', value);
  const { min, max } = type;
  if (min !== undefined && value < min) reject(field, 'tooSmall', value, { min });
  if (max !== undefined && value > max) reject(field, 'tooLarge', value, { max });
  return value + 0;
}

function checkText(field: Field, type: TypeOf<'text'>, value: unknown): string {
  if (typeof value !== 'string') reject(field, 'notText', value);
  const tidied = type.multiline ? value.split(/\r?\n/).map(tidy).join('\n').trim() : tidy(value);
  const text = type.secret ? value : type.upperCase ? tidied.toUpperCase() : tidied;
  const max = type.maxLength ?? LIMITS.nameLength;
  if (text.length > max) reject(field, 'tooLong', text, { max });
  if (text === '' && isRequired(field)) reject(field, 'required', '');
  if (text !== '' && type.pattern && !new RegExp(`^(?:${type.pattern})$`, 'u').test(text)) {
    const expected: Message = { key: `${textKey(field)}.pattern`, fallback: type.pattern };
    reject(field, 'pattern', text, { expected });
  }
  return text;
}

function checkList(field: Field, type: TypeOf<'list'>, value: unknown): unknown[] {
  if (!Array.isArray(value)) reject(field, 'notList', value);
  const { min = 0, max = LIMITS.entries } = type;
  if (value.length < min) reject(field, 'tooFew', value, { min });
  if (value.length > max) reject(field, 'tooMany', value, { max });
  const items = value.map((item) => checkValue(field, type.of, item));
  if (type.distinct && new Set(items).size < items.length) {
    const twice = items.find((item, index) => items.indexOf(item) < index);
    reject(field, 'repeated', twice);
  }
  return items;
}

export function describeOptions(options: readonly (string | number)[]): string {
  if (options.length <= 30) return options.join(', ');
  return `${options.slice(0, 3).join(', ')} … ${options.slice(-3).join(', ')}`;
}

function checkValue(field: Field, type: FieldType, value: unknown): unknown {
  switch (type.type) {
    case 'int':
    case 'decimal':
      return checkNumber(field, type, value);
    case 'entry':
      return checkNumber(field, { type: 'int', min: 0 }, value);
    case 'text':
      return checkText(field, type, value);
    case 'flag':
      return typeof value === 'boolean' ? value : reject(field, 'notFlag', value);
    case 'date':
      return typeof value === 'string' && isCalendarDay(value)
        ? value
        : reject(field, 'notDate', value);
    case 'choice':
      return (
        type.options.find((option) => option === value) ??
        reject(field, 'notOption', value, { options: describeOptions(type.options) })
      );
    case 'list':
      return checkList(field, type, value);
    case 'group':
      return validate(type.fields, value);
    case 'data':
      if (nestsTooDeep(value)) reject(field, 'tooDeep', value, { max: LIMITS.nesting });
      return JSON.parse(JSON.stringify(value ?? null));
  }
}

/** Whole values: defaults fill what is left out or null, and every problem is named at once. */
export function validate(fields: readonly Field[], input: unknown): Values {
  if (!isPlainObject(input)) throw new Refusal([error('value.notObject')]);
  const names = fields.map((field) => field.name);
  const problems: Problem[] = Object.keys(input)
    .filter((name) => !names.includes(name))
    .map((name) => error('value.unknown', { name: name.slice(0, 60), known: names.join(', ') }));
  const values: Record<string, unknown> = {};
  for (const field of fields) {
    const value = input[field.name] ?? field.default;
    try {
      if (value !== undefined) values[field.name] = checkValue(field, field, value);
      else if (!field.optional) reject(field, 'required', '');
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      problems.push(...thrown.problems.map((problem) => ({ ...problem, field: field.name })));
    }
  }
  if (problems.length > 0) throw new Refusal(problems);
  return values;
}

/**
 * Checks values against a class of fields and fills in its defaults.
 * @example const settings = validateAs(Settings, { rounds: 7 });
 */
export function validateAs<Instance extends object>(
  shape: Shape<Instance>,
  input: unknown,
): Instance {
  return validate(fieldsOf(shape), input) as Instance;
}

/** The values that belong to some fields. */
export function pickValues(fields: readonly Field[], values: object): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => fields.some((field) => field.name === name)),
  );
}
