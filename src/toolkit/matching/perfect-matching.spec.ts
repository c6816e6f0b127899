import fc from 'fast-check';
import { auctionDuals } from './auction';
import { heaviestPerfectMatching, MAX_WEIGHT_SPREAD } from './perfect-matching';

/** Tries every partner for the first vertex left, remembering each set of vertices. */
function bruteForce(count, weigh) {
  const known = new Map<number, bigint | null>([[0, 0n]]);
  function best(left) {
    if (known.has(left)) return known.get(left);
    const first = 31 - Math.clz32(left & -left);
    let most = null;
    for (let second = first + 1; second < count; second++) {
      if (!(left & (1 << second)) || weigh(first, second) === null) continue;
      const rest = best(left ^ (1 << first) ^ (1 << second));
      const total = rest === null ? null : rest + BigInt(weigh(first, second));
      if (total !== null && (most === null || total > most)) most = total;
    }
    known.set(left, most);
    return most;
  }
  return best(2 ** count - 1);
}

function expectOptimal(count, weigh, optimum = bruteForce(count, weigh)) {
  const matching = heaviestPerfectMatching(count, weigh);
  expect(matching?.total ?? null).toBe(optimum);
  if (!matching) return;
  expect(matching.pairs.flat().sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
  expect(matching.pairs.reduce((sum, [a, b]) => sum + BigInt(weigh(a, b)), 0n)).toBe(optimum);
}

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const SIZE = 16;

describe('the heaviest perfect matching', () => {
  it.each([
    ['many ties', between(0, 2)],
    ['negative weights', between(-1000, 1000)],
    ['the widest spread', between(-MAX_WEIGHT_SPREAD / 2, MAX_WEIGHT_SPREAD / 2)],
    ['single units near 2^53', between(0, 9).map((units) => Number.MAX_SAFE_INTEGER - units)],
    [
      'tiers of very different size',
      listOf(between(0, 2), 3).map(([a, b, c]) => a * 5e14 + b * 1e11 + c),
    ],
    ['forbidden pairs', between(-60, 30).map((weight) => (weight < 0 ? null : weight))],
  ])('equals brute force with %s', (_, weight) => {
    fc.assert(
      fc.property(between(0, SIZE / 2), listOf(weight, SIZE * SIZE), (half, weights) =>
        expectOptimal(2 * half, (a, b) => weights[a * SIZE + b]),
      ),
      { numRuns: 150 },
    );
  });

  it('equals brute force on clustered points, whose odd clusters nest blossoms', () => {
    const coordinate = listOf(between(0, 2), 3).map(([a, b, c]) => a * 100 + b * 15 + c * 2);
    fc.assert(
      fc.property(listOf(listOf(coordinate, 2), SIZE), (points) => {
        const weights = points.map(([x, y]) =>
          points.map(([u, v]) => -Math.round(Math.hypot(x - u, y - v))),
        );
        expectOptimal(SIZE, (a, b) => weights[a][b]);
      }),
      { numRuns: 300 },
    );
  });

  it('pairs neighbours among 200 points on a line', () => {
    fc.assert(
      fc.property(listOf(between(0, 5000), 200), (points) => {
        const sorted = points.toSorted((a, b) => a - b);
        const optimum = sorted.reduce((sum, x, at) => sum + (at % 2 === 0 ? x : -x), 0);
        expectOptimal(200, (a, b) => -Math.abs(points[a] - points[b]), BigInt(optimum));
      }),
      { numRuns: 10 },
    );
  });

  // A bonus for each vertex moves every total alike, and makes the plain duals useless.
  it.each([
    ['all pairs allowed', Infinity],
    ['distant pairs forbidden', 2000],
  ])('pairs neighbours among 300 points with bonuses, %s', (_, reach) => {
    fc.assert(
      fc.property(listOf(between(0, 5000), 300), listOf(between(0, 1e9), 300), (points, bonus) => {
        const sorted = points.toSorted((a, b) => a - b);
        const gaps = sorted.map((x, at) => (at % 2 === 0 ? (sorted[at + 1] - x) ** 2 : 0));
        const optimum = gaps.reduce((sum, gap, at) => sum + bonus[at] - gap, 0);
        const weigh = (a, b) =>
          Math.abs(points[a] - points[b]) > reach
            ? null
            : bonus[a] + bonus[b] - (points[a] - points[b]) ** 2;
        expectOptimal(300, weigh, BigInt(optimum));
      }),
      { numRuns: 4 },
    );
  });

  it('gets whole, feasible duals from the auction, even where not all can be paired', () => {
    const cost = between(-40, 30).map((tier) => (tier < 0 ? Infinity : 2 * 3 ** tier));
    fc.assert(
      fc.property(listOf(cost, SIZE * SIZE), (cells) => {
        const at = (a, b) => (a === b ? Infinity : cells[Math.min(a, b) * SIZE + Math.max(a, b)]);
        const vertices = [...Array(SIZE).keys()];
        const costs = vertices.map((a) => Float64Array.from(vertices, (b) => at(a, b)));
        fc.pre(costs.every((row) => row.some(Number.isFinite)));
        const duals = auctionDuals(costs);
        fc.pre(duals !== null);
        expect(duals.every(Number.isSafeInteger)).toBe(true);
        expect(costs.every((row, a) => row.every((c, b) => duals[a] + duals[b] <= c))).toBe(true);
      }),
    );
  });

  it('finds none for an odd count, or two triangles with nothing between them', () => {
    expect(heaviestPerfectMatching(3, () => 1)).toBeNull();
    expect(heaviestPerfectMatching(6, (a, b) => (a < 3 === b < 3 ? 1 : null))).toBeNull();
  });

  it('refuses what it cannot add exactly', () => {
    expect(() => heaviestPerfectMatching(2, () => 0.5)).toThrow(RangeError);
    expect(() => heaviestPerfectMatching(4, (a) => a * MAX_WEIGHT_SPREAD)).toThrow(RangeError);
    const chain = (a, b) => (b - a > 1 ? null : (a % 2) * MAX_WEIGHT_SPREAD);
    expect(() => heaviestPerfectMatching(40, chain)).toThrow(RangeError);
  });
});
