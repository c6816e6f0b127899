// Reads a games file as an event: its players are those who appear in a game or have a bye.

import { fold, message, notice, Refusal, refuse, tidy, within } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent } from 'agon/sdk';
import { FORFEITS } from '../score';
import type { Score } from '../score';
import { MOST_POINTS, MOST_ROUNDS, USUAL_TARGET } from '../settings';
import type { Settings } from '../settings';
import type { Petanque } from '../types';
import { FORFEIT_CELLS } from './games-layout';
import type { Column } from './games-layout';
import { readGameRows } from './games-table';
import type { GameRow, GameRows } from './games-table';
import { sideReader } from './side-cells';

interface Game {
  readonly line: number;
  readonly part: string | undefined;
  readonly round: number;
  /** One side of one player is a bye. */
  readonly sides: readonly (readonly string[])[];
  readonly result: Score | null;
}

const LARGEST_SIDE = 3;

const playerKey = (part: string | undefined, name: string): string =>
  `${fold(part ?? '')}\n${fold(name) || name}`;

const wholeCell = (cell: string): string[] => [tidy(cell)].filter(Boolean);

/** A spreadsheet may have written 13 as 13.0 or 13,00. */
function wholeNumber(row: GameRow, column: Column, min: number, max: number): number {
  const value = row.cell(column);
  const number = Number(/^\+?(\d+)(?:[.,]0{1,2})?$/.exec(value)?.[1]);
  return number >= min && number <= max
    ? number
    : refuse('games.notWhole', { column, value, min, max });
}

function resultOf(row: GameRow): Score | null {
  const cells = [row.cell('score_a'), row.cell('score_b')];
  if (cells.every((cell) => cell === '')) return null;
  if (cells.includes('')) refuse('games.halfScore');
  const forfeit = FORFEITS.find(
    (side) => FORFEIT_CELLS[side].join() === cells.join().toUpperCase(),
  );
  if (forfeit) return { forfeit };
  const first = wholeNumber(row, 'score_a', 0, MOST_POINTS);
  const second = wholeNumber(row, 'score_b', 0, MOST_POINTS);
  // Other programs write an unplayed game as 0:0.
  if (first === 0 && second === 0) return null;
  return first === second ? refuse('score.level') : { points: [first, second] };
}

function gameOf(row: GameRow, namesIn: (cell: string) => string[]): Game {
  const round = wholeNumber(row, 'round', 1, MOST_ROUNDS);
  const [first, second] = [row.cell('side_a'), row.cell('side_b')].map(namesIn);
  const crowded = [first, second].find((side) => side.length > LARGEST_SIDE);
  if (crowded) refuse('games.sideTooLarge', { names: crowded, max: LARGEST_SIDE });
  if (first.length === 0 || (second.length === 0 && first.length > 1)) refuse('games.sideMissing');
  const sides = second.length > 0 ? [first, second] : [first];
  return { line: row.line, part: row.part, round, sides, result: resultOf(row) };
}

/** Goes on after a faulty line, so that one reading names them all. */
function gamesOf({ rows, areTeams, problems }: GameRows): Game[] {
  const cells = rows.flatMap((row) => [row.cell('side_a'), row.cell('side_b')]);
  const namesIn = areTeams ? wholeCell : sideReader(cells);
  const seen = new Map<string, number>();
  const read = (row: GameRow): Game => {
    const game = gameOf(row, namesIn);
    for (const name of game.sides.flat()) {
      const key = `${game.round} ${playerKey(game.part, name)}`;
      const line = seen.get(key);
      if (line) refuse('games.playerTwice', { name, round: game.round, line });
      seen.set(key, row.line);
    }
    return game;
  };
  return rows.flatMap((row) => {
    try {
      return within(message('place.line', { line: row.line }), () => read(row));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      problems.push(...thrown.problems);
      return [];
    }
  });
}

/** A file that knows its players only by number means the entries that have those numbers. */
function entriesOf(games: readonly Game[]): ImportedEntry<Petanque>[] {
  const players = new Map<string, { name: string; line: number; competition?: string }>();
  for (const { sides, line, part } of games) {
    for (const name of sides.flat()) {
      const key = playerKey(part, name);
      if (!players.has(key)) players.set(key, { name, line, competition: part || undefined });
    }
  }
  const found = [...players.values()];
  if (!found.every(({ name }) => /^[1-9]\d{0,5}$/.test(name))) {
    return found.map(({ name, ...where }) => ({ values: { name }, ...where }));
  }
  const parts = [...new Set(games.map(({ part }) => part))];
  return found
    .sort(
      (first, second) =>
        parts.indexOf(first.competition) - parts.indexOf(second.competition) ||
        Number(first.name) - Number(second.name),
    )
    .map(({ name, ...where }) => ({
      values: { name, number: Number(name) },
      byNumber: true,
      ...where,
    }));
}

/** Only what the games show: their rounds, a time limit, and sides of three in place of byes. */
function settingsOf(games: readonly Game[]): Partial<Settings> {
  const played = games.filter(({ sides }) => sides.length > 1);
  const winners = played.flatMap(({ result }) =>
    result?.points ? Math.max(...result.points) : [],
  );
  const isTimed = 2 * winners.filter((points) => points < USUAL_TARGET).length > winners.length;
  const sides = played.flatMap((game) => game.sides);
  const threes = sides.filter((side) => side.length === LARGEST_SIDE).length;
  const isMixed = threes > 0 && played.length === games.length;
  return {
    rounds: games.reduce((last, { round }) => Math.max(last, round), 1),
    ...(isTimed && { timed: true }),
    ...(isMixed && { leftover: 2 * threes > sides.length ? 'triplettes' : 'doublettes' }),
  };
}

export function readGames(bytes: Uint8Array): ImportedEvent<Petanque> {
  const table = readGameRows(bytes);
  const { areTeams, problems } = table;
  const games = gamesOf(table);
  const entries = entriesOf(games);
  const positions = new Map(
    entries.map(({ values, competition }, at) => [playerKey(competition, values.name ?? ''), at]),
  );
  const matches = games.map(({ part, round, sides, result }) => ({
    round,
    sides: sides.map((side) => side.map((name) => positions.get(playerKey(part, name))!)),
    bye: sides.length === 1,
    result,
  }));
  const settings = settingsOf(games);
  if (settings.timed) problems.push(notice('games.timed', { target: USUAL_TARGET }));
  return { ...(areTeams && { preset: 'swiss' }), settings, entries, matches, problems };
}
