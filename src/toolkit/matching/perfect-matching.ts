// The perfect matching of greatest total weight, exactly, by Edmonds' blossom method.
// Time is cubic at worst and memory quadratic: 18 MB of costs for 1,500 vertices.

import { AlternatingTree } from './alternating-tree';
import { auctionDuals } from './auction';
import { Blossoms, EXACT_LIMIT, NONE } from './blossoms';

/** A safe integer, or null where the two may not be matched. Asked once, with `first < second`. */
export type PairWeight = (first: number, second: number) => number | null;

/** Pairs that cover every vertex, and their total weight. */
export interface Matching {
  /** Each with its smaller vertex first, and in the order of those. */
  readonly pairs: readonly (readonly [number, number])[];
  readonly total: bigint;
}

/** The most by which two weights of one graph may differ. */
export const MAX_WEIGHT_SPREAD = EXACT_LIMIT / 2;

/** A pair costs twice what it lacks of the heaviest, so that every dual stays a whole number. */
function costsOf(count: number, weigh: PairWeight): { costs: Float64Array[]; heaviest: number } {
  const cells = new Float64Array(count * count);
  let heaviest = -Infinity;
  let lightest = Infinity;
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) {
      const weight = weigh(first, second);
      cells[first * count + second] = weight ?? -Infinity;
      if (weight === null) continue;
      if (!Number.isSafeInteger(weight)) throw new RangeError(`${weight} is not a safe integer`);
      if (weight > heaviest) heaviest = weight;
      if (weight < lightest) lightest = weight;
    }
  }
  if (heaviest - lightest > MAX_WEIGHT_SPREAD) {
    throw new RangeError(`Weights may differ by at most ${MAX_WEIGHT_SPREAD}`);
  }
  for (let first = 0; first < count; first++) {
    cells[first * count + first] = Infinity;
    for (let second = first + 1; second < count; second++) {
      const weight = cells[first * count + second];
      const cost = weight === -Infinity ? Infinity : 2 * (heaviest - weight);
      cells[first * count + second] = cost;
      cells[second * count + first] = cost;
    }
  }
  const costs = Array.from({ length: count }, (_, v) => cells.subarray(v * count, (v + 1) * count));
  return { costs, heaviest };
}

function least(row: Float64Array): number {
  let found = Infinity;
  for (let at = 0; at < row.length; at++) if (row[at] < found) found = row[at];
  return found;
}

/** Raises a vertex's dual until an edge is tight, and takes that edge if its other end is single. */
function matchGreedily({ dual, mate, costs }: Blossoms, vertex: number): void {
  const row = costs[vertex];
  let room = Infinity;
  let partner = NONE;
  for (let other = 0; other < row.length; other++) {
    const left = row[other] - dual[other];
    if (left < room || (left === room && mate[partner] !== NONE)) {
      room = left;
      partner = other;
    }
  }
  dual[vertex] = room;
  if (mate[partner] !== NONE) return;
  mate[vertex] = partner;
  mate[partner] = vertex;
}

/** A search from plain duals that needs more than this starts again from an auction's. */
const PLAIN_SCANS = 1000;

/** Each vertex's mate, starting from some feasible duals. */
function search(
  costs: readonly Float64Array[],
  duals: Float64Array,
  mostScans: number,
  progress?: (fraction: number) => void,
): Int32Array | 'impossible' | 'unfinished' {
  const blossoms = new Blossoms(costs);
  const { mate } = blossoms;
  blossoms.dual.set(duals);
  for (let vertex = 0; vertex < mate.length; vertex++) {
    if (mate[vertex] === NONE) matchGreedily(blossoms, vertex);
  }
  const tree = new AlternatingTree(blossoms);
  for (let vertex = 0; vertex < mate.length; vertex++) {
    if (mate[vertex] !== NONE) continue;
    if (tree.scans > mostScans) return 'unfinished';
    if (!tree.augmentFrom(vertex)) return 'impossible';
    progress?.(vertex / mate.length);
  }
  return mate;
}

/**
 * Pairs the vertices 0 to `count - 1`; null if they cannot all be paired. The same input gives the
 * same pairs. It throws a RangeError rather than round: where weights differ by more than
 * `MAX_WEIGHT_SPREAD`, or forbidden pairs force long chains of weights nearly that far apart.
 * @example heaviestPerfectMatching(4, (a, b) => (met(a, b) ? null : -Math.abs(score[a] - score[b])))
 */
export function heaviestPerfectMatching(
  count: number,
  weigh: PairWeight,
  progress?: (fraction: number) => void,
): Matching | null {
  if (count % 2 !== 0) return null;
  const { costs, heaviest } = costsOf(count, weigh);
  const plain = Float64Array.from(costs, (row) => least(row) / 2);
  if (plain.includes(Infinity)) return null;
  let mate = search(costs, plain, PLAIN_SCANS);
  if (mate === 'unfinished') mate = search(costs, auctionDuals(costs) ?? plain, Infinity, progress);
  if (typeof mate === 'string') return null;
  const pairs = [...mate.entries()].filter(([first, second]) => first < second);
  const weights = pairs.map(([first, second]) => BigInt(heaviest - costs[first][second] / 2));
  return { pairs, total: weights.reduce((sum, weight) => sum + weight, 0n) };
}
