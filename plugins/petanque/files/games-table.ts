// From the bytes of a games file to its rows, each cell under its column's name.

import {
  decodeText,
  peekText,
  fold,
  locate,
  message,
  notice,
  error,
  readDelimited,
  refuse,
} from 'agon/sdk';
import type { Problem, TableRow } from 'agon/sdk';
import { COLUMNS } from './games-layout';
import type { Column } from './games-layout';

export interface GameRow {
  readonly line: number;
  cell(column: Column): string;
}

const HEAD_BYTES = 4096;

/** `Side A`, `side_a` and `sideA` are one header. */
const keyOf = (text: string): string => fold(text).replaceAll(' ', '');

const isHeader = (text: string): boolean =>
  COLUMNS.filter((column) => keyOf(text).includes(keyOf(column))).length >= 3;

export function isGamesFile(bytes: Uint8Array): boolean {
  const text = peekText(bytes, HEAD_BYTES);
  return !/^\W*[{<]/.test(text) && text.split('\n').some(isHeader);
}

function refuseSeveralDays(header: readonly string[], rows: readonly TableRow[]): void {
  const at = header.indexOf('day');
  const count = at < 0 ? 1 : new Set(rows.map(({ cells }) => cells[at])).size;
  if (count > 1) refuse('games.severalDays', { days: count });
}

/** Title lines above the header, repeated headers and columns of other names are passed over. */
export function readGameRows(bytes: Uint8Array): { rows: GameRow[]; problems: Problem[] } {
  const { text, assumed, encoding } = decodeText(bytes);
  const table = readDelimited(text);
  const start = table.findIndex(({ cells }) => isHeader(cells.join()));
  const header = (table[start]?.cells ?? []).map(keyOf);
  const positions = (column: Column): number[] =>
    header.flatMap((key, at) => (key === keyOf(column) ? [at] : []));
  const missing = COLUMNS.filter((column) => positions(column).length === 0);
  if (missing.length > 0) refuse('games.missingColumns', { missing, columns: COLUMNS });
  const twice = COLUMNS.find((column) => positions(column).length > 1);
  if (twice) refuse('games.columnTwice', { column: twice });
  const body = table.slice(start + 1).filter(({ cells }) => !isHeader(cells.join()));
  if (body.length === 0) refuse('table.noRows');
  refuseSeveralDays(header, body);

  const problems = body
    .filter(({ cells }) => cells.slice(header.length).some(Boolean))
    .map(({ line, cells }) =>
      locate(
        message('place.line', { line }),
        error('table.tooManyCells', { found: cells.length, expected: header.length }),
      ),
    );
  const example = body.flatMap(({ cells }) => cells).find((cell) => /[^ -~]/.test(cell));
  if (assumed && example) problems.push(notice('games.encodingAssumed', { encoding, example }));
  const rows = body.map(({ line, cells }) => ({
    line,
    cell: (column: Column) => cells[header.indexOf(keyOf(column))] ?? '',
  }));
  return { rows, problems };
}
