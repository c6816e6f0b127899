// How many rounds a discipline needs for its field.

import type { Discipline } from './rule-set';

const MOST_LATER_ROUNDS = 4;

/**
 * How many go on from each round but the last. Times compare across heats, so the best go straight
 * to the final. Places do not, so about half of the field goes on until it fits the final.
 */
export function advanceFor({ measure }: Discipline, starters: number, finalists: number): number[] {
  if (measure === 'score' || starters <= finalists) return [];
  if (measure === 'time') return [finalists];
  const advance = [finalists];
  while (2 * advance[0] < starters && advance.length < MOST_LATER_ROUNDS)
    advance.unshift(2 * advance[0]);
  return advance;
}
