// The four figures that rank a fencer after pools.

import { fraction } from 'agon/sdk';
import type { Exact } from 'agon/sdk';
import type { BoutResult } from '../fields';

export interface Tally {
  readonly victories: number;
  readonly bouts: number;
  readonly scored: number;
  readonly received: number;
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const sum = (key: keyof Tally): number => tallies.reduce((total, each) => total + each[key], 0);
  return {
    victories: sum('victories'),
    bouts: sum('bouts'),
    scored: sum('scored'),
    received: sum('received'),
  };
}

export function boutTally({ hits, winner }: BoutResult, side: number): Tally {
  return {
    victories: Number(winner === side),
    bouts: 1,
    scored: hits[side],
    received: hits[1 - side],
  };
}

/** V/M, the indicator and hits scored, in the order in which they decide. */
export function keysOf({ victories, bouts, scored, received }: Tally): [Exact, number, number] {
  return [fraction(victories, bouts), scored - received, scored];
}
