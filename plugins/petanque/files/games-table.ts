// From the bytes of a games file to its rows, each cell under its column's name.

import { decodeText, error, fold, notice, onLine, peekText, readDelimited, refuse } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { COLUMNS, PART_COLUMNS, TEAM_COLUMNS } from './games-layout';
import type { Column } from './games-layout';

export interface GameRow {
  readonly line: number;
  /** The day or event, where the file holds several. */
  readonly part: string | undefined;
  cell(column: Column): string;
}

const HEAD_BYTES = 4096;

/** `Side A`, `side_a` and `sideA` are one header. */
const keyOf = (text: string): string => fold(text).replaceAll(' ', '');

const isHeader = (text: string): boolean =>
  [COLUMNS, TEAM_COLUMNS].some(
    (columns) => columns.filter((column) => keyOf(text).includes(keyOf(column))).length >= 3,
  );

export function isGamesFile(bytes: Uint8Array): boolean {
  const text = peekText(bytes, HEAD_BYTES);
  return !/^\W*[{<]/.test(text) && text.split('\n').some(isHeader);
}

export interface GameRows {
  readonly rows: readonly GameRow[];
  readonly areTeams: boolean;
  readonly problems: Problem[];
}

/** Title lines above the header, repeated headers and columns of other names are passed over. */
export function readGameRows(bytes: Uint8Array): GameRows {
  const { text, assumed, encoding } = decodeText(bytes);
  const table = readDelimited(text);
  const start = table.findIndex(({ cells }) => isHeader(cells.join()));
  const header = (table[start]?.cells ?? []).map(keyOf);
  const areTeams = header.some((key) => /^team[ab]$/.test(key)) && !header.includes('sidea');
  const columns = areTeams ? TEAM_COLUMNS : COLUMNS;
  const positions = (column: string): number[] =>
    header.flatMap((key, at) => (key === keyOf(column) ? [at] : []));
  const missing = columns.filter((column) => positions(column).length === 0);
  if (missing.length > 0) refuse('games.missingColumns', { missing, columns });
  const twice = columns.find((column) => positions(column).length > 1);
  if (twice) refuse('games.columnTwice', { column: twice });
  const body = table.slice(start + 1).filter(({ cells }) => !isHeader(cells.join()));
  if (body.length === 0) refuse('table.noRows');

  const problems = body
    .filter(({ cells }) => cells.slice(header.length).some(Boolean))
    .map(({ line, cells }) =>
      onLine(line, error('table.tooManyCells', { found: cells.length, expected: header.length })),
    );
  const example = body.flatMap(({ cells }) => cells).find((cell) => /[^ -~]/.test(cell));
  if (assumed && example) problems.push(notice('games.encodingAssumed', { encoding, example }));
  const partAt = header.findIndex((key) => PART_COLUMNS.includes(key));
  const hasParts = new Set(body.map(({ cells }) => fold(cells[partAt] ?? ''))).size > 1;
  const unnamed = hasParts && body.find(({ cells }) => !cells[partAt]);
  if (unnamed) refuse('games.partMissing', { line: unnamed.line, column: header[partAt] });
  const partOf = (value: string): string => {
    const [, number] = /^(\d+)(?:[.,]0{1,2})?$/.exec(value) ?? [];
    return number ? `${table[start].cells[partAt]} ${number}` : value;
  };
  const rows = body.map(({ line, cells }) => ({
    line,
    part: hasParts ? partOf(cells[partAt]) : undefined,
    cell: (column: Column) => cells[positions(columns[COLUMNS.indexOf(column)])[0]] ?? '',
  }));
  return { rows, areTeams, problems };
}
