import { poolRounds } from '../pools/match-order';
import { umpires } from './sheets';

it.each([3, 4, 5, 6, 7])('shares the umpiring of a pool of %d among those who rest', (size) => {
  const pairs = poolRounds(size, 2).flat();
  const chosen = umpires(size, pairs);
  expect(pairs.filter((pair, at) => pair.includes(chosen[at]))).toEqual([]);
  expect(new Set(chosen).size).toBe(size);
});
