// A declared field as plain data. Validation, forms, columns, imports and OpenAPI all read this.

import type { Message } from '../messages';

export type Option = string | number;

export type FieldType =
  | { readonly type: 'int' | 'decimal'; readonly min?: number; readonly max?: number }
  | {
      readonly type: 'text';
      readonly maxLength?: number;
      readonly pattern?: string;
      readonly upperCase?: boolean;
      readonly multiline?: boolean;
      readonly secret?: boolean;
      readonly colour?: boolean;
    }
  | { readonly type: 'flag' | 'date' | 'entry' | 'data' }
  | { readonly type: 'choice'; readonly options: readonly Option[]; readonly literal?: boolean }
  | {
      readonly type: 'list';
      readonly of: FieldType;
      readonly min?: number;
      readonly max?: number;
      readonly distinct?: boolean;
    }
  | { readonly type: 'group'; readonly fields: readonly Field[] };

/** What any field may say about itself. */
export interface FieldOptions {
  /** May be left out. A field with a default may always be left out, and gets the default. */
  readonly optional?: boolean;
  /** Its texts stand under `field.<key>` in the locale files; by default the key is its name. */
  readonly key?: string;
  /** The heading that a form puts it under: `section.<section>` in the locale files. */
  readonly section?: string;
  /** Forms fold it away, and grids hide its column until it is chosen. */
  readonly advanced?: boolean;
  /** Kept with the data and shown nowhere. */
  readonly hidden?: boolean;
  /** May appear on public pages. */
  readonly public?: boolean;
  /** Tells one person from all others, as a licence number does. */
  readonly identifies?: boolean;
  /** Describes the player's animal, and so stands in a register of animals, where one `identifies` it. */
  readonly ofAnimal?: true | 'identifies';
  /** A person's date or year of birth, by which children's names can be hidden. */
  readonly birth?: boolean;
  /** Standings can be filtered and summed by it. */
  readonly grouping?: boolean;
  /** A setting that a single round may override. */
  readonly perRound?: boolean;
  /** A setting of these formats' stages, each of which has its own value. */
  readonly formats?: readonly string[];
  /** A setting that describes the day, not the system, and stays when a preset is applied. */
  readonly keptByPreset?: boolean;
  /** Forms show it only while the named fields hold one of these values. */
  readonly when?: Readonly<Record<string, readonly (Option | boolean)[]>>;
  /** Column headers that mean this field, besides its labels in every language. */
  readonly aliases?: readonly string[];
}

/** A declared field as plain data, which is how the browser gets it. */
export type Field = FieldType &
  FieldOptions & { readonly name: string; readonly default?: unknown };

type Named = Pick<Field, 'name' | 'key'>;

export function textKey(field: Named): string {
  return `field.${field.key ?? field.name}`;
}

export function labelOf(field: Named): Message {
  return { key: `${textKey(field)}.label`, fallback: field.name };
}

export function optionLabel(field: Named, option: Option): Message {
  return { key: `${textKey(field)}.options.${option}`, fallback: String(option) };
}

export function isRequired(field: Field): boolean {
  return !field.optional && field.default === undefined;
}

export function isShown(
  field: Pick<Field, 'when' | 'hidden'>,
  values: Readonly<Record<string, unknown>>,
): boolean {
  const conditions = Object.entries(field.when ?? {});
  return (
    !field.hidden &&
    conditions.every(([name, allowed]) => allowed.some((value) => value === values[name]))
  );
}

/** Rewrites every entry id within some values. */
export function mapEntryIds(
  type: FieldType,
  value: unknown,
  replace: (id: number) => unknown,
): unknown {
  if (type.type === 'entry' && typeof value === 'number') return replace(value);
  if (type.type === 'list' && Array.isArray(value)) {
    return value.map((item) => mapEntryIds(type.of, item, replace));
  }
  if (type.type === 'group' && typeof value === 'object' && value !== null) {
    const pairs = Object.entries(value).map(([name, inner]) => {
      const field = type.fields.find((candidate) => candidate.name === name);
      return [name, field ? mapEntryIds(field, inner, replace) : inner];
    });
    return Object.fromEntries(pairs);
  }
  return value;
}
