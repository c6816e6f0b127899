import { seededRandom } from '../../kernel/random';
import { leastAddedCost } from './bounds';
import { designFor } from './designs';
import { planSeating } from './plan';

const upTo = (count) => [...Array(count).keys()];

const RULES = [{ kind: 'partners' }, { kind: 'oddTurns' }, { kind: 'opponents' }];

function problemOf(headcount, rounds, tables, usualSize = 2) {
  const people = upTo(headcount);
  const open = upTo(rounds).map((at) => ({ number: at + 1, people, tables, usualSize }));
  return { headcount, rules: RULES, kept: [], open };
}

const doubles = (headcount, rounds) =>
  problemOf(headcount, rounds, Array(Math.floor(headcount / 4)).fill([2, 2]));

/** How often each pair were partners and opponents, and each person on an odd side. */
function timesIn(plan) {
  const times = { partners: {}, odd: {}, opponents: {} };
  const note = (kind, key) => (times[kind][key] = (times[kind][key] ?? 0) + 1);
  for (const { tables, usualSize } of plan) {
    for (const table of tables) {
      for (const side of table) {
        for (const one of side) {
          if (side.length !== usualSize) note('odd', one);
          for (const other of table.flat().filter((person) => person > one)) {
            note(side.includes(other) ? 'partners' : 'opponents', [one, other]);
          }
        }
      }
    }
  }
  return Object.values(times).map((counts) => Object.values(counts));
}

/** The rules in their strict order, as one number. */
function gradeOf(plan) {
  const [partners, odd, opponents] = timesIn(plan);
  const total = (counts, price) => counts.reduce((sum, times) => sum + price(times), 0);
  const square = (times) => times * times;
  return (
    total(partners, (times) => times - 1) * 1e6 +
    total(odd, square) * 1e3 +
    total(opponents, square)
  );
}

function choices(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, at) =>
    choices(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

/** Every plan for one table with fair rests; the first round is any one of its kind. */
function bestByBruteForce({ headcount, open }) {
  const [[first, second]] = open[0].tables;
  const without = (taken) => upTo(headcount).filter((person) => !taken.includes(person));
  const rounds = choices(upTo(headcount), first).flatMap((side) =>
    choices(without(side), second)
      .filter((others) => first !== second || side[0] < others[0])
      .map((others) => ({
        tables: [[side, others]],
        resting: without([...side, ...others]),
        usualSize: open[0].usualSize,
      })),
  );
  const extend = (plan) => {
    const resting = plan.flatMap((round) => round.resting);
    const rests = upTo(headcount).map((one) => resting.filter((other) => other === one).length);
    if (Math.max(...rests) - Math.min(...rests) > 1) return Infinity;
    if (plan.length === open.length) return gradeOf(plan);
    return Math.min(...rounds.map((round) => extend([...plan, round])));
  };
  return extend([rounds[0]]);
}

it.each([
  [5, 4, [2, 2], 2],
  [6, 4, [2, 2], 2],
  [7, 3, [2, 2], 2],
  [5, 4, [3, 2], 2],
  [5, 4, [3, 2], 3],
  [6, 4, [3, 3], 3],
  [7, 3, [3, 3], 3],
])('seats %i people for %i rounds at %j as well as brute force', (people, rounds, table, usual) => {
  const problem = problemOf(people, rounds, [table], usual);
  const plan = planSeating(problem, seededRandom(1));
  expect(gradeOf(plan)).toBe(bestByBruteForce(problem));
  expect(leastAddedCost(problem)[0]).toBeLessThanOrEqual(Math.floor(gradeOf(plan) / 1e6));
});

it.each([4, 5, 8, 9, 12, 13, 16, 17])('finds a whist plan for %i people', (people) => {
  const plan = planSeating(doubles(people, people - 1 + (people % 4)), seededRandom(people));
  const [partners, , opponents] = timesIn(plan);
  const pairs = (people * (people - 1)) / 2;
  expect(partners).toEqual(Array(pairs).fill(1));
  expect(opponents).toEqual(Array(pairs).fill(2));
});

it('repeats no opponent of 16 people in 7 rounds, the most that counting allows', () => {
  const [partners, , opponents] = timesIn(planSeating(doubles(16, 7), seededRandom(1)));
  expect(Math.max(...partners, ...opponents)).toBe(1);
});

it('bounds what open rounds must add to kept ones', () => {
  const table = [upTo(2), [2, 3]];
  const kept = [{ number: 1, tables: [table], resting: [], usualSize: 2 }];
  const { open } = doubles(4, 4);
  // Four of the six pairs have not been partners, and three rounds need six.
  expect(leastAddedCost({ headcount: 4, rules: RULES, kept, open: open.slice(1) })[0]).toBe(2);
});

it('repeats no partner of 18 people in 8 rounds of three against three', () => {
  const plan = planSeating(problemOf(18, 8, Array(3).fill([3, 3]), 3), seededRandom(1));
  expect(Math.max(...timesIn(plan)[0])).toBe(1);
});

it.each([
  [16, 5],
  [20, 5],
  [24, 7],
  [28, 9],
  [32, 10],
  [36, 9],
  [40, 13],
  [48, 5],
  [56, 7],
  [64, 21],
  [80, 25],
  [108, 27],
  [144, 45],
])('knows a design for %i people in %i rounds of four', (people, rounds) => {
  const design = designFor(people, 4, 200);
  expect(design).toHaveLength(rounds);
  for (const round of design) expect(round.flat().sort((a, b) => a - b)).toEqual(upTo(people));
  const plan = design.map((sides) => ({ tables: sides.map((side) => [side]), usualSize: 4 }));
  expect(Math.max(...timesIn(plan)[0])).toBe(1);
});

it('keeps groups apart within a whist plan cut short', () => {
  const groups = [0, 0, 0, 1, 1, 1, -1, -1, -1, -1, -1, -1];
  const rules = [{ kind: 'partners' }, { kind: 'apart', groupings: [groups], pairs: [[6, 7]] }];
  const plan = planSeating({ ...doubles(12, 8), rules }, seededRandom(1));
  const sides = plan.flatMap(({ tables }) => tables.flat());
  expect(Math.max(...timesIn(plan)[0])).toBe(1);
  expect(sides.filter(([a, b]) => groups[a] >= 0 && groups[a] === groups[b])).toEqual([]);
  expect(sides.filter((side) => side.includes(6) && side.includes(7))).toEqual([]);
});
