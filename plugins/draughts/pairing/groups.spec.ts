import fc from 'fast-check';
import { seededRandom } from 'agon/sdk';
import { colourClaim } from './colours';
import { chooseBye, pairGroups, pairInside } from './groups';
import { chooseLeavers, leaversByMatching } from './leavers';
import { isPairable, obstacleIn, without } from './pairable';

const seat = (id, more = {}) => ({
  id,
  number: id,
  score: 0,
  values: {},
  met: new Set<number>(),
  colours: [],
  floats: [],
  hadBye: false,
  ...more,
});

function field(size, met) {
  const seats = Array.from({ length: size }, (_, at) => seat(at + 1));
  for (const [a, b] of met) {
    seats[a - 1].met.add(b);
    seats[b - 1].met.add(a);
  }
  return seats;
}

/** Tries every pairing; an odd field tries every bye. */
function bruteForce([first, ...rest], byes = (rest.length + 1) % 2) {
  if (!first) return true;
  if (byes > 0 && bruteForce(rest, 0)) return true;
  return rest.some((other) => !first.met.has(other.id) && bruteForce(without(rest, other), byes));
}

const fields = fc
  .tuple(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 20, max: 85 }), fc.nat())
  .map(([size, density, seed]) => {
    const random = seededRandom(seed);
    const met = [];
    for (let a = 1; a <= size; a++)
      for (let b = a + 1; b <= size; b++) if (random.int(1, 100) <= density) met.push([a, b]);
    return field(size, met)
      .map((one) => ({
        ...one,
        score: random.int(0, 3),
        hadBye: random.int(0, 1) === 1,
        floats: [random.pick(['up', 'down', null])],
      }))
      .sort((a, b) => b.score - a.score);
  });

it('finds a legal pairing exactly when brute force does, and otherwise a true obstacle', () => {
  const seen = { paired: 0, refused: 0 };
  fc.assert(
    fc.property(fields, (all) => {
      const bye = all.length % 2 ? chooseBye(all.toReversed()) : null;
      const seats = without(all, bye?.seat);
      expect(isPairable(seats)).toBe(bruteForce(all));
      if (isPairable(seats)) {
        seen.paired++;
        const pairs = pairGroups(seats).map((pair) => pair.seats);
        expect(
          pairs
            .flat()
            .map(({ id }) => id)
            .sort(),
        ).toEqual(seats.map(({ id }) => id).sort());
        expect(pairs.filter(([a, b]) => a.met.has(b.id))).toEqual([]);
        const fresh = all.findLast((one) => !one.hadBye && bruteForce(without(all, one)));
        if (bye && fresh) expect(bye.seat).toBe(fresh);
        return;
      }
      seen.refused++;
      const { circles, outlets } = obstacleIn(all);
      expect(circles.length).toBeGreaterThan(outlets.length + (all.length % 2));
      for (const circle of circles) {
        expect(circle.length % 2).toBe(1);
        const others = without(all, ...circle, ...outlets);
        expect(circle.every((one) => others.every(({ id }) => one.met.has(id)))).toBe(true);
      }
    }),
    { numRuns: 1500 },
  );
  expect(Math.min(seen.paired, seen.refused)).toBeGreaterThan(100);
});

it('finds the same leavers by matching as by trying the sets in order', () => {
  fc.assert(
    fc.property(fields, fc.nat(10), (all, cut) => {
      fc.pre(isPairable(all));
      const seats = all.map((one) => ({ ...one, floats: [] }));
      const [members, below] = [seats.slice(0, cut), seats.slice(cut)];
      expect(leaversByMatching(members.toReversed(), below)).toEqual(chooseLeavers(members, below));
    }),
    { numRuns: 400 },
  );
});

it('lets eight leave a group of a hundred for eight below who have all met', () => {
  const below = [101, 102, 103, 104, 105, 106, 107, 108];
  const seats = field(
    108,
    below.flatMap((a) => below.filter((b) => b > a).map((b) => [a, b])),
  );
  const leavers = chooseLeavers(seats.slice(0, 100), seats.slice(100));
  expect(leavers.map(({ id }) => id)).toEqual([100, 99, 98, 97, 96, 95, 94, 93]);
});

it('pairs a group of twelve around its earlier meetings', () => {
  const met = '1-7 1-12 2-12 3-5 3-6 3-7 4-5 5-9 6-9 6-11 6-12 10-11';
  const seats = field(
    12,
    met.split(' ').map((pair) => pair.split('-').map(Number)),
  );
  const pairs = pairInside(seats).map((pair) => pair.seats.map(({ id }) => id).join('-'));
  expect(pairs.join(' ')).toBe('1-8 2-7 3-9 4-10 5-6 11-12');
});

it.each([
  ['wwbw', 'bbww', 7, 'run'],
  ['bbw', 'wwb', 7, 'balance'],
  ['wb', 'wb', 1, 'alternate'],
  ['wbww', 'bww', 7, 'alternate'],
  ['wwbww', 'bbbww', 1, 'history'],
  ['', '', 1, 'number'],
])(
  'with %s as number 7 against %s as number 1, gives White to %i',
  (seventh, first, white, rule) => {
    const claim = colourClaim(seat(7, { colours: [...seventh] }), seat(1, { colours: [...first] }));
    expect([claim.colour === 'w' ? claim.seat.id : 8 - claim.seat.id, claim.rule]).toEqual([
      white,
      rule,
    ]);
  },
);
