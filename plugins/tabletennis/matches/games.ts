// Games and points: when a game is over, and what a match counts for in a pool.

import { sum } from 'agon/sdk/basics';
import type { Result } from '../fields';
import type { Settings } from '../settings';

export type Rules = Pick<Settings, 'gamePoints' | 'gamesToWin'>;
export type Pair = readonly number[];

/** The winner's points in a game whose loser has these (ITTF 2.11). */
export const winnersPoints = (losers: number, { gamePoints }: Rules): number =>
  Math.max(gamePoints, losers + 2);

export const isFinished = (game: Pair, rules: Rules): boolean =>
  Math.max(...game) === winnersPoints(Math.min(...game), rules);

export const isUnderWay = (game: Pair, rules: Rules): boolean =>
  Math.max(...game) < winnersPoints(Math.min(...game), rules);

export const gamesWon = (points: readonly Pair[]): number[] =>
  [0, 1].map((side) => points.filter((game) => game[side] > game[1 - side]).length);

export const totalPoints = (points: readonly Pair[]): number[] =>
  [0, 1].map((side) => sum(points.map((game) => game[side])));

export const finishedGames = (points: readonly Pair[], rules: Rules): Pair[] =>
  points.filter((game) => isFinished(game, rules));

/** A match that was stopped: its winner takes the game under way, and the rest to nil. */
export function playedOut(points: readonly Pair[], winner: number, rules: Rules): Pair[] {
  const won = (losers: number): Pair =>
    winner === 0 ? [winnersPoints(losers, rules), losers] : [losers, winnersPoints(losers, rules)];
  const finished = finishedGames(points, rules);
  // A default after the last rally makes it an unplayed match (ITTF 3.7.5.1).
  const isOver = Math.max(...gamesWon(finished)) >= rules.gamesToWin;
  const games = isOver ? [] : points.map((g) => (finished.includes(g) ? g : won(g[1 - winner])));
  while (gamesWon(games)[winner] < rules.gamesToWin) games.push(won(0));
  return games;
}

/** For each side. Null where that detail was not entered. */
export interface Tally {
  readonly games: Pair | null;
  readonly points: Pair | null;
}

export function tallyOf({ ending, winner, games, points }: Result, rules: Rules): Tally {
  if (ending === 'absent') return { games: [0, 0], points: [0, 0] };
  const isStopped = ending !== 'played' && winner !== undefined;
  const counted = isStopped ? playedOut(points ?? [], winner, rules) : points;
  return counted
    ? { games: gamesWon(counted), points: totalPoints(counted) }
    : { games: games ?? null, points: null };
}
