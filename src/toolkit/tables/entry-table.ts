// An organiser's list of entries, as a table, read into what an import takes.

import type { ImportedEntry, ImportedEvent } from '../../kernel/contract/file-format';
import type { Sport } from '../../kernel/contract/sport';
import { entryFieldsOf } from '../../kernel/entry-fields';
import type { Field } from '../../kernel/fields/field';
import type { TextHabits } from '../../kernel/fields/from-text';
import { LIMITS } from '../../kernel/limits';
import { error, notice, refuse } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { layOut } from './columns';
import type { FieldNames, Layout, LayoutOptions } from './columns';
import type { Table, TableRow } from './delimited';
import { readRows } from './rows';
import type { CellProblem, ReadRows } from './rows';

const COMPETITION: Field = {
  name: 'competition',
  type: 'text',
  optional: true,
  aliases: [
    'class',
    'category',
    'division',
    'klasse',
    'kategorie',
    'classe',
    'catégorie',
    'épreuve',
  ],
};

/** A spreadsheet often ends in a row that adds up the others. */
const SUM_ROW = /^((grand )?totals?|sum|summe|gesamt|insgesamt|totaux)( ?:.*| \d+)?$/i;

/** What a column may hold. A first name is taken even where the sport keeps whole names. */
export function importableFields(sport: Sport): Field[] {
  const fields = entryFieldsOf(sport).filter(
    (field) => !field.hidden || field.name === 'firstName',
  );
  return [COMPETITION, ...fields.filter(({ type }) => type !== 'group')];
}

export interface TableReading extends LayoutOptions {
  readonly namesOf: FieldNames;
  readonly habits: TextHabits;
  readonly readCell?: (field: string, text: string) => string;
}

export interface PeopleTable extends ReadRows {
  readonly layout: Layout;
}

function withNames(values: Values, keepsFirstName: boolean): Values {
  const { name = '', firstName, ...rest } = values as { name?: string; firstName?: string };
  if (!keepsFirstName) return { ...rest, name: firstName ? `${name} ${firstName}` : name };
  const parts = name.split(',').map((part) => part.trim());
  const splits = !firstName && parts.length === 2 && parts.every(Boolean);
  return splits ? { ...rest, name: parts[0], firstName: parts[1] } : values;
}

/** With no header, a table of one column is a list of names, even if some are "Dahl, Bo". */
function layOutPeople(
  table: Table,
  fields: readonly Field[],
  reading: TableReading,
): Layout & { readonly joined?: string } {
  const layout = layOut(table, fields, reading.namesOf, reading);
  const isNarrow = layout.rows.every(
    ({ cells, likeName }) => likeName || !cells.slice(1).some(Boolean),
  );
  const isOpen =
    layout.headerLine === null
      ? layout.columns.every(({ field }) => !field)
      : layout.columns.length === 1;
  if (!isNarrow || !isOpen) return layout;
  const rows = layout.rows.map(({ line, cells }) => ({
    line,
    cells: [cells.filter(Boolean).join(', ')],
  }));
  if (layout.headerLine !== null) return { ...layout, rows };
  const joined = layout.rows.find(({ likeName }) => likeName)?.cells.join(', ');
  return { headerLine: null, columns: [{ header: '', field: 'name' }], rows, joined };
}

/** Any table whose rows are people: entries, or a register's list. */
export function readPeopleTable(
  table: Table,
  fields: readonly Field[],
  keepsFirstName: boolean,
  reading: TableReading,
): PeopleTable {
  if (table.length === 0) refuse('file.empty');
  const { joined, ...layout } = layOutPeople(table, fields, reading);
  if (!layout.columns.some(({ field }) => field === 'name')) {
    const found = layout.headerLine === null ? table[0].cells : layout.columns.map((c) => c.header);
    return {
      layout,
      rows: [],
      problems: [error('table.noNameColumn', { found: found.slice(0, 12) })],
    };
  }
  const last = layout.rows.at(-1);
  const total = SUM_ROW.test(last?.cells.find(Boolean) ?? '') ? last : undefined;
  const { readCell } = reading;
  const rewritten = (row: TableRow): TableRow =>
    readCell
      ? {
          ...row,
          cells: row.cells.map((cell, at) => readCell(layout.columns[at]?.field ?? '', cell)),
        }
      : row;
  const people = { ...layout, rows: layout.rows.filter((row) => row !== total).map(rewritten) };
  const { rows, problems } = readRows(people, fields, reading.habits);
  const ignored = layout.columns
    .map(({ header, field }, at) =>
      field || !layout.rows.some((r) => r.cells[at]) ? '' : header || `${at + 1}`,
    )
    .filter(Boolean);
  const remarks: CellProblem[] = [
    ...(layout.rows.length === 0 ? [error('table.noRows')] : []),
    ...(total ? [notice('table.sumRow', { line: total.line })] : []),
    ...(joined ? [notice('table.oneName', { example: joined })] : []),
    ...(ignored.length > 0 ? [notice('table.ignored', { columns: ignored })] : []),
  ];
  return {
    layout,
    rows: rows.map(({ line, values }) => ({ line, values: withNames(values, keepsFirstName) })),
    problems: [...problems, ...remarks],
  };
}

export interface EntryTable extends ImportedEvent {
  readonly layout: Layout;
  readonly problems: readonly CellProblem[];
}

export function readEntryTable(table: Table, sport: Sport, reading: TableReading): EntryTable {
  if (table.length > LIMITS.entries + 100) refuse('entry.limit', { max: LIMITS.entries });
  const keepsFirstName = sport.entries?.firstName ?? false;
  const { layout, rows, problems } = readPeopleTable(
    table,
    importableFields(sport),
    keepsFirstName,
    { ...reading, readCell: sport.entries?.readCell },
  );
  const entries = rows.map(({ line, values: { competition, ...values } }): ImportedEntry => ({
    line,
    values,
    competition: (competition as string | undefined) || undefined,
  }));
  return { layout, entries, problems };
}
