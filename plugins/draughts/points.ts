// What a result is worth on each scale, and how points are written.

import { displayValue, fraction } from 'agon/sdk';
import type { Exact, Outcome } from 'agon/sdk';
import type { Result } from './fields';
import type { Scale, Settings, Worth } from './settings';

export const GAME_POINTS: Readonly<Record<Scale, Record<Worth, number>>> = {
  standard: { win: 2, draw: 1, nothing: 0 },
  plus: { win: 2, draw: 1, nothing: 0 },
  halves: { win: 2, draw: 1, nothing: 0 },
  delft: { win: 12, draw: 5, nothing: 0 },
};

/** The Delft scale's draws, by how far ahead the better side stood. */
export const DELFT_DRAWS = [
  [9, 1],
  [8, 2],
  [7, 3],
  [6, 4],
] as const;

export function gamesIn({ contest, boards }: Settings): number {
  return { game: 1, micro: 2, team: boards }[contest];
}

/** The game points of a whole encounter with this outcome. */
export function gamePointsFor(worth: Worth, settings: Settings): number {
  return GAME_POINTS[settings.scale][worth] * gamesIn(settings);
}

const countsMatches = ({ contest, countBy }: Settings): boolean =>
  contest !== 'game' && countBy === 'match';

export function pointsFor(worth: Worth, settings: Settings): number {
  return countsMatches(settings) ? GAME_POINTS.standard[worth] : gamePointsFor(worth, settings);
}

export function outcomeOf(own: number, other: number, settings: Settings): Outcome {
  if (own === other) return own === 0 ? 'loss' : 'draw';
  const isDelftGame = settings.scale === 'delft' && settings.contest === 'game';
  if (isDelftGame && own > 0 && other > 0) return 'draw';
  return own > other ? 'win' : 'loss';
}

/** What counts in the standings for one side of a game, or for a bye. */
export function pointsOf(result: Result, side: number | 'bye', settings: Settings): number {
  const [own, other] = side === 1 ? [result.second, result.first] : [result.first, result.second];
  if (!countsMatches(settings)) return own;
  const against = side === 'bye' ? gamePointsFor('draw', settings) : other;
  const outcome = side === 'bye' && own < against ? 'loss' : outcomeOf(own, against, settings);
  return outcome === 'win' ? 2 : Number(outcome === 'draw');
}

/** Stored points as the scale counts them. A product of two scores has the power 2. */
export function scaled(points: number, { scale }: Settings, power = 1): Exact {
  return scale === 'halves' ? fraction(points, 2 ** power) : points;
}

export const pointsText = (points: number, settings: Settings): string =>
  displayValue(scaled(points, settings));

/** Reads `2`, `½`, `1½`, `1/2` or `1,5` as a number; null for anything else. */
export function readPoints(text: string): number | null {
  const found = /^(?:(\d{1,3})(?:[.,]0)?|(\d{0,3})(?:½|[.,]5)|1\/2)$/.exec(text);
  if (!found) return null;
  return found[1] ? Number(found[1]) : Number(found[2] ?? 0) + 0.5;
}
