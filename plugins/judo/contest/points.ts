// The points that a contest is worth in a pool, counted in halves.

import type { Bout } from '../fields';
import type { Settings } from '../settings';
import { SCORES } from './score';

/** For the winner, by ippon, waza-ari, yuko, and hantei or shido. `all` counts both sides' scores. */
export const POINT_SETS = {
  all: null,
  '10-7-5-1': [10, 7, 5, 1],
  '10-1-1-0': [10, 1, 1, 0],
  '100-10-1-h': [100, 10, 1, 0.5],
  '10-1-1-h': [10, 1, 1, 0.5],
  '10-3-1-1': [10, 3, 1, 1],
  '10-5-1-1': [10, 5, 1, 1],
} as const;

export function halfPoints(
  { sides, winner, golden }: Bout,
  side: number,
  { pointSet, goldenGivesOne }: Pick<Settings, 'pointSet' | 'goldenGivesOne'>,
): number {
  const [own, other] = [sides[side], sides[1 - side]];
  const worth = POINT_SETS[pointSet];
  if (golden && goldenGivesOne && winner === side) return 2;
  if (!worth) return 2 * Math.min(100, 100 * own.ippon + 10 * own.wazaAri + own.yuko);
  if (winner !== side) return 0;
  const highest = SCORES.findIndex((score) => own[score] > other[score]);
  return 2 * worth[highest < 0 ? SCORES.length : highest];
}
