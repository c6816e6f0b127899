// The snake parts entries by one club each. A pair may have two, and is parted by either.

import { sum } from 'agon/sdk';
import type { Competitor } from '../fields';
import { areClubmates } from '../strength';

type Pool = readonly Competitor[];

/** How many of a pool share a club with this entry, leaving out the one in this row. */
const matesIn = (pool: Pool, row: number, entrant: Competitor): number =>
  sum(pool.map((other, at) => Number(at !== row && areClubmates(entrant, other))));

/** Two pools and a row in which a swap leaves fewer clubmates: neighbours and low rows first. */
function nextSwap(pools: readonly Pool[]): [number, number, number] | null {
  const rows = Math.max(...pools.map(({ length }) => length));
  for (let distance = 1; distance < pools.length; distance++) {
    // The heads of the pools never move.
    for (let row = rows - 1; row > 0; row--) {
      for (let at = 0; at + distance < pools.length; at++) {
        const [left, right] = [pools[at], pools[at + distance]];
        if (row >= left.length || row >= right.length) continue;
        const now = matesIn(left, row, left[row]) + matesIn(right, row, right[row]);
        if (now > 0 && matesIn(left, row, right[row]) + matesIn(right, row, left[row]) < now)
          return [at, at + distance, row];
      }
    }
  }
  return null;
}

/** FFTT I.302. */
export function partMixedPairs(dealt: readonly Pool[]): Pool[] {
  const pools = dealt.map((pool) => [...pool]);
  for (let swap = nextSwap(pools); swap; swap = nextSwap(pools)) {
    const [left, right, row] = swap;
    [pools[left][row], pools[right][row]] = [pools[right][row], pools[left][row]];
  }
  return pools;
}
