// The one path from an organiser's bytes to a table, whatever program saved them.

import type { SheetOfFile } from '../../kernel/contract/file-format';
import { LIMITS } from '../../kernel/limits';
import { notice, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import { readDelimited, writeDelimited } from '../../toolkit/tables/delimited';
import type { Table } from '../../toolkit/tables/delimited';
import { decodeText } from '../../toolkit/text';

export interface TableOptions {
  /** For text that is neither UTF-8 nor UTF-16; by default Windows-1252. */
  readonly encoding?: string;
  readonly sheet?: string;
}

export interface ReadTable {
  readonly table: Table;
  readonly sheets: readonly string[];
  readonly sheet: string | null;
  readonly everySheet: readonly SheetOfFile[];
  /** What was assumed on the way. */
  readonly notices: readonly Problem[];
}

export function checkSize(bytes: Uint8Array): void {
  if (bytes.length === 0) refuse('file.empty');
  if (bytes.length > LIMITS.uploadBytes)
    refuse('file.tooLarge', { megabytes: LIMITS.uploadBytes / 2 ** 20 });
}

/** In characters. */
const MOST_PER_LINE = 20_000;

function isSpreadsheet(bytes: Uint8Array): boolean {
  const magic = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  return magic === '504b0304' || magic === 'd0cf11e0';
}

function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

function readText(bytes: Uint8Array, options: TableOptions, mostRows: number): ReadTable {
  const { text, encoding, assumed } = decodeText(bytes, options.encoding);
  // eslint-disable-next-line no-control-regex -- control characters mark a binary file
  if (/[\u0000-\u0008]|^\s*([<{[]|%PDF)/.test(text.slice(0, 4096))) refuse('file.unknown');
  // Empty lines between rows are common, so the count of lines is only a first bound.
  if (countLines(text) > 3 * mostRows) refuse('table.tooManyRows', { max: mostRows });
  const longest = text.split('\n').reduce((most, line) => Math.max(most, line.length), 0);
  if (longest > MOST_PER_LINE) refuse('table.tooManyColumns', { max: MOST_PER_LINE });
  const example = /[^\s,;|"]*[\u0080-\uffff][^\s,;|"]*/.exec(
    text.slice(0, 100_000).replace(/\S{200,}/g, ''),
  );
  const notices = assumed
    ? [notice('file.encodingAssumed', { encoding, example: example?.[0] ?? '' })]
    : [];
  const table = readDelimited(text);
  return { table, sheets: [], sheet: null, everySheet: [{ name: '', rows: table }], notices };
}

/** `rate` says how well a sheet fits, so that a cover sheet is passed over. */
export async function readTable(
  bytes: Uint8Array,
  options: TableOptions,
  mostRows: number,
  rate: (table: Table) => number,
): Promise<ReadTable> {
  checkSize(bytes);
  if (!isSpreadsheet(bytes)) return readText(bytes, options, mostRows);
  const { readSheets } = await import('./spreadsheet.js');
  const tables = readSheets(bytes, mostRows + 100);
  const sheets = [...tables.keys()];
  if (sheets.length === 0) refuse('file.empty');
  const rates = [...tables.values()].map(rate);
  const sheet = options.sheet ?? sheets[rates.indexOf(Math.max(...rates))];
  const table = tables.get(sheet) ?? refuse('table.unknownSheet', { sheet, known: sheets });
  const others = sheets.filter((name) => name !== sheet);
  const notices = others.length > 0 ? [notice('table.otherSheets', { sheet, others })] : [];
  const everySheet = [...tables].map(([name, rows]) => ({ name, rows }));
  return { table, sheets, sheet, everySheet, notices };
}

/** A workbook's longest sheet as CSV, with every row on its own line; any other file as it is. */
export async function asTextFile(bytes: Uint8Array): Promise<Uint8Array> {
  if (!isSpreadsheet(bytes)) return bytes;
  const { table } = await readTable(bytes, {}, LIMITS.entries, ({ length }) => length);
  const cellsOn = new Map(table.map(({ line, cells }) => [line, cells]));
  const empty = table[0].cells.map(() => '');
  const rows = Array.from({ length: table.at(-1)!.line }, (_, at) => cellsOn.get(at + 1) ?? empty);
  return Buffer.from(writeDelimited(rows, '\t'));
}
