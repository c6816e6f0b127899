// What a game and a match are worth (ICClassic manual). The screens use this too, for live totals.

import { sum } from 'agon/sdk/basics';
import type { Game } from '../fields';
import type { Settings } from '../settings';

export type Tariff = Pick<
  Settings,
  'cap' | 'forfeitWin' | 'forfeitLoss' | 'winPoints' | 'drawPoints' | 'lossPoints' | 'forfeitPoints'
>;

export interface GameValue {
  /** V, in halves: 2 for a win. */
  readonly halves: number;
  readonly diff: number;
}

export interface MatchValue extends GameValue {
  /** PM. */
  readonly points: number;
}

export const forfeits = ({ forfeit }: Game, side: number): boolean =>
  forfeit === 'both' || forfeit === (side === 0 ? 'first' : 'second');

export function forfeitBy(first: boolean, second: boolean): Game {
  return { forfeit: first && second ? 'both' : first ? 'first' : 'second' };
}

/** A forfeit costs more than it gives, so Diff does not add up to zero. */
export function gameValue(game: Game, side: number, tariff: Tariff): GameValue {
  if (!game.scores) {
    return forfeits(game, side)
      ? { halves: 0, diff: tariff.forfeitLoss }
      : { halves: 2, diff: tariff.forfeitWin };
  }
  const margin = game.scores[side] - game.scores[1 - side];
  const cap = tariff.cap || Infinity;
  return { halves: 1 + Math.sign(margin), diff: Math.max(-cap, Math.min(cap, margin)) };
}

export function addValues(values: readonly GameValue[]): GameValue {
  return {
    halves: sum(values.map(({ halves }) => halves)),
    diff: sum(values.map(({ diff }) => diff)),
  };
}

/** A side forfeits the match when none of its players plays. */
export const forfeitsMatch = (games: readonly Game[], side: number): boolean =>
  games.length > 0 && games.every((game) => forfeits(game, side));

/** More V wins the match; Diff never decides it. A void game gives nothing. */
export function matchValue(games: readonly Game[], side: number, tariff: Tariff): MatchValue {
  const [own, other] = [side, 1 - side].map((at) =>
    addValues(games.map((game) => gameValue(game, at, tariff))),
  );
  if (games.length === 0) return { ...own, points: 0 };
  if (forfeitsMatch(games, side)) return { ...own, points: tariff.forfeitPoints };
  const byOutcome = [tariff.lossPoints, tariff.drawPoints, tariff.winPoints];
  return { ...own, points: byOutcome[1 + Math.sign(own.halves - other.halves)] };
}

/** The first-named team starts on boards 1 and 3, the other on board 2. Boards count from 0. */
export const starterOn = (board: number): number => board % 2;
