// Deals a ranked list into pools by the snake, keeping those of one club or nation apart.

/** What an item shares with those that it should not meet, such as its club. Empty is nothing. */
export type Affiliation<Item> = (item: Item) => string;

/** The pool, from 0, of the item with this rank, from 0. */
export function snakePool(rank: number, pools: number): number {
  const column = rank % pools;
  return Math.floor(rank / pools) % 2 === 0 ? column : pools - 1 - column;
}

/** Pools by level: the best together in the first, and larger pools before smaller. */
export function blockPools<Item>(ranked: readonly Item[], pools: number): Item[][] {
  const [size, larger] = [Math.floor(ranked.length / pools), ranked.length % pools];
  const start = (pool: number): number => pool * size + Math.min(pool, larger);
  return Array.from({ length: pools }, (_, pool) => ranked.slice(start(pool), start(pool + 1)));
}

/** How many of each affiliation each pool has. One held by n may be in a pool ceil(n / pools) times. */
class Tally {
  private readonly limits = new Map<string, number>();
  private readonly counts: Map<string, number>[];

  constructor(
    readonly values: readonly string[],
    pools: number,
  ) {
    for (const value of values) this.limits.set(value, (this.limits.get(value) ?? 0) + 1);
    for (const [value, held] of this.limits)
      this.limits.set(value, value ? Math.ceil(held / pools) : Infinity);
    this.counts = Array.from({ length: pools }, () => new Map());
  }

  /** Negative while the pool has room for more of this item's kind. */
  excess(item: number, pool: number): number {
    return (this.counts[pool].get(this.values[item]) ?? 0) - this.limits.get(this.values[item])!;
  }

  add(item: number, pool: number, count = 1): void {
    this.counts[pool].set(
      this.values[item],
      (this.counts[pool].get(this.values[item]) ?? 0) + count,
    );
  }

  /** By how much conflicts change if two items of different pools change places. */
  change(first: number, from: number, second: number, to: number): number {
    if (this.values[first] === this.values[second]) return 0;
    const move = (item: number, old: number, next: number): number =>
      Number(this.excess(item, next) >= 0) - Number(this.excess(item, old) > 0);
    return move(first, from, to) + move(second, to, from);
  }
}

/** Each slot of the snake takes the best who fits; criteria are dropped from the last until one does. */
function walkSnake(size: number, pools: number, tallies: readonly Tally[]): number[] {
  const waiting = Array.from({ length: size }, (_, item) => item);
  const poolOf: number[] = [];
  for (let slot = 0; slot < size; slot++) {
    const pool = snakePool(slot, pools);
    let at = -1;
    for (let kept = tallies.length; at < 0; kept--) {
      at = waiting.findIndex((item) =>
        tallies.slice(0, kept).every((tally) => tally.excess(item, pool) < 0),
      );
    }
    const [item] = waiting.splice(at, 1);
    poolOf[item] = pool;
    for (const tally of tallies) tally.add(item, pool);
  }
  return poolOf;
}

/** The swap that lowers conflicts over the least distance in rank, lowest in the list first. */
function nextSwap(
  poolOf: readonly number[],
  pools: number,
  tallies: readonly Tally[],
): [number, number] | null {
  if (tallies.every((tally) => poolOf.every((pool, item) => tally.excess(item, pool) <= 0)))
    return null;
  for (let distance = 1; distance < poolOf.length; distance++) {
    // The heads of the pools never move.
    for (let first = poolOf.length - 1 - distance; first >= pools; first--) {
      const second = first + distance;
      if (poolOf[first] === poolOf[second]) continue;
      const change = tallies.reduce(
        (sum, tally) => sum || tally.change(first, poolOf[first], second, poolOf[second]),
        0,
      );
      if (change < 0) return [first, second];
    }
  }
  return null;
}

/**
 * Pools whose sizes differ by at most one, each in rank order. Affiliations come most important first.
 * @example snakePools(ranked, 4, [(entrant) => fold(entrant.club)])
 */
export function snakePools<Item>(
  ranked: readonly Item[],
  pools: number,
  affiliations: readonly Affiliation<Item>[] = [],
): Item[][] {
  const tallies = affiliations.map((of) => new Tally(ranked.map(of), pools));
  const poolOf = walkSnake(ranked.length, pools, tallies);
  for (let swap; (swap = nextSwap(poolOf, pools, tallies));) {
    const [first, second] = swap;
    for (const tally of tallies) for (const item of swap) tally.add(item, poolOf[item], -1);
    [poolOf[first], poolOf[second]] = [poolOf[second], poolOf[first]];
    for (const tally of tallies) for (const item of swap) tally.add(item, poolOf[item]);
  }
  return Array.from({ length: pools }, (_, pool) =>
    ranked.filter((_, item) => poolOf[item] === pool),
  );
}

/** Those of one affiliation in one pool, where they are more than an even spread would give. */
export interface Crowd<Item> {
  readonly pool: number;
  readonly value: string;
  readonly members: readonly Item[];
  readonly excess: number;
}

/** Where a pool has more of one club or nation than an even spread would give it. */
export function crowdsIn<Item>(
  pools: readonly (readonly Item[])[],
  of: Affiliation<Item>,
): Crowd<Item>[] {
  const all = pools.flat().map(of);
  return pools.flatMap((items, pool) =>
    [...new Set(items.map(of))].filter(Boolean).flatMap((value) => {
      const members = items.filter((item) => of(item) === value);
      const excess =
        members.length - Math.ceil(all.filter((other) => other === value).length / pools.length);
      return excess > 0 ? { pool, value, members, excess } : [];
    }),
  );
}
