import fc from 'fast-check';
import { blockPools, crowdsIn, snakePools } from './allocation';
import { rotationRounds } from './round-robin';

const ranks = (count) => Array.from({ length: count }, (_, at) => at + 1);

it('deals 17 into three pools by the snake, or by level', () => {
  expect(snakePools(ranks(17), 3)).toEqual([
    [1, 6, 7, 12, 13],
    [2, 5, 8, 11, 14, 17],
    [3, 4, 9, 10, 15, 16],
  ]);
  expect(blockPools(ranks(8), 3)).toEqual([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8],
  ]);
});

it('moves club mates apart by the least distance', () => {
  const clubs = { 3: 'a', 4: 'a', 1: 'b', 8: 'b' };
  expect(snakePools(ranks(12), 3, [(rank) => clubs[rank] ?? ''])).toEqual([
    [1, 6, 7, 12],
    [2, 4, 8, 11],
    [3, 5, 9, 10],
  ]);
});

it('places everybody once, in even pools under their heads, no more crowded than the snake', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('', 'a', 'b', 'c', 'd', 'e'), {
        minLength: 2,
        maxLength: 130,
        size: 'max',
      }),
      fc.integer({ min: 2, max: 8 }),
      (clubs, size) => {
        const [all, count] = [ranks(clubs.length), Math.ceil(clubs.length / size)];
        const clubOf = (rank) => clubs[rank - 1];
        const pools = snakePools(all, count, [clubOf]);
        const plain = snakePools(all, count);
        const excess = (dealt) =>
          crowdsIn(dealt, clubOf).reduce((sum, crowd) => sum + crowd.excess, 0);
        expect(pools.flat().sort((a, b) => a - b)).toEqual(all);
        expect(pools.map(({ length }) => length)).toEqual(plain.map(({ length }) => length));
        expect(pools.map(([head]) => head)).toEqual(ranks(count));
        expect(excess(pools)).toBeLessThanOrEqual(excess(plain));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it.each(ranks(20).slice(1))(
  'lets each of %i meet every other once, and play once a round',
  (size) => {
    const rounds = rotationRounds(size);
    expect(rounds.flat()).toHaveLength((size * (size - 1)) / 2);
    expect(new Set(rounds.flat().map(String)).size).toBe((size * (size - 1)) / 2);
    for (const pairs of rounds) expect(new Set(pairs.flat()).size).toBe(2 * Math.floor(size / 2));
  },
);
