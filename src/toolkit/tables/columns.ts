// Finds a table's header, and which declared field each column holds.

import type { Field } from '../../kernel/fields/field';
import { refuse } from '../../kernel/messages';
import { fold } from '../../kernel/names';
import type { Table, TableRow } from './delimited';

/** A field by column, where a column is its header or its position from 1. Empty ignores it. */
export type Mapping = Readonly<Record<string, string>>;

export interface Column {
  /** Empty in a table without a header. */
  readonly header: string;
  readonly field: string | null;
}

export interface Layout {
  readonly headerLine: number | null;
  readonly columns: readonly Column[];
  readonly rows: Table;
}

/** What a field may be called: its labels in every language. */
export type FieldNames = (field: Field) => readonly string[];

/** A title, a note or an empty row may stand above the header, but not more rows than this. */
const HEADER_DEPTH = 30;

export const headerKey = (header: string): string => fold(header).replace(/ /g, '') || header;

/** Where two fields go by one name, a field's own name beats a label, and a label an alias. */
function vocabulary(fields: readonly Field[], namesOf: FieldNames): Map<string, string> {
  const named = (names: FieldNames): [string, string][] =>
    fields.flatMap((field) =>
      names(field).map((name): [string, string] => [headerKey(name), field.name]),
    );
  return new Map([...named((f) => f.aliases ?? []), ...named(namesOf), ...named((f) => [f.name])]);
}

/** Beside "Surname", a column headed "Name" holds the first name. */
function settleNames(columns: Column[]): Column[] {
  const names = columns.filter(({ field }) => field === 'name');
  const plain = names.find(({ header }) => headerKey(header) === 'name');
  const hasSurname = names.some(({ header }) => /sur|last|famil|nach/.test(headerKey(header)));
  if (!plain || !hasSurname || columns.some(({ field }) => field === 'firstName')) return columns;
  return columns.map((column) => (column === plain ? { ...column, field: 'firstName' } : column));
}

function mapColumns(
  headers: readonly string[],
  known: Map<string, string>,
  mapping: Mapping,
): Column[] {
  const chosen = new Map(
    Object.entries(mapping).map(([column, field]) => [headerKey(column), field]),
  );
  const choiceFor = (header: string, at: number): string | undefined =>
    chosen.get(String(at + 1)) ?? chosen.get(headerKey(header));
  const guessed = settleNames(
    headers.map((header) => ({ header, field: known.get(headerKey(header)) ?? null })),
  );
  const taken = new Set(headers.map(choiceFor));
  return guessed.map(({ header, field }, at) => {
    const choice = choiceFor(header, at);
    if (choice !== undefined) return { header, field: choice || null };
    if (field === null || taken.has(field)) return { header, field: null };
    taken.add(field);
    return { header, field };
  });
}

export interface LayoutOptions {
  readonly mapping?: Mapping;
  /** The header's line, or 0 for a table that has none. By default it is looked for. */
  readonly headerLine?: number;
}

function findHeader(
  table: Table,
  known: Map<string, string>,
  mapping: Mapping,
): TableRow | undefined {
  const mapped = new Set(
    Object.keys(mapping)
      .filter((key) => !/^\d+$/.test(key))
      .map(headerKey),
  );
  const top = table.slice(0, HEADER_DEPTH);
  const isList = top.every((row) => row.cells.length === 1);
  const scores = top.map(({ cells }) => {
    const keys = new Set(cells.map(headerKey));
    return [...keys].filter((key) => known.has(key) || mapped.has(key)).length;
  });
  const best = Math.max(0, ...scores);
  const at = scores.indexOf(best);
  if (best === 0) return undefined;
  // One known word among the data is a coincidence, such as a club named "Team".
  const isFirstWideRow = top.slice(0, at).every((row) => row.cells.filter(Boolean).length <= 1);
  const plausible = isList ? at < 3 : best > 1 || isFirstWideRow;
  // In a plain list a title such as "Players" may stand above the header "Name".
  return plausible ? top[isList ? scores.slice(0, 3).lastIndexOf(best) : at] : undefined;
}

export function layOut(
  table: Table,
  fields: readonly Field[],
  namesOf: FieldNames,
  { mapping = {}, headerLine }: LayoutOptions = {},
): Layout {
  const names = fields.map((field) => field.name);
  const known = vocabulary(fields, namesOf);
  const resolved = Object.entries(mapping).map(([column, wanted]) => {
    const field = wanted && known.get(headerKey(wanted));
    return [column, field ?? refuse('table.unknownField', { name: wanted, known: names })];
  });
  const header =
    headerLine === undefined
      ? findHeader(table, known, mapping)
      : table.find((row) => row.line === headerLine);
  const below = table.filter((row) => row.line > (header?.line ?? 0));
  const width = below.reduce(
    (most, row) => Math.max(most, row.cells.findLastIndex(Boolean) + 1),
    0,
  );
  const headers = header?.cells ?? Array<string>(width).fill('');
  const headerKeys = headers.map(headerKey).join();
  for (const column of Object.keys(mapping)) {
    const exists = headers.some(
      (h, at) => headerKey(h) === headerKey(column) || column === `${at + 1}`,
    );
    if (!exists) refuse('table.unknownColumn', { column, known: headers });
  }
  return {
    headerLine: header?.line ?? null,
    columns: mapColumns(headers, known, Object.fromEntries(resolved)),
    // A list printed over several pages repeats its header.
    rows: below.filter(
      (row) => row.cells[0] !== headers[0] || row.cells.map(headerKey).join() !== headerKeys,
    ),
  };
}
