// The rows of a cross table in either layout. Columns are found by their heads.

import { fold, message, peekText, refuse, splitName, within } from 'agon/sdk';
import type { EntryValues, Table, TableRow } from 'agon/sdk';
import type { Colour } from '../cards';
import type { Draughts } from '../fields';
import { readPoints } from '../points';
import { threeLetters } from './federations';

const HEADS = {
  place: ['place', 'pl'],
  number: ['sno', 's no'],
  title: ['title'],
  name: ['name'],
  federation: ['fed', 'cn'],
  club: ['club'],
  rating: ['rating', 'fmjd'],
  fmjdId: ['fmjd id', 'fmjdid'],
  total: ['total', 'pt', 'pts', 'points'],
} as const;

const roundOf = (head: string): number => Number(/^(?:r|round|ronde) ?(\d+)$/.exec(head)?.[1] ?? 0);

const isHeader = (heads: readonly string[]): boolean =>
  HEADS.place.some((head) => heads.includes(head)) && heads.some((head) => roundOf(head) === 1);

/** The head of the place column, which tells the layouts apart. */
export function placeHeadOf(bytes: Uint8Array): string | undefined {
  const lines = peekText(bytes, 16_000).split('\n');
  const heads = lines.map((line) => line.split(/[;,\t|]/).map(fold)).find(isHeader);
  return HEADS.place.find((head) => heads?.includes(head));
}

export interface GameCell {
  readonly text: string;
  /** By the number in the place column. */
  readonly opponent: number;
  readonly colour: Colour | null;
  /** Null while the game is open; a forfeit may give only its winner. */
  readonly points: number | 'win' | null;
  readonly forfeit: boolean;
  readonly plus: number;
  readonly starred: boolean;
}

export interface PlayerRow {
  readonly line: number;
  readonly place: number | null;
  readonly name: string;
  readonly isDummy: boolean;
  readonly values: Partial<EntryValues<Draughts>>;
  /** By round; null for no game. */
  readonly cells: readonly (GameCell | null)[];
  readonly total: number | null;
}

const OPPONENT_FIRST = /^(?<opponent>\d+)(?<colour>[wbz])(?<mark>[^*f]*)(?<f>f?)(?<star>\*?)$/;
const POINTS_FIRST = /^(?<mark>[^/]*|1\/2)\/(?<opponent>\d+)(?<colour>[wbz]?)(?<f>f?)(?<star>\*?)$/;

function readCell(text: string, round: number): GameCell | null {
  const bare = text.toLowerCase().replace(/\s/g, '').replace(/[–−]/g, '-');
  if (/^-*$/.test(bare)) return null;
  const unreadable = (): never => refuse('cross.badGame', { round, text });
  const { opponent, colour, mark, f, star } =
    (OPPONENT_FIRST.exec(bare) ?? POINTS_FIRST.exec(bare))?.groups ?? unreadable();
  const signs: Partial<Record<string, GameCell['points']>> = {
    '+': 'win',
    '-': 0,
    '1+': 1,
    '1-': 1,
  };
  return {
    text,
    opponent: Number(opponent),
    colour: colour === '' ? null : colour === 'w' ? 'w' : 'b',
    points: mark === '' ? null : (signs[mark] ?? readPoints(mark) ?? unreadable()),
    forfeit: f === 'f' || mark === '+' || mark === '-',
    plus: Number(mark === '1+') - Number(mark === '1-'),
    starred: star === '*',
  };
}

function wholeNumber(text: string): number | null {
  return /^\d+(\.|[.,]0+)?$/.test(text) ? parseInt(text) : null;
}

function readRow({ line, cells }: TableRow, heads: string[], rounds: number[]): PlayerRow[] {
  const cellOf = (column: keyof typeof HEADS): string =>
    cells[HEADS[column].map((head) => heads.indexOf(head)).find((at) => at >= 0) ?? -1] ?? '';
  const [name, place] = [cellOf('name'), wholeNumber(cellOf('place'))];
  const games = rounds.map((at) => cells[at] ?? '');
  // Footnotes and lines of sums follow the players.
  if (place === null && !games.some((text) => /\d[wbz]/i.test(text))) return [];
  if (cells.slice(heads.length).some(Boolean)) refuse('cross.tooManyCells');
  if (!name) refuse('cross.noPlayerName');
  const unreadable = (text: string): never => refuse('cross.badNumber', { text });
  const [, ratingLetter, digits] =
    /^([a-z]?) ?(\d*)(?:[.,]0+)?$/i.exec(
      cellOf('rating').replace(/^-$|(?<=\d)[ .,'](?=\d{3}$)/, ''),
    ) ?? unreadable(cellOf('rating'));
  const number =
    cellOf('number') && (wholeNumber(cellOf('number')) ?? unreadable(cellOf('number')));
  const values = Object.entries({
    ...splitName(name),
    number,
    title: cellOf('title'),
    club: cellOf('club'),
    federation: threeLetters(cellOf('federation')),
    fmjdId: cellOf('fmjdId'),
    rating: Number(digits),
    ratingLetter,
  });
  const total = cellOf('total').replace(/[.,]0+$/, '');
  return [
    {
      line,
      place,
      name,
      isDummy: fold(name) === 'dummy',
      values: Object.fromEntries(values.filter(([, value]) => value)),
      cells: games.map((text, at) => readCell(text, at + 1)),
      total: total === '' ? null : (readPoints(total) ?? unreadable(total)),
    },
  ];
}

export interface CrossTable {
  readonly titles: readonly string[];
  readonly heads: readonly string[];
  readonly rounds: number;
  readonly rows: readonly PlayerRow[];
}

export const headerIn = (table: Table): number =>
  table.findIndex(({ cells }) => isHeader(cells.map(fold)));

export function readRows(table: Table): CrossTable {
  const start = headerIn(table);
  const heads = table[start]?.cells.map(fold) ?? [];
  if (!heads.includes('name')) refuse('cross.noNameColumn');
  const numbers = heads.map(roundOf).filter(Boolean);
  const rounds = numbers.map((_, at) => heads.findIndex((head) => roundOf(head) === at + 1));
  if (rounds.includes(-1)) refuse('cross.roundMissing', { round: rounds.indexOf(-1) + 1 });
  const rows = table
    .slice(start + 1)
    .flatMap((row) =>
      within(message('place.line', { line: row.line }), () => readRow(row, heads, rounds)),
    );
  if (rows.length === 0) refuse('cross.noPlayers');
  return {
    titles: table.slice(0, start).map(({ cells }) => cells.filter(Boolean).join(' ')),
    heads,
    rounds: rounds.length,
    rows,
  };
}
