// Direct confrontation among players who are level on all earlier criteria.

import { gamesOf } from '../cards';
import type { Card, GameTurn } from '../cards';

/** The 1-0 and 0-1 games that a player really played against others of the set. */
export function decisiveGames(card: Card, tied: ReadonlySet<Card>, round: number): GameTurn[] {
  return gamesOf(card, round).filter(({ played, opponent, game }) => {
    const verdict = game.result?.verdict;
    return played && tied.has(opponent) && (verdict === 'white' || verdict === 'black');
  });
}

/** For each player, the positions of those whom they beat more often than they lost to. */
function victories(tied: readonly Card[], round: number): number[][] {
  const set = new Set(tied);
  return tied.map((card) => {
    const lead = new Map<Card, number>();
    for (const { opponent, points } of decisiveGames(card, set, round)) {
      lead.set(opponent, (lead.get(opponent) ?? 0) + (points === 1 ? 1 : -1));
    }
    return [...lead].filter(([, by]) => by > 0).map(([opponent]) => tied.indexOf(opponent));
  });
}

/** SDC: the number of players beaten, provided that every two of the set have a verdict. */
export function simpleConfrontation(tied: readonly Card[], round: number): number[] {
  const beaten = victories(tied, round);
  const complete = beaten.flat().length === (tied.length * (tied.length - 1)) / 2;
  return beaten.map((others) => (complete ? others.length : 0));
}

/** Whom each player stands above through a chain of wins. A cycle's members are level. */
function inferiors(beaten: readonly number[][]): number[][] {
  const reached = beaten.map((direct) => {
    const found = new Set(direct);
    for (const other of found) for (const next of beaten[other]) found.add(next);
    return found;
  });
  return reached.map((found, own) => [...found].filter((other) => !reached[other].has(own)));
}

/**
 * DC: places are filled from the last, each time by those who stand above nobody still unplaced
 * and are lowest on the later criteria.
 */
export function directConfrontation(
  tied: readonly Card[],
  round: number,
  laterOrder: (first: Card, second: Card) => number,
): number[] {
  const below = inferiors(victories(tied, round));
  const unplaced = new Set(tied.keys());
  const positions: number[] = [];
  while (unplaced.size > 0) {
    const ready = [...unplaced].filter((own) => !below[own].some((other) => unplaced.has(other)));
    const lowest = ready.reduce((low, at) => (laterOrder(tied[at], tied[low]) > 0 ? at : low));
    const placed = ready.filter((at) => laterOrder(tied[at], tied[lowest]) === 0);
    for (const at of placed) unplaced.delete(at);
    for (const at of placed) positions[at] = unplaced.size + 1;
  }
  const last = Math.max(...positions);
  return positions.map((position) => last - position);
}
