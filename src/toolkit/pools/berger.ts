/**
 * The Berger table for `size` positions, from 0: for each round its boards, each with the position
 * that moves first in front. With an odd size one rests in each round.
 * @example bergerRounds(4)[0] // [[0, 3], [1, 2]]
 */
export function bergerRounds(size: number): [number, number][][] {
  if (size < 2) return [];
  const even = size + (size % 2);
  const last = even - 1;
  return Array.from({ length: last }, (_, round) => {
    const pivot = (round * (even / 2)) % last;
    return Array.from({ length: even / 2 }, (_, board): [number, number] => {
      if (board === 0) return pivot < even / 2 ? [pivot, last] : [last, pivot];
      return [(pivot + board) % last, (pivot - board + last) % last];
    }).filter((pair) => !pair.includes(size));
  });
}
