// Results by start number, from a table that a timer's program or a spreadsheet has saved.

import { decodeText, fold, message, readDelimited, refuse, within } from 'agon/sdk';
import type { TableRow } from 'agon/sdk';
import { BLANK } from '../rules/ride';
import type { Ride } from '../rules/ride';
import { readSeconds, TIME_SHAPES } from '../rules/time';
import type { TimeFormat } from '../rules/time';
import { statusIn } from '../scoring';

const HEADS = {
  number:
    /^(n|no|nr|num|number|numero|nummer|bib|dossard|start ?(no|nr|number|nummer)|kopfnummer|knr)$/,
  time: /^(time|zeit|temps|chrono|net time)$/,
  penalties: /^(pen|penalties|faults|fehler|strafpunkte|fehlerpunkte|penalites|points|pts)$/,
  status: /^(status|statut|etat)$/,
};
type Columns = Record<keyof typeof HEADS, number>;

export interface ResultRow {
  readonly line: number;
  readonly number: number;
  /** A row without penalties leaves the faults that were keyed in. */
  read(old: Ride): Ride;
}

interface ResultsTable {
  readonly rows: readonly ResultRow[];
  /** Where no column is headed as penalties: those of figures, which may be meant as such. */
  readonly doubtful: readonly string[];
}

function columnsIn({ cells }: TableRow): Columns {
  const at = (head: RegExp): number => cells.findIndex((cell) => head.test(fold(cell)));
  return {
    number: at(HEADS.number),
    time: at(HEADS.time),
    penalties: at(HEADS.penalties),
    status: at(HEADS.status),
  };
}

function readRow({ cells, line }: TableRow, columns: Columns, format: TimeFormat): ResultRow[] {
  const cell = (name: keyof Columns): string => cells[columns[name]] ?? '';
  const [text, penalties] = [cell('time'), cell('penalties')];
  if (!text && !penalties && !cell('status')) return [];
  if (!/^\d{1,6}([.,]0+)?$/.test(cell('number')))
    refuse('resultsFile.noNumber', { text: cell('number') });
  const number = parseInt(cell('number'), 10);
  const status = [cell('status'), text, penalties].map(statusIn).find(Boolean);
  if (status) return [{ line, number, read: (old) => ({ ...old, status }) }];
  if (cell('status') && !/^(ok|fi)$/i.test(cell('status')))
    refuse('ride.unknown', { word: cell('status') });
  const net =
    (TIME_SHAPES[format].test(text) ? readSeconds(text) : null) ??
    refuse('resultsFile.noTime', { text, format });
  if (!penalties)
    return [
      { line, number, read: (old) => ({ ...old, net, status: undefined, reason: undefined }) },
    ];
  const extra = readSeconds(penalties) ?? refuse('resultsFile.noPenalties', { text: penalties });
  return [{ line, number, read: () => ({ ...BLANK, net, extra }) }];
}

/** Without a header the columns are number, time and penalties. */
export function readResults(bytes: Uint8Array, format: TimeFormat): ResultsTable {
  if (bytes[0] === 0xd0 || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3))
    refuse('resultsFile.isWorkbook');
  const table = readDelimited(decodeText(bytes).text).filter(({ cells }) => cells.some(Boolean));
  const isHeader = (row: TableRow): boolean =>
    columnsIn(row).number >= 0 && columnsIn(row).time >= 0;
  const header = table.find(isHeader);
  const columns = header ? columnsIn(header) : { number: 0, time: 1, penalties: 2, status: -1 };
  const rows = table
    .filter((row) => row.line > (header?.line ?? 0) && !isHeader(row))
    .flatMap((row) =>
      within(message('place.line', { line: row.line }), () => readRow(row, columns, format)),
    );
  const twice = rows.find(
    ({ number }, at) => rows.findIndex((other) => other.number === number) < at,
  );
  if (twice) refuse('resultsFile.twice', { number: twice.number, line: twice.line });
  if (rows.length === 0) refuse('resultsFile.empty');
  const first = table.find(({ line }) => line === rows[0].line)!;
  const isFigure = (at: number): boolean =>
    !Object.values(columns).includes(at) && readSeconds(first.cells[at] ?? '') !== null;
  const doubtful =
    header && columns.penalties < 0 ? header.cells.filter((_, at) => isFigure(at)) : [];
  return { rows, doubtful };
}
