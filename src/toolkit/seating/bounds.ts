// Costs that no plan can beat, found by counting. A search that reaches them may stop.

import { sum } from '../figures';
import { NO_GROUP, peopleIn } from './problem';
import type { Grouping, OpenRound, Pair, SeatedRound, SeatedTable } from './problem';
import type { SeatingProblem, SeatingRule, VarietyRule } from './problem';

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

function pairsOf<Item>(items: readonly Item[]): (readonly [Item, Item])[] {
  return items.flatMap((one, at) => items.slice(at + 1).map((other) => [one, other] as const));
}

/** Every two who are on the same side of a table. */
export const partnersAt = (table: SeatedTable): Pair[] => table.flatMap((side) => pairsOf(side));

/** Every two who are on different sides of a table. */
export const opponentsAt = (table: SeatedTable): Pair[] =>
  pairsOf(table).flatMap(([side, others]) =>
    side.flatMap((one) => others.map((other): Pair => [one, other])),
  );

/** Those on a side that is not of the usual size. */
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
  for (let turns = 0, left = extra; left > 0 && holders > 0; turns++) {
    const added = Math.min(left, lowest);
    cost += added * price(turns);
    left -= added;
    lowest += holdersAt.get(turns + 1) ?? 0;
  }
  return cost;
}

/** The fewest pairs that share a side when this many people are spread over so many sides. */
export function forcedPairs(people: number, sides: number): number {
  if (people < 2 || sides < 1) return 0;
  const [each, larger] = [Math.floor(people / sides), people % sides];
  return larger * pairsAmong(each + 1) + (sides - larger) * pairsAmong(each);
}

const restsIn = ({ people, tables }: OpenRound): number => people.length - sum(tables.flat());

/** For each group in a round: how many of it must play, and the pairs of them that share a side. */
function crowdsIn(
  round: OpenRound,
  groups: Grouping,
): { group: number; playing: number; pairs: number }[] {
  const [rests, sides] = [restsIn(round), round.tables.flat().length];
  const sizes = tally(round.people.map((person) => groups[person]));
  sizes.delete(NO_GROUP);
  return [...sizes].map(([group, size]) => {
    const playing = Math.max(0, size - rests);
    return { group, playing, pairs: forcedPairs(playing, sides) };
  });
}

/** A side with more seats than the round before had sides holds two who were partners there. */
function repeatsOfNeighbours(open: readonly OpenRound[]): number {
  const forced = open.slice(1).map((round, at) => {
    const before = open[at];
    if (String(before.people) !== String(round.people)) return 0;
    const places = before.tables.flat().length + restsIn(before);
    return sum(round.tables.flat().map((size) => forcedPairs(size, places)));
  });
  return sum(forced);
}

/** A group's members must sit beside outsiders, each of whom has room for only `limit` of them. */
function leastMonotony({ kept, open }: SeatingProblem, { groups, limit }: VarietyRule): number {
  const people = [...new Set(open.flatMap((round) => round.people))];
  const had = tally(
    kept
      .flatMap((round) => round.tables.flatMap(partnersAt))
      .flatMap(([one, other]) => [`${one} ${groups[other]}`, `${other} ${groups[one]}`]),
  );
  const needed = new Map<number, number>();
  for (const round of open.filter(({ tables }) => tables.length > 0)) {
    const neighbours = Math.min(...round.tables.flat()) - 1;
    for (const { group, playing, pairs } of crowdsIn(round, groups)) {
      needed.set(group, (needed.get(group) ?? 0) + playing * neighbours - 2 * pairs);
    }
  }
  const roomFor = (group: number): number =>
    sum(
      people
        .filter((person) => groups[person] !== group)
        .map((person) => Math.max(0, limit - (had.get(`${person} ${group}`) ?? 0))),
    );
  return sum([...needed].map(([group, meetings]) => Math.max(0, meetings - roomFor(group))));
}

/**
 * For each rule, what the open rounds must add to the cost of the kept ones. The figure for
 * `variety` holds among the plans that keep each group as far apart as it can be.
 */
export function leastAddedCost(problem: SeatingProblem): number[] {
  const { kept, open, rules } = problem;
  const people = new Set(open.flatMap((round) => round.people));
  const pairs = pairsAmong(people.size);
  const keptTables = kept.flatMap((round) => round.tables);
  const held = (met: readonly Pair[]): number[] => [
    ...tally(met.filter((pair) => pair.every((one) => people.has(one))).map(pairKey)).values(),
  ];
  const tables = open.flatMap((round) => round.tables);
  const newPartners = sum(tables.flat().map(pairsAmong));
  const rising = (turns: number): number => turns;
  return rules.map((rule: SeatingRule): number => {
    switch (rule.kind) {
      case 'partners': {
        const { allowed = 1 } = rule;
        const price = (turns: number): number => Number(turns >= allowed);
        return Math.max(
          cheapest(pairs, held(keptTables.flatMap(partnersAt)), newPartners, price),
          allowed === 1 ? repeatsOfNeighbours(open) : 0,
        );
      }
      case 'opponents': {
        const added = sum(tables.map((sizes) => pairsAmong(sum(sizes)))) - newPartners;
        return cheapest(pairs, held(keptTables.flatMap(opponentsAt)), added, rising);
      }
      case 'oddTurns': {
        const odd = open.flatMap((round) =>
          round.tables.flat().filter((size) => size !== round.usualSize),
        );
        const had = tally(kept.flatMap(onOddSides).filter((person) => people.has(person)));
        return cheapest(people.size, [...had.values()], sum(odd), rising);
      }
      case 'apart': {
        const crowds = (rule.groupings ?? []).flatMap((groups) =>
          open.flatMap((round) => crowdsIn(round, groups)),
        );
        return sum(crowds.map((crowd) => crowd.pairs));
      }
      case 'variety':
        return leastMonotony(problem, rule);
    }
  });
}

/** For each rule, what no plan of the same people at the same tables can beat. */
export function leastCostOf(
  { headcount, rules }: Pick<SeatingProblem, 'headcount' | 'rules'>,
  plan: readonly SeatedRound[],
): number[] {
  const open = plan.map((round) => ({
    ...round,
    people: peopleIn(round).sort((first, second) => first - second),
    tables: round.tables.map((table) => table.map((side) => side.length)),
  }));
  return leastAddedCost({ headcount, rules, kept: [], open });
}
