// Who floats out of a score group: as few as possible, and of those the first choice on the list.

import { heaviestPerfectMatching } from 'agon/sdk';
import type { Passed } from './basis';
import { canMeet, isPairable, without } from './pairable';
import type { Seat } from './seats';

/** After trying this many sets, weighted matching finds the same answer sooner. */
const MOST_TRIES = 1000;

const floated = ({ floats }: Seat): number => Number(floats.includes('down'));

function* subsets(list: readonly Seat[], size: number, from = 0): Generator<Seat[]> {
  if (size === 0) return yield [];
  for (let at = from; at + size <= list.length; at++) {
    for (const rest of subsets(list, size - 1, at + 1)) yield [list[at], ...rest];
  }
}

/**
 * Two of the fewest leavers never meet each other, since they could have stayed. So the leavers
 * are the members who play below, in a pairing of everyone that has the fewest such boards.
 */
export function leaversByMatching(list: readonly Seat[], below: readonly Seat[]): Seat[] {
  const seats = [...list, ...below];
  const fewestWith = (leaving: readonly Seat[]): number => {
    const matching = heaviestPerfectMatching(seats.length, (a, b) => {
      if (!canMeet(seats[a], seats[b])) return null;
      if (a < list.length && b >= list.length) return -1;
      return leaving.includes(seats[a]) || leaving.includes(seats[b]) ? null : 0;
    });
    return matching ? -Number(matching.total) : Infinity;
  };
  const fewest = fewestWith([]);
  const leavers: Seat[] = [];
  for (const seat of list) {
    if (leavers.length < fewest && fewestWith([...leavers, seat]) === fewest) leavers.push(seat);
  }
  return leavers;
}

/** Why this member left, and none of those below them who stayed. */
export function whyLeaves(
  leaver: Seat,
  members: readonly Seat[],
  leavers: readonly Seat[],
): Passed {
  const weaker = without(members.slice(members.indexOf(leaver) + 1), ...leavers);
  const staying = without(members, ...leavers);
  const floatedDown = weaker.filter((seat) => floated(seat) > floated(leaver));
  const needed = staying.filter((seat) =>
    floated(seat) === floated(leaver) ? weaker.includes(seat) : floated(leaver),
  );
  const metInGroup = leavers.length > 1 ? members.filter((seat) => !canMeet(leaver, seat)) : [];
  return Object.fromEntries(
    Object.entries({ metInGroup, floatedDown, needed })
      .filter(([, seats]) => seats.length > 0)
      .map(([pass, seats]) => [pass, seats.map(({ id }) => id)]),
  );
}

/** The group and those below it must be pairable together. */
export function chooseLeavers(members: readonly Seat[], below: readonly Seat[]): Seat[] {
  const list = members.toReversed().sort((a, b) => floated(a) - floated(b));
  let tries = 0;
  for (let size = list.length % 2; size < list.length; size += 2) {
    for (const leavers of subsets(list, size)) {
      if (++tries > MOST_TRIES) return leaversByMatching(list, below);
      if (isPairable(without(list, ...leavers)) && isPairable([...leavers, ...below]))
        return leavers;
    }
  }
  return list;
}
