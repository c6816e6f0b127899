// Where to draw the lines through a field: the McMahon bar, and the limits of categories.

import { clamp } from './strength';

export const LOWEST_BAR = -10;

/** From three rounds to nine, after the McMahon chapter of the BGA organisers' handbook. */
const TOP_GROUP_SIZES = [
  [4, 8],
  [5, 10],
  [6, 12],
  [7, 15],
  [8, 18],
  [9, 22],
  [10, 26],
] as const;

/** Beyond the handbook's table: 2^rounds at most for short events, else its last line. */
export function topGroupSize(rounds: number): { min: number; max: number } {
  if (rounds < 3) return { min: rounds + 1, max: 2 ** rounds };
  const [min, max] = TOP_GROUP_SIZES[clamp(rounds, 3, 9) - 3];
  return { min, max };
}

/**
 * The rank of somebody present that gives a top group of the advised size, or the nearest to it.
 * Of several, an even group is best, as nobody is drawn down in round 1; then the middle size.
 */
export function suggestedBar(ranks: readonly number[], rounds: number): number | null {
  const { min, max } = topGroupSize(rounds);
  const faults = (bar: number): number => {
    const size = ranks.filter((rank) => rank >= bar).length;
    const outside = Math.max(0, min - size, size - max);
    return 1e6 * outside + 1e4 * (size % 2) + Math.abs(2 * size - min - max);
  };
  const bars = [...new Set(ranks.map((rank) => Math.max(rank, LOWEST_BAR)))];
  return bars.sort((a, b) => faults(a) - faults(b) || b - a)[0] ?? null;
}

/**
 * The weakest rank of each category but the last, so that the sum of the squared sizes is least.
 * It takes at least as many different ranks as categories.
 */
export function evenLimits(ranks: readonly number[], count: number): number[] {
  const steps = [...new Set(ranks)].sort((a, b) => b - a);
  const downTo = steps.map((step) => ranks.filter((rank) => rank >= step).length);
  // For each step, the best split of everyone down to it into the categories so far.
  let splits = downTo.map((size) => ({ cost: size ** 2, limits: [] as number[] }));
  for (let made = 1; made < count; made++) {
    const fewer = splits;
    splits = downTo.map((total, end) =>
      fewer.slice(0, end).reduce(
        (best, { cost, limits }, at) => {
          const own = cost + (total - downTo[at]) ** 2;
          return own < best.cost ? { cost: own, limits: [...limits, steps[at]] } : best;
        },
        { cost: Infinity, limits: [] },
      ),
    );
  }
  return splits.at(-1)?.limits ?? [];
}
