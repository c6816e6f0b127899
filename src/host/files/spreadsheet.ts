// XLSX, XLS and ODS files as tables of text.

import * as XLSX from '@e965/xlsx';
import { Refusal, refuse } from '../../kernel/messages';
import { tidy } from '../../kernel/names';
import type { Table } from '../../toolkit/tables/delimited';
import { checkUnpackedSize } from '../../toolkit/zip';
import type { Sheet } from './write-table';

const MOST_COLUMNS = 500;

/** A date as ISO, a number padded with zeros as it is shown, any other number as it is. */
function textOf(cell: XLSX.CellObject | undefined, date1904: boolean): string {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return cell.w ?? '#N/A';
  if (typeof cell.v !== 'number') return tidy(String(cell.v));
  const format = String(cell.z ?? '');
  if (!XLSX.SSF.is_date(format)) return /^00+$/.test(format) ? (cell.w ?? '') : String(cell.v);
  return cell.v < 1 ? (cell.w ?? '') : XLSX.SSF.format('yyyy-mm-dd', cell.v, { date1904 });
}

function tableOf(sheet: XLSX.WorkSheet, date1904: boolean): Table {
  const data: (XLSX.CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const rows = data.flatMap((cells = [], at) => {
    const texts = Array.from(cells.slice(0, MOST_COLUMNS), (cell) => textOf(cell, date1904));
    return texts.some(Boolean) ? { line: at + 1, cells: texts } : [];
  });
  // A sheet leaves empty cells out; that is no short row.
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    0,
  );
  return rows.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, at) => cells[at] ?? ''),
  }));
}

/** Every sheet that is not empty, by name. */
export function readSheets(bytes: Uint8Array, mostRows: number): Map<string, Table> {
  let book: XLSX.WorkBook;
  try {
    if (bytes[0] === 0x50) checkUnpackedSize(bytes);
    const options = { dense: true, cellNF: true, cellFormula: false, cellHTML: false };
    book = XLSX.read(bytes, { ...options, sheetRows: mostRows + 1 });
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    refuse('file.brokenSpreadsheet', { cause: (thrown as Error).message });
  }
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const sheets = book.SheetNames.map((name): [string, Table] => {
    const sheet = book.Sheets[name];
    if ((sheet['!data']?.length ?? 0) > mostRows) refuse('table.tooManyRows', { max: mostRows });
    return [name, tableOf(sheet, date1904)];
  });
  return new Map(sheets.filter(([, table]) => table.length > 0));
}

/** Every cell is written as a value, so no text can become a formula. */
export function writeSheets(sheets: readonly Sheet[]): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const { name, rows } of sheets) {
    const sheet = XLSX.utils.aoa_to_sheet(rows.map((cells) => [...cells]));
    sheet['!cols'] = (rows[0] ?? []).map((_, at) => ({
      wch: rows.reduce(
        (most, row) => Math.min(50, Math.max(most, String(row[at] ?? '').length + 2)),
        6,
      ),
    }));
    const safe =
      name
        .replace(/[\\/?*[\]:']/g, ' ')
        .slice(0, 28)
        .trim() || 'Agon';
    XLSX.utils.book_append_sheet(book, sheet, safe, true);
  }
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx', compression: true }) as Uint8Array;
}
