// What the seating search is asked, and what it answers. People are numbered from 0.

/** The people at one table, side by side. Those on one side are partners, the rest opponents. */
export type SeatedTable = readonly (readonly number[])[];

/** A round, or the part of one, whose seats are taken. */
export interface SeatedRound {
  readonly number: number;
  readonly tables: readonly SeatedTable[];
  readonly resting: readonly number[];
  /** A side of any other size is odd, and turns on odd sides are shared out evenly. */
  readonly usualSize: number;
}

/** A round to fill. Those of its people for whom the tables have no seat rest. */
export interface OpenRound {
  readonly number: number;
  readonly people: readonly number[];
  /** For each table, the sizes of its sides. */
  readonly tables: readonly (readonly number[])[];
  readonly usualSize: number;
}

export type Pair = readonly [number, number];

/** For each person a group's number, from 0, or `NO_GROUP`. */
export type Grouping = readonly number[];
/** In a `Grouping`, somebody who belongs to none. */
export const NO_GROUP = -1;

/** Each time on one side costs 1 for every group that two share, and 1 for each listing of the pair. */
export interface ApartRule {
  readonly kind: 'apart';
  readonly groupings?: readonly Grouping[];
  readonly pairs?: readonly Pair[];
}

/** Over each person and each group but their own, the times beside its members beyond `limit`. */
export interface VarietyRule {
  readonly kind: 'variety';
  readonly groups: Grouping;
  readonly limit: number;
}

/** A count to keep low. Only `apart` may be given more than once. */
export type SeatingRule =
  | ApartRule
  | VarietyRule
  /** Over all pairs, the times on one side beyond `allowed`, which is 1 unless given. */
  | { readonly kind: 'partners'; readonly allowed?: number }
  /** Over all people, t(t - 1) / 2 for t turns on an odd side: least when turns are even. */
  | { readonly kind: 'oddTurns' }
  /** Over all pairs, t(t - 1) / 2 for t meetings. It orders plans as the sum of squares does. */
  | { readonly kind: 'opponents' };

/** What `planSeating` is asked. People are numbered from 0. */
export interface SeatingProblem {
  readonly headcount: number;
  /** In strict order: a later one is never bought at the cost of an earlier. Fair rests come first. */
  readonly rules: readonly SeatingRule[];
  /** What stays as it is: before, after or within the open rounds. */
  readonly kept: readonly SeatedRound[];
  /** In the order of play. */
  readonly open: readonly OpenRound[];
}

/** One count for each rule. */
export type Cost = ArrayLike<number>;

/** By the first `depth` rules. */
export function isBetter(cost: Cost, other: Cost, depth: number): boolean {
  for (let rule = 0; rule < depth; rule++) {
    if (cost[rule] !== other[rule]) return cost[rule] < other[rule];
  }
  return false;
}

export const peopleIn = (round: SeatedRound): number[] => [
  ...round.tables.flat(2),
  ...round.resting,
];

/** Numbers the labels in the order in which they come. An empty one is no group. */
export function groupingOf(labels: readonly string[]): Grouping {
  const numbers = new Map([...new Set(labels)].filter(Boolean).map((label, at) => [label, at]));
  return labels.map((label) => numbers.get(label) ?? NO_GROUP);
}

/** Whether all rounds have the same people at the same tables. */
export function areAlike(open: readonly OpenRound[]): boolean {
  return new Set(open.map(({ people, tables }) => JSON.stringify([people, tables]))).size === 1;
}

/** Fills a round's tables from a queue; whoever is left in it rests. */
export function seatInOrder(round: OpenRound, queue: readonly number[]): SeatedRound {
  let next = 0;
  const tables = round.tables.map((sizes) =>
    sizes.map((size) => queue.slice(next, (next += size))),
  );
  return { number: round.number, usualSize: round.usualSize, tables, resting: queue.slice(next) };
}
