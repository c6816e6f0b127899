// Reads a games file as an event: its players are those who appear in a game or have a bye.

import { fold, message, notice, Refusal, refuse, within } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, Problem } from 'agon/sdk';
import { FORFEITS } from '../score';
import type { Score } from '../score';
import { MOST_POINTS, MOST_ROUNDS, USUAL_TARGET } from '../settings';
import type { Settings } from '../settings';
import type { Petanque } from '../types';
import { FORFEIT_CELLS } from './games-layout';
import type { Column } from './games-layout';
import { readGameRows } from './games-table';
import type { GameRow } from './games-table';
import { sideReader } from './side-cells';

interface Game {
  readonly line: number;
  readonly round: number;
  /** One side of one player is a bye. */
  readonly sides: readonly (readonly string[])[];
  readonly result: Score | null;
}

const LARGEST_SIDE = 3;

const playerKey = (name: string): string => fold(name) || name;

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
  return { line: row.line, round, sides, result: resultOf(row) };
}

/** Goes on after a faulty line, so that one reading names them all. */
function gamesOf(rows: readonly GameRow[], problems: Problem[]): Game[] {
  const namesIn = sideReader(rows.flatMap((row) => [row.cell('side_a'), row.cell('side_b')]));
  const seen = new Map<string, number>();
  const read = (row: GameRow): Game => {
    const game = gameOf(row, namesIn);
    for (const name of game.sides.flat()) {
      const key = `${game.round} ${playerKey(name)}`;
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

/** Where the file knows its players only by number, that is their name and their number. */
function entriesOf(games: readonly Game[]): ImportedEntry<Petanque>[] {
  const players = new Map<string, { name: string; line: number }>();
  for (const { sides, line } of games) {
    for (const name of sides.flat()) {
      if (!players.has(playerKey(name))) players.set(playerKey(name), { name, line });
    }
  }
  const found = [...players.values()];
  if (!found.every(({ name }) => /^[1-9]\d{0,5}$/.test(name))) {
    return found.map(({ name, line }) => ({ values: { name }, line }));
  }
  return found
    .sort((first, second) => Number(first.name) - Number(second.name))
    .map(({ name, line }) => ({ values: { name, number: Number(name) }, line }));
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
  const { rows, problems } = readGameRows(bytes);
  const games = gamesOf(rows, problems);
  const entries = entriesOf(games);
  const positions = new Map(entries.map(({ values }, at) => [playerKey(values.name ?? ''), at]));
  const matches = games.map(({ round, sides, result }) => ({
    round,
    sides: sides.map((side) => side.map((name) => positions.get(playerKey(name))!)),
    bye: sides.length === 1,
    result,
  }));
  const settings = settingsOf(games);
  if (settings.timed) problems.push(notice('games.timed', { target: USUAL_TARGET }));
  return { settings, entries, matches, problems };
}
