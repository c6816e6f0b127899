// The pairs who are partners, or opponents, and in which rounds.

import { pairKey } from './bounds';
import type { Pair, SeatedRound, SeatedTable } from './problem';

/** Two people, and the rounds in which they meet. */
export interface Meetings {
  readonly pair: Pair;
  readonly rounds: readonly number[];
}

/**
 * Each pair that `pairsAt` finds in a plan, with the rounds in which it does.
 * @example meetingsIn(plan, partnersAt)
 */
export function meetingsIn(
  plan: readonly SeatedRound[],
  pairsAt: (table: SeatedTable) => Pair[],
): Meetings[] {
  const meetings = new Map<string, Meetings>();
  for (const { number, tables } of plan.toSorted((first, second) => first.number - second.number)) {
    for (const pair of tables.flatMap(pairsAt)) {
      const key = pairKey(pair);
      meetings.set(key, { pair, rounds: [...(meetings.get(key)?.rounds ?? []), number] });
    }
  }
  return [...meetings.values()];
}

/** Every meeting of a pair beyond those `allowed` is one repeat. */
export const countRepeats = (meetings: readonly Meetings[], allowed = 1): number =>
  meetings.reduce((count, { rounds }) => count + Math.max(0, rounds.length - allowed), 0);
