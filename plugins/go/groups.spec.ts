import fc from 'fast-check';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { evenLimits, suggestedBar, topGroupSize } from './groups';
import go from './index';

it.each([
  [3, 4, 8],
  [5, 6, 12],
  [9, 10, 26],
])('advises for %i rounds a top group of %i to %i', (rounds, min, max) => {
  expect(topGroupSize(rounds)).toEqual({ min, max });
});

it('suggests the bar that gives an even group of the advised size, or the nearest size', () => {
  expect(suggestedBar([5, 4, 3, 2, 2, 1, 1, 0, -1, -1, -1, -1, -1, -5], 5)).toBe(0);
  expect(suggestedBar([3, 3, 3, ...Array(20).fill(0)], 3)).toBe(3);
  expect(suggestedBar([-15, -20], 3)).toBe(-10);
  expect(suggestedBar([], 3)).toBeNull();
});

it('splits a field into three categories as evenly as any limits could', () => {
  const field = fc.array(fc.integer({ min: -8, max: 2 }), { minLength: 3, maxLength: 40 });
  fc.assert(
    fc.property(field, (ranks) => {
      const steps = [...new Set(ranks)];
      fc.pre(steps.length >= 3);
      const cost = (limits) =>
        [0, 1, 2]
          .map((category) => ranks.filter((r) => limits.filter((l) => l > r).length === category))
          .reduce((sum, { length }) => sum + length ** 2, 0);
      const best = Math.min(...steps.flatMap((a) => steps.map((b) => cost([a, b]))));
      expect(cost(evenLimits(ranks, 3))).toBe(best);
    }),
  );
});

it('shifts ranks, sets ratings from them, and refuses more categories than ranks', () => {
  const event = newEvent(go);
  const entryIds = event.add(['1K', '9D'].map((rank) => ({ name: rank, rank, rating: 1234 })));
  const run = (id, input = { entryIds }) =>
    event.run(`go.${id}`, { stageId: event.stage.id, ...input });
  const strengths = () =>
    event.stage.entrants.map(({ player: { fields: f } }) => `${f.rank} ${f.rating}`);
  run('rankUp');
  expect(strengths()).toEqual(['1D 1234', '9D 1234']);
  run('rankDown');
  run('ratingFromRank');
  expect(strengths()).toEqual(['1K 2000', '8D 2800']);
  expect(problemKeys(refusalOf(() => run('splitCategories', { count: 3 })))).toEqual([
    'groups.tooFewRanks',
  ]);
});
