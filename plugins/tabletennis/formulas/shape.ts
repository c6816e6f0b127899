// What a formula makes of a number of players. The formula editor runs this in the browser too.

import { sum, upTo } from 'agon/sdk/basics';

export const LARGEST_POOL = 12;
export const MOST_EXITS = 8;

export const KINDS = ['knockout', 'consolation', 'placement', 'double'] as const;
export type Kind = (typeof KINDS)[number];

export interface PoolPlan {
  readonly poolSize?: number;
  readonly poolCount?: number;
}

export interface Share {
  /** 0 takes all who remain. */
  readonly takes: number;
  readonly perPool: boolean;
}

export const hasPools = ({ poolSize, poolCount }: PoolPlan): boolean => !!(poolSize ?? poolCount);

/** The count asked for, or else the fewest pools that keep to the size, none of fewer than three. */
export function poolCount({ poolCount: count, poolSize = 4 }: PoolPlan, players: number): number {
  return count ?? Math.max(1, Math.min(Math.ceil(players / poolSize), Math.floor(players / 3)));
}

/** How many each exit takes of a list in which each player has this pool place, from 0. */
export function exitSizes(exits: readonly Share[], rows: readonly number[]): number[] {
  let start = 0;
  return exits.map(({ takes, perPool }) => {
    const left = rows.slice(start);
    const inRows = left.filter((row) => row < left[0] + takes).length;
    const size = takes === 0 ? left.length : perPool ? inRows : Math.min(takes, left.length);
    start += size;
    return size;
  });
}

export interface Shape {
  /** The size of each pool. */
  readonly pools: readonly number[];
  readonly exits: readonly number[];
  /** How many play in no bracket. */
  readonly out: number;
}

export function shapeOf(formula: PoolPlan & { exits: readonly Share[] }, players: number): Shape {
  if (!hasPools(formula)) return { pools: [], exits: [players], out: 0 };
  const count = poolCount(formula, players);
  const rows = upTo(players).map((at) => Math.floor(at / count));
  const exits = exitSizes(formula.exits, rows);
  return {
    pools: upTo(count).map((at) => Math.ceil((players - at) / count)),
    exits,
    out: players - sum(exits),
  };
}
