/**
 * Rounds in which each of `size` positions, from 0, meets every other once. Position 0 stays put and
 * meets the last first; the others turn one step. With an odd size one rests in each round.
 */
export function rotationRounds(size: number): [number, number][][] {
  const even = size + (size % 2);
  const seatOf = (seat: number, round: number): number =>
    seat === 0 ? 0 : 1 + ((seat - 1 - round + 2 * (even - 1)) % (even - 1));
  return Array.from({ length: even - 1 }, (_, round) =>
    Array.from({ length: even / 2 }, (_, seat): [number, number] => {
      const [first, second] = [seatOf(seat, round), seatOf(even - 1 - seat, round)];
      return first < second ? [first, second] : [second, first];
    }).filter(([, second]) => second < size),
  ).filter((pairs) => pairs.length > 0);
}
