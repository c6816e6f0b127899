import fc from 'fast-check';
import { byeOf, fewestRematches, pairByWeight, pairDownwards } from './pairing';

const upTo = (count) => [...Array(count).keys()];
const metOf = (count, games) =>
  upTo(count).map(
    (one) => new Set(games.filter((game) => game.includes(one)).map(([a, b]) => a + b - one)),
  );

/** Every pairing, the one with the nearest opponents for the best first. */
const pairings = ([top, ...others]) =>
  top === undefined
    ? [[]]
    : others.flatMap((other) =>
        pairings(others.filter((one) => one !== other)).map((rest) => [[top, other], ...rest]),
      );

it('passes over an opponent whose choice would force a rematch below', () => {
  const met = metOf(6, [
    [0, 1],
    [2, 3],
    [4, 5],
    [0, 2],
    [1, 4],
    [3, 5],
  ]);
  expect(pairDownwards(upTo(6), met)).toEqual([
    [0, 3],
    [1, 5],
    [2, 4],
  ]);
});

it('moves the bye up where the others could not be paired', () => {
  expect(byeOf(upTo(3), metOf(3, []), [0, 0, 0])).toBe(2);
  expect(byeOf(upTo(3), metOf(3, []), [0, 0, 1])).toBe(1);
  expect(byeOf(upTo(3), metOf(3, [[0, 1]]), [0, 0, 0])).toBe(1);
});

it('agrees with trying every pairing', () => {
  const weigh = (first, second) => ((first * 7 + second * 13) % 11) - 5;
  const total = (pairs) => pairs.reduce((sum, pair) => sum + weigh(...pair), 0);
  const games = fc.array(fc.uniqueArray(fc.nat(7), { minLength: 2, maxLength: 2 }), {
    maxLength: 45,
    size: 'max',
  });
  const agrees = fc.property(games, (played) => {
    const met = metOf(8, played);
    const rematches = (pairs) => pairs.filter(([a, b]) => met[a].has(b)).length;
    const all = pairings(upTo(8));
    const fewest = Math.min(...all.map(rematches));
    const best = all.filter((pairs) => rematches(pairs) === fewest);
    const [downwards, weighed] = [pairDownwards(upTo(8), met), pairByWeight(upTo(8), met, weigh)];
    expect([fewestRematches(upTo(8), met), rematches(downwards)]).toEqual([fewest, fewest]);
    if (fewest === 0) expect(downwards).toEqual(best[0]);
    expect([rematches(weighed), total(weighed)]).toEqual([fewest, Math.max(...best.map(total))]);
  });
  fc.assert(agrees, { seed: 1 });
});
