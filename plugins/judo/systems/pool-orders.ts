// The order of a pool's contests, by draw number with white first: JudoShiai's and the German lists'.

import { upTo } from 'agon/sdk';
import type { Settings } from '../settings';
import type { TableRow } from './table';

export const LARGEST_POOL = 7;

const JUDOSHIAI: Readonly<Record<number, string>> = {
  2: '12',
  3: '12 13 23',
  4: '12 34 13 24 14 23',
  5: '45 12 34 15 23 14 35 24 13 25',
  6: '12 35 24 16 45 23 46 25 34 15 36 14 56 13 26',
  7: '12 35 24 16 37 45 23 46 17 25 67 34 15 36 27 14 56 47 26 13 57',
};

const GERMAN: Readonly<Record<number, string>> = {
  ...JUDOSHIAI,
  3: '13 12 23',
  4: '13 24 14 23 12 34',
  5: '14 25 13 24 35 12 34 15 23 45',
};

/** Whose turn it is, by pools and head count, wherever the pools do not simply take turns. */
const TURNS: Readonly<Partial<Record<string, string>>> = {
  '2 7': 'AABAABAAB',
  '2 9': 'AABAABABAABAABAB',
  '2 11': 'ABABABABABABAABAABAABAABA',
  '4 9': 'ABACAD',
  '4 10': 'ABABCABD',
  '4 11': 'ABCABCDABC',
  '4 13': 'ABCADBACDABCADA',
  '4 14': 'ABCABDABCABDABCABD',
  '4 15': 'ABCABCDABCABCDABCABCD',
  '4 17': 'ABCDABCABDACDABACADABCACDABD',
  '4 18': 'ABCDABCABDABCABDABCABDABCABDABCD',
  '4 19': 'ABCDABCDABCABCDABCABCDABCABCDABCABCD',
};

/** Pairs of positions in the pool, from 0. */
export function poolOrder(size: number, style: Settings['poolOrder']): number[][] {
  const order = (style === 'german' ? GERMAN : JUDOSHIAI)[size];
  return order?.split(' ').map((pair) => [...pair].map((digit) => Number(digit) - 1)) ?? [];
}

/** Pools take consecutive lines, the earlier being the larger. Two German ones take odd and even. */
export function poolLines(count: number, pools: number, style: Settings['poolOrder']): number[][] {
  if (style === 'german' && pools === 2)
    return [0, 1].map((pool) => upTo(count).filter((line) => line % 2 === pool));
  const lines = upTo(count);
  return upTo(pools).map((pool) => lines.splice(0, Math.ceil(lines.length / (pools - pool))));
}

export function poolRows(pools: readonly number[][], style: Settings['poolOrder']): TableRow[] {
  const count = pools.flat().length;
  // The German list for two pools of three has each in the usual order.
  const ownStyle = pools.length === 2 && count === 6 ? 'judoshiai' : style;
  const waiting = pools.map((lines, pool) =>
    poolOrder(lines.length, ownStyle).map((pair) => ({
      feeds: pair.map((at) => `P${lines[at] + 1}`),
      pool,
    })),
  );
  const turns = style === 'german' ? undefined : TURNS[`${pools.length} ${count}`];
  if (turns) return [...turns].flatMap((letter) => waiting['ABCD'.indexOf(letter)].splice(0, 1));
  return upTo(waiting[0].length).flatMap((turn) => waiting.flatMap((rows) => rows[turn] ?? []));
}
