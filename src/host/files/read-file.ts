// Recognises a file by its content, and reads it as something that an event can import.

import { ARCHIVE_FORMAT, parseArchive } from '../../kernel/archive/archive';
import type { RawArchive } from '../../kernel/archive/archive';
import type { FileFormat, ImportedEvent } from '../../kernel/contract/file-format';
import type { Sport } from '../../kernel/contract/sport';
import type { Field } from '../../kernel/fields/field';
import type { TextHabits } from '../../kernel/fields/from-text';
import { validate } from '../../kernel/fields/validate';
import { LIMITS } from '../../kernel/limits';
import { message, refuse, within } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { holdsPeople, registerFields } from '../../toolkit/register/fields';
import type { ListKind } from '../../toolkit/register/fields';
import { layOut } from '../../toolkit/tables/columns';
import type { Layout, LayoutOptions } from '../../toolkit/tables/columns';
import type { Table } from '../../toolkit/tables/delimited';
import {
  importableFields,
  readEntryTable,
  readPeopleTable,
} from '../../toolkit/tables/entry-table';
import type { TableReading } from '../../toolkit/tables/entry-table';
import type { CellProblem } from '../../toolkit/tables/rows';
import { decodeText, peekText } from '../../toolkit/text';
import type { Languages } from '../languages';
import { readFormat } from './read-format';
import { checkSize, readTable } from './read-table';
import type { ReadTable, TableOptions } from './read-table';

export interface ReadOptions extends TableOptions, LayoutOptions {
  /** The event's language, which settles dates such as 01/02/2024. */
  readonly language: string;
  /** Settles them otherwise. */
  readonly dateOrder?: TextHabits['dateOrder'];
}

/** A table as the import wizard shows it. */
export interface TablePreview extends Layout {
  /** How many rows there are; `rows` holds the first, and those with a problem. */
  readonly count: number;
  /** What a column may hold. */
  readonly fields: readonly Field[];
  readonly sheets: readonly string[];
  readonly sheet: string | null;
}

export interface ReadFile {
  /** A format's id, or `table`. */
  readonly format: string;
  readonly imported: ImportedEvent;
  readonly table?: TablePreview;
}

const PREVIEW_ROWS = 50;

function previewOf(layout: Layout, problems: readonly CellProblem[]): Layout & { count: number } {
  const faulty = new Set(problems.map(({ line }) => line));
  const rows = layout.rows.filter(({ line }, at) => at < PREVIEW_ROWS || faulty.has(line));
  return { ...layout, rows, count: layout.rows.length };
}

/** Null if the file is not meant to be an archive. */
export function archiveIn(bytes: Uint8Array): RawArchive | null {
  checkSize(bytes);
  if (!/^\s*\{/.test(peekText(bytes, 64))) return null;
  const { text, assumed } = decodeText(bytes);
  if (!text.includes(`"${ARCHIVE_FORMAT}"`)) return null;
  return assumed ? refuse('archive.notUnicode') : parseArchive(text);
}

export function formatOfFile(sport: Sport, bytes: Uint8Array): FileFormat | undefined {
  return sport.files?.find(
    (format) => (format.read ?? format.readDatabase) && format.detect?.(bytes),
  );
}

async function readPeople(
  bytes: Uint8Array,
  fields: readonly Field[],
  mostRows: number,
  reading: TableReading,
  options: ReadOptions,
): Promise<ReadTable & { readonly reading: TableReading }> {
  const rate = (candidate: Table): number =>
    layOut(candidate.slice(0, 40), fields, reading.namesOf).columns.filter(({ field }) => field)
      .length;
  const { mapping, headerLine, dateOrder = reading.habits.dateOrder } = options;
  const habits = { ...reading.habits, dateOrder };
  return {
    ...(await readTable(bytes, options, mostRows, rate)),
    reading: { ...reading, habits, mapping, headerLine },
  };
}

export async function readFile(
  bytes: Uint8Array,
  sport: Sport,
  languages: Languages,
  options: ReadOptions,
): Promise<ReadFile> {
  if (archiveIn(bytes)) refuse('import.isArchive');
  const format = formatOfFile(sport, bytes);
  if (format) return { format: format.id, imported: readFormat(format, bytes) };
  const fields = importableFields(sport);
  const { table, sheets, sheet, everySheet, notices, reading } = await readPeople(
    bytes,
    fields,
    LIMITS.entries,
    languages.tableReading(sport.id, options.language),
    options,
  );
  // Whoever has said what the columns hold wants the wizard.
  for (const own of Object.keys(options.mapping ?? {}).length > 0 ? [] : (sport.files ?? [])) {
    const imported = own.readSheets?.(everySheet);
    if (!imported) continue;
    const problems = [...(imported.problems ?? []), ...(sheet === null ? notices : [])];
    return { format: own.id, imported: { ...imported, problems } };
  }
  const { layout, entries, problems } = readEntryTable(table, sport, reading);
  return {
    format: 'table',
    imported: { entries, problems: [...problems, ...notices] },
    table: { ...previewOf(layout, problems), fields, sheets, sheet },
  };
}

export interface ReadList {
  readonly rows: readonly Values[];
  readonly problems: readonly Problem[];
  /** A list format's id, or `table`. */
  readonly format: string;
  readonly asOf?: string;
  readonly table?: TablePreview;
}

/** A list for the register. */
export async function readList(
  bytes: Uint8Array,
  sport: Sport,
  kind: ListKind,
  languages: Languages,
  options: ReadOptions,
): Promise<ReadList> {
  const fields = registerFields(sport, kind);
  checkSize(bytes);
  const own = holdsPeople(kind) && sport.lists?.find((format) => format.detect(bytes));
  if (own) {
    const { rows, asOf, problems = [] } = own.read(bytes);
    const checked = rows.map((row, at) =>
      within(message('place.row', { row: at + 1 }), () => validate(fields, row)),
    );
    return { format: own.id, rows: checked, asOf, problems };
  }
  const { table, sheets, sheet, notices, reading } = await readPeople(
    bytes,
    fields,
    LIMITS.registerRows,
    languages.tableReading(sport.id, options.language),
    options,
  );
  const keepsFirstName = holdsPeople(kind) && sport.entries?.firstName === true;
  const { layout, rows, problems } = readPeopleTable(table, fields, keepsFirstName, {
    ...reading,
    readCell: holdsPeople(kind) ? sport.entries?.readCell : undefined,
  });
  if (layout.rows.length > LIMITS.registerRows)
    refuse('table.tooManyRows', { max: LIMITS.registerRows });
  return {
    format: 'table',
    rows: rows.map(({ values }) => values),
    problems: [...problems, ...notices],
    table: { ...previewOf(layout, problems), fields, sheets, sheet },
  };
}
