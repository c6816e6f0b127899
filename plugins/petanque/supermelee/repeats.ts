// The pairs who are partners, or opponents, more than once.

import { pairKey } from '../seating/bounds';
import type { Pair } from '../seating/bounds';
import type { SeatedRound, SeatedTable } from '../seating/problem';

export interface Repeat {
  readonly pair: Pair;
  /** Two or more. */
  readonly rounds: readonly number[];
}

export function repeatsIn(
  plan: readonly SeatedRound[],
  pairsAt: (table: SeatedTable) => Pair[],
): Repeat[] {
  const meetings = new Map<string, Repeat>();
  for (const { number, tables } of plan.toSorted((first, second) => first.number - second.number)) {
    for (const pair of tables.flatMap(pairsAt)) {
      const key = pairKey(pair);
      meetings.set(key, { pair, rounds: [...(meetings.get(key)?.rounds ?? []), number] });
    }
  }
  return [...meetings.values()].filter(({ rounds }) => rounds.length > 1);
}

/** Every meeting after a pair's first is one repeat. */
export const countRepeats = (repeats: readonly Repeat[]): number =>
  repeats.reduce((count, { rounds }) => count + rounds.length - 1, 0);
