// Decorators that declare fields on a class. A property's initial value is its default.

import type { Field, FieldOptions, FieldType, Option } from './field';

/** A class whose properties carry field decorators. */
export type Shape<Instance = object> = new () => Instance;

/** Decorates a property, or gives the type of a `List`'s items. */
export type FieldDecorator = ((prototype: object, name: string) => void) & {
  readonly declared: FieldType & FieldOptions;
};

const declarations = new WeakMap<object, Field[]>();
const described = new WeakMap<Shape, readonly Field[]>();

function declare(declared: FieldType & FieldOptions): FieldDecorator {
  const decorate = (prototype: object, name: string): void => {
    declarations.set(prototype, [...(declarations.get(prototype) ?? []), { ...declared, name }]);
  };
  return Object.assign(decorate, { declared });
}

function inherited(prototype: object | null): Field[] {
  if (!prototype) return [];
  const own = declarations.get(prototype) ?? [];
  const base = inherited(Object.getPrototypeOf(prototype) as object | null);
  return [...base.filter((field) => !own.some(({ name }) => name === field.name)), ...own];
}

/** The fields that a class and its base classes declare, in order. */
export function fieldsOf(shape: Shape | undefined): readonly Field[] {
  if (!shape) return [];
  let fields = described.get(shape);
  if (!fields) {
    const initial = new Map<string, unknown>(Object.entries(new shape()));
    fields = inherited(shape.prototype as object).map((field) =>
      initial.get(field.name) === undefined
        ? field
        : { ...field, default: initial.get(field.name) },
    );
    described.set(shape, fields);
  }
  return fields;
}

interface Range extends FieldOptions {
  readonly min?: number;
  readonly max?: number;
}

interface TextOptions extends FieldOptions {
  /** 200 unless given. */
  readonly maxLength?: number;
  /** A regular expression for the whole text; `field.<key>.pattern` says it in words. */
  readonly pattern?: string;
  readonly upperCase?: boolean;
  readonly multiline?: boolean;
  /** A password: typed unseen, and kept exactly as typed. */
  readonly secret?: boolean;
}

/** A whole number. @example @Int({ min: 1, max: 20 }) rounds = 5; */
export const Int = (options: Range = {}): FieldDecorator => declare({ type: 'int', ...options });

/** A number with decimals. Whatever decides a place should be an `Int`. */
export const Decimal = (options: Range = {}): FieldDecorator =>
  declare({ type: 'decimal', ...options });

/** Text, with stray spaces removed. With no default and not optional, it may not be empty. */
export const Str = (options: TextOptions = {}): FieldDecorator =>
  declare({ type: 'text', ...options });

/** A colour, held as `#rrggbb`. */
export const Colour = (options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'text', pattern: '#[0-9a-fA-F]{6}', colour: true, ...options });

/** Yes or no. */
export const Flag = (options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'flag', ...options });

/** A calendar day, held as `YYYY-MM-DD`. */
export const Day = (options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'date', ...options });

/**
 * One of some options, each named by `field.<key>.options.<option>` unless they are `literal`.
 * @example @Choice(['exclusive', 'standard']) mode: 'exclusive' | 'standard' = 'exclusive';
 */
export const Choice = (
  options: readonly Option[],
  more: FieldOptions & { readonly literal?: boolean } = {},
): FieldDecorator => declare({ type: 'choice', options, ...more });

/** An ordered list. @example @List(Choice(CRITERIA), { max: 6, distinct: true }) criteria = []; */
export const List = (
  item: FieldDecorator,
  options: Range & { readonly distinct?: boolean } = {},
): FieldDecorator => declare({ type: 'list', of: item.declared, ...options });

/** The fields of another class, nested. */
export const Group = (shape: Shape, options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'group', fields: fieldsOf(shape), ...options });

/** The id of an entry, in a record or a command's input. */
export const EntryRef = (options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'entry', ...options });

/** Any plain data, never shown: what another program's file held and must get back, say. */
export const Data = (options: FieldOptions = {}): FieldDecorator =>
  declare({ type: 'data', hidden: true, ...options });
