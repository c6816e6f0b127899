// Plans that follow from one base round, which a group turns into all the others. Most people
// stand on rings of the group's size and move along them; the few left over stay put. Searching
// one round in place of many finds the tight designs that a free search misses.

import type { Random } from '../../kernel/random';
import { sum, upTo } from '../figures';
import { Board } from './board';
import { leastAddedCost, pairsAmong } from './bounds';
import { areAlike, isBetter, seatInOrder } from './problem';
import type { OpenRound, SeatedRound, SeatingProblem, SeatingRule } from './problem';
import { Search } from './search';

const BASE_STEPS_PER_PERSON = 20_000;
const MOST_BASE_STEPS = 600_000;

const RULES: readonly SeatingRule[] = [{ kind: 'partners' }, { kind: 'opponents' }];

/** A group of odd order, acting on `count` points. */
interface Rings {
  readonly count: number;
  readonly order: number;
  /** The points from this one on stay put. */
  readonly moving: number;
}

/** The group is cyclic, except that nine people have a whist plan only over 3 × 3. */
function turn({ count, order, moving }: Rings, point: number, by: number): number {
  if (point >= moving) return point;
  if (count === 9)
    return ((Math.floor(point / 3) + Math.floor(by / 3)) % 3) * 3 + ((point + by) % 3);
  return point - (point % order) + ((point + by) % order);
}

/** For each pair, by `first * count + second`, one pair of its orbit. */
function orbitsOf(rings: Rings): Int32Array {
  const { count, order } = rings;
  const orbits = new Int32Array(count * count);
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) {
      if (orbits[first * count + second] > 0) continue;
      for (let by = 0; by < order; by++) {
        const pair = [turn(rings, first, by), turn(rings, second, by)];
        orbits[Math.min(...pair) * count + Math.max(...pair)] = first * count + second;
      }
    }
  }
  return orbits;
}

/**
 * Whist plans: 4k or 4k + 1 people two against two, on one ring. Each point beside its inverse
 * repeats no partner until every pair has been together, so the search starts there.
 */
function firstQueue(rings: Rings, random: Random): number[] {
  const { count, order, moving } = rings;
  if (moving > order) return random.shuffle(upTo(count));
  const inverses = upTo(order).map((x) => upTo(order).findIndex((y) => turn(rings, x, y) === 0));
  const pairs = inverses.flatMap((inverse, x) => (x < inverse ? [[x, inverse]] : []));
  return [...random.shuffle(pairs).flat(), 0, ...upTo(count).slice(order)];
}

function baseRound(round: OpenRound, rings: Rings, random: Random): number[] {
  const { count, order, moving } = rings;
  // Two who stay put would meet in every round, so they count as having met often.
  const fixed = upTo(count).slice(moving);
  const tables = upTo(4).flatMap(() => [[fixed], fixed.map((point) => [point])]);
  const met = fixed.length > 1 ? [{ ...round, tables, resting: [] }] : [];
  const orbits = orbitsOf(rings);
  const start = seatInOrder(round, firstQueue(rings, random));
  const base = { headcount: count, rules: RULES, kept: met };
  const board = new Board(base, [start], orbits);
  const [partners, opponents] = new Board(base, [], orbits).cost;
  const [, least] = leastAddedCost({ ...base, kept: [], open: upTo(order).map(() => round) });
  const goal = [partners, opponents + Math.ceil(least / order)];
  // A step costs more at larger tables.
  const steps =
    Math.min(count * BASE_STEPS_PER_PERSON, MOST_BASE_STEPS) /
    Math.max(1, pairsAmong(round.usualSize));
  const labels = upTo(count).map(() => '');
  const search = new Search(board, RULES, goal, labels, random, steps);
  RULES.forEach((_, rule) => search.improve(rule));
  return [...board.snapshot()];
}

/** One ring, on which a single rest goes round; or, where nobody rests, two. */
function ringsFor({ people, tables, usualSize }: OpenRound, rounds: number): Rings[] {
  const count = people.length;
  const rests = count - sum(tables.flat());
  const oddBelow = (limit: number): number => Math.floor((limit - 1) / 2) * 2 + 1;
  const one = { count, order: oddBelow(count), moving: oddBelow(count) };
  const half = oddBelow(Math.floor(count / 2));
  const two = { count, order: half, moving: 2 * half };
  if (tables.flat().some((size) => size !== usualSize) || rests > count % 2) return [];
  const hasRoom = rests === 0 && half >= rounds && count - two.moving <= tables.length;
  return hasRoom ? [two, one] : [one];
}

/**
 * The best such plan. Null unless the rounds are all alike with two sides to a table, nothing
 * is kept, and they are so many that people meet most of the others.
 */
export function seatInCycles(problem: SeatingProblem, random: Random): SeatedRound[] | null {
  const { headcount, kept, open } = problem;
  const [first] = open;
  const isTight = 4 * open.length * first.usualSize >= 3 * first.people.length;
  if (kept.length > 0 || first.tables.length === 0 || !isTight) return null;
  if (first.tables[0].length !== 2 || !areAlike(open)) return null;
  const boards = ringsFor(first, open.length).map((rings) => {
    const base = baseRound(first, rings, random);
    const people = random.shuffle(first.people);
    const turns = random.shuffle(upTo(rings.order));
    const queueOf = (at: number): number[] =>
      base.map((point) => people[turn(rings, point, turns[at % rings.order])]);
    return new Board(
      { headcount, rules: RULES, kept },
      open.map((round, at) => seatInOrder(round, queueOf(at))),
    );
  });
  if (boards.length === 0) return null;
  return boards
    .reduce((best, board) => (isBetter(board.cost, best.cost, RULES.length) ? board : best))
    .plan();
}
