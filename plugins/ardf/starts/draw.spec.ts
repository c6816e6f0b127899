import { groupBy, seededRandom } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import fc from 'fast-check';
import ardf from '../index';
import { runsOf } from '../race/runs';
import { Settings } from '../settings';
import { championshipDraw, keptApart } from './championship';
import { standardDraw } from './standard';

it('keeps both capacities and the order of hints', () => {
  const starter = fc.record({ lane: fc.constantFrom('A', 'B', 'C'), wish: fc.nat(3) });
  const options = fc.record({
    perCategory: fc.integer({ min: 1, max: 3 }),
    perSlot: fc.integer({ min: 1, max: 6 }),
    spread: fc.constantFrom('first', 'all'),
  });
  fc.assert(
    fc.property(
      fc.array(starter, { minLength: 1, maxLength: 40 }),
      options,
      fc.nat(),
      (given, chosen, seed) => {
        const starters = given.map((each, id) => ({ ...each, id, club: '' }));
        const slots = standardDraw(starters, { ...new Settings(), ...chosen }, seededRandom(seed));
        const fullest = (key) =>
          Math.max(...[...groupBy(starters, key).values()].map(({ length }) => length));
        expect(slots.size).toBe(starters.length);
        expect(fullest(({ id }) => slots.get(id))).toBeLessThanOrEqual(chosen.perSlot);
        expect(fullest(({ id, lane }) => lane + slots.get(id))).toBeLessThanOrEqual(
          chosen.perCategory,
        );
        const reversed = (a, b) =>
          a.lane === b.lane && a.wish && a.wish < b.wish && slots.get(a.id) > slots.get(b.id);
        expect(starters.filter((a) => starters.some((b) => reversed(a, b)))).toEqual([]);
      },
    ),
  );
});

it('never starts compatriots in a row at a championship', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), fc.nat(), (countries, seed) => {
      const starters = Array.from({ length: countries * 3 }, (_, id) => ({
        id,
        lane: 'A',
        club: `C${id % countries}`,
        wish: Math.floor(id / countries) + 1,
      }));
      const slots = championshipDraw(starters, new Settings(), seededRandom(seed));
      const order = starters.toSorted((a, b) => slots.get(a.id) - slots.get(b.id));
      expect(order.map(({ id }) => slots.get(id))).toEqual([...order.keys()]);
      expect(order.filter(({ club }, at) => club === order[at + 1]?.club)).toEqual([]);
    }),
  );
});

it('moves an earlier runner between the last two', () => {
  const order = keptApart([...'BCAA'].map((club, id) => ({ id, club, lane: '' })));
  expect(order.map(({ club }) => club).join('')).toBe('BACA');
});

it('keeps typed starts and fixed slots, and gives a late entry a free slot', () => {
  const event = newEvent(ardf);
  event.add([
    { name: 'A', fixedStart: '10:00' },
    { name: 'B', startWish: '*4' },
    'C',
    { name: 'D', category: 'HLP' },
  ]);
  event.draw();
  event.draw({ rounds: [1], entryIds: event.add(['Late']) });
  expect(runsOf(event.stage).map(({ start }) => (start - 36_000) / 300)).toEqual([0, 3, 1, 2]);
});

it('refuses two of a country in one start group', () => {
  const event = newEvent(ardf, { settings: { drawMode: 'championship' } });
  event.add(['A', 'B'].map((name) => ({ name, club: 'CZE', startWish: '1' })));
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['starts.sameGroup']);
});
