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

export interface SeatingProblem {
  readonly headcount: number;
  /** What stays as it is: before, after or within the open rounds. */
  readonly kept: readonly SeatedRound[];
  /** In the order of play. */
  readonly open: readonly OpenRound[];
}

/** What a plan is judged by, in this strict order. Lower is better. */
export interface Cost {
  /** Over all pairs, the times on one side beyond the first. */
  readonly partners: number;
  /** Over all people, t(t - 1) / 2 for t turns on an odd side: least when turns are even. */
  readonly oddTurns: number;
  /** Over all pairs, t(t - 1) / 2 for t meetings. It orders plans as the sum of squares does. */
  readonly opponents: number;
}

export function isBetter(cost: Cost, other: Cost): boolean {
  if (cost.partners !== other.partners) return cost.partners < other.partners;
  if (cost.oddTurns !== other.oddTurns) return cost.oddTurns < other.oddTurns;
  return cost.opponents < other.opponents;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Fills a round's tables from a queue; whoever is left in it rests. */
export function seatInOrder(round: OpenRound, queue: readonly number[]): SeatedRound {
  let next = 0;
  const tables = round.tables.map((sizes) =>
    sizes.map((size) => queue.slice(next, (next += size))),
  );
  return { number: round.number, usualSize: round.usualSize, tables, resting: queue.slice(next) };
}
