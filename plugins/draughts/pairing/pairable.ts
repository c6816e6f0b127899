// Whether some players can all be paired without a rematch, and if not, what stands in the way.

import { heaviestPerfectMatching } from 'agon/sdk';
import type { Seat } from './seats';

export const canMeet = (first: Seat, second: Seat): boolean => !first.met.has(second.id);

export function isPairable(seats: readonly Seat[]): boolean {
  const count = seats.length;
  if (count % 2 === 1) return false;
  // Dirac's theorem: where everyone may meet half of the field, a pairing exists.
  if (seats.every(({ met }) => count - 1 - met.size >= count / 2)) return true;
  const weigh = (a: number, b: number): 0 | null => (canMeet(seats[a], seats[b]) ? 0 : null);
  return heaviestPerfectMatching(count, weigh) !== null;
}

export const without = (seats: readonly Seat[], ...gone: readonly Seat[]): Seat[] =>
  seats.filter((seat) => !gone.includes(seat));

function mostBoards(seats: readonly Seat[]): number {
  const weigh = (a: number, b: number): number =>
    Number(b < seats.length && canMeet(seats[a], seats[b]));
  return Number(heaviestPerfectMatching(seats.length + (seats.length % 2), weigh)!.total);
}

/**
 * Each circle is odd and may play only within itself or against the outlets, so it needs one of
 * them, or the bye. There are too few.
 */
export interface Obstacle {
  readonly circles: readonly (readonly Seat[])[];
  readonly outlets: readonly Seat[];
}

/** The Gallai-Edmonds decomposition of a field that cannot be paired. */
export function obstacleIn(seats: readonly Seat[]): Obstacle {
  const most = mostBoards(seats);
  const spare = seats.filter((seat) => mostBoards(without(seats, seat)) === most);
  const outlets = without(seats, ...spare).filter((seat) => spare.some((s) => canMeet(s, seat)));
  const circles: Seat[][] = [];
  for (let left = spare; left.length > 0; left = without(left, ...circles.at(-1)!)) {
    const circle = new Set([left[0]]);
    for (const member of circle)
      for (const seat of left) if (canMeet(member, seat)) circle.add(seat);
    circles.push([...circle]);
  }
  return { circles, outlets };
}
