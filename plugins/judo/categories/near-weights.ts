// Children's pools: runs of three to five in the order of weight, as alike as they can be.

const [FEWEST, BEST, MOST] = [3, 4, 5];
/** A pool whose heaviest is more than this share above its lightest is pointed out. */
export const WIDE_SPREAD = 0.1;

export function spreadOf(weights: readonly number[]): number {
  return Math.max(...weights) / Math.min(...weights) - 1;
}

interface Cut {
  readonly sizes: readonly number[];
  readonly cost: number;
}

/** The cheapest way to cut `count` in a row, where `add` gives the cost with one more run. */
function cheapest(count: number, add: (cost: number, from: number, to: number) => number): Cut {
  const best: Cut[] = [{ sizes: [], cost: 0 }];
  for (let end = 1; end <= count; end++) {
    best[end] = { sizes: [], cost: Infinity };
    for (let size = FEWEST; size <= Math.min(MOST, end); size++) {
      const before = best[end - size];
      const cost = add(before.cost, end - size, end);
      if (cost < best[end].cost) best[end] = { sizes: [...before.sizes, size], cost };
    }
  }
  return best[count];
}

/** The pools' sizes for rising weights: the least largest spread, then the most pools of four. */
export function nearWeightPools(weights: readonly number[]): readonly number[] {
  if (weights.length < FEWEST) return weights.length > 0 ? [weights.length] : [];
  const spread = (from: number, to: number): number => weights[to - 1] / weights[from] - 1;
  const least = cheapest(weights.length, (cost, from, to) => Math.max(cost, spread(from, to))).cost;
  return cheapest(weights.length, (cost, from, to) =>
    spread(from, to) > least ? Infinity : cost + Math.abs(to - from - BEST) + spread(from, to),
  ).sizes;
}
