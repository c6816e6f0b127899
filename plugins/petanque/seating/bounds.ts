// Costs that no plan can beat, found by counting. A search that reaches them may stop.

import { sum } from './problem';
import type { Cost, SeatedRound, SeatedTable, SeatingProblem } from './problem';

export type Pair = readonly [number, number];

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

function pairsOf<Item>(items: readonly Item[]): (readonly [Item, Item])[] {
  return items.flatMap((one, at) => items.slice(at + 1).map((other) => [one, other] as const));
}

export const partnersAt = (table: SeatedTable): Pair[] => table.flatMap((side) => pairsOf(side));

export const opponentsAt = (table: SeatedTable): Pair[] =>
  pairsOf(table).flatMap(([side, others]) =>
    side.flatMap((one) => others.map((other): Pair => [one, other])),
  );

export const onOddSides = ({ tables, usualSize }: SeatedRound): number[] =>
  tables.flatMap((table) => table.filter((side) => side.length !== usualSize).flat());

/** The same for both orders of a pair. */
export const pairKey = ([one, other]: Pair): string =>
  one < other ? `${one} ${other}` : `${other} ${one}`;

function tally<Key>(keys: readonly Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/**
 * Adds `extra` turns to `holders`, always to one who has the fewest, and returns the sum of what
 * each cost. `held` lists the turns of those who have some already.
 */
function cheapest(
  holders: number,
  held: readonly number[],
  extra: number,
  price: (turns: number) => number,
): number {
  const holdersAt = tally(held);
  let lowest = holders - held.length;
  let cost = 0;
  for (let turns = 0, left = extra; left > 0; turns++) {
    const added = Math.min(left, lowest);
    cost += added * price(turns);
    left -= added;
    lowest += holdersAt.get(turns + 1) ?? 0;
  }
  return cost;
}

/** What the open rounds must add to the cost of the kept ones. */
export function leastAddedCost({ kept, open }: SeatingProblem): Cost {
  const people = new Set(open.flatMap((round) => round.people));
  const pairs = pairsAmong(people.size);
  const keptTables = kept.flatMap((round) => round.tables);
  const held = (met: readonly Pair[]): number[] => [
    ...tally(met.filter((pair) => pair.every((one) => people.has(one))).map(pairKey)).values(),
  ];
  const tables = open.flatMap((round) => round.tables);
  const newPartners = sum(tables.flat().map(pairsAmong));
  const newOpponents = sum(tables.map((sizes) => pairsAmong(sum(sizes)))) - newPartners;
  const newOdd = sum(
    open.flatMap((round) => round.tables.flat().filter((size) => size !== round.usualSize)),
  );
  const heldOdd = tally(kept.flatMap(onOddSides).filter((person) => people.has(person)));
  return {
    partners: cheapest(pairs, held(keptTables.flatMap(partnersAt)), newPartners, Math.sign),
    oddTurns: cheapest(people.size, [...heldOdd.values()], newOdd, (turns) => turns),
    opponents: cheapest(
      pairs,
      held(keptTables.flatMap(opponentsAt)),
      newOpponents,
      (turns) => turns,
    ),
  };
}
