import { bergerRounds } from './berger';

it('gives the Berger table for six', () => {
  const rounds = bergerRounds(6).map((pairs) => pairs.map(([a, b]) => `${a + 1}-${b + 1}`));
  expect(rounds.map((round) => round.join(' '))).toEqual([
    '1-6 2-5 3-4',
    '6-4 5-3 1-2',
    '2-6 3-1 4-5',
    '6-5 1-4 2-3',
    '3-6 4-2 5-1',
  ]);
});

it.each([2, 3, 4, 5, 9, 14, 21])('lets each of %i meet every other once', (size) => {
  const rounds = bergerRounds(size);
  const pairs = rounds.flat().map((pair) => String(pair.toSorted()));
  expect(pairs).toHaveLength((size * (size - 1)) / 2);
  expect(new Set(pairs).size).toBe(pairs.length);
  for (const round of rounds) expect(new Set(round.flat()).size).toBe(size - (size % 2));
});
