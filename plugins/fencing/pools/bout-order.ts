// Who stands where on a pool sheet, and the order of the bouts, so that teammates meet first.

import { PLAIN_ORDERS, TEAMMATE_ORDERS } from './order-tables';
import type { TeammateOrder } from './order-tables';

export type Pair = readonly [number, number];
type Sets = readonly (readonly number[])[];

/** The search for early positions gives up on one length of the order after this many tries. */
const MOST_STEPS = 2000;

function pairsOf(order: string): Pair[] {
  return [...order.matchAll(/(\d+)-(\d+)/g)].map((pair) => [
    Number(pair[1]) - 1,
    Number(pair[2]) - 1,
  ]);
}

/** The positions that share a value, largest set first. An empty value is shared with nobody. */
function teammates(values: readonly string[]): number[][] {
  return [...new Set(values)]
    .filter(Boolean)
    .map((value) => values.flatMap((other, at) => (other === value ? [at] : [])))
    .filter((set) => set.length > 1)
    .sort((first, second) => second.length - first.length);
}

function officialOrder(size: number, sets: Sets): TeammateOrder | undefined {
  return TEAMMATE_ORDERS.find(
    (order) =>
      order.size === size &&
      sets.length > 0 &&
      sets.every((set, at) => set.length === order.seats[at]?.length),
  );
}

/** Positions for the teammates, set by set, that put all their mutual bouts among these. */
function seatsWithin(bouts: readonly Pair[], size: number, sets: Sets): number[] | null {
  const meets = new Set(bouts.flatMap(([a, b]) => [a * size + b, b * size + a]));
  const setOf = sets.flatMap((set, at) => set.map(() => at));
  let steps = 0;
  const extend = (taken: number[]): number[] | null => {
    if (taken.length === setOf.length) return taken;
    const mates = taken.filter((_, at) => setOf[at] === setOf[taken.length]);
    for (let seat = (mates.at(-1) ?? -1) + 1; seat < size && steps < MOST_STEPS; seat++) {
      if (taken.includes(seat) || !mates.every((mate) => meets.has(mate * size + seat))) continue;
      steps++;
      const whole = extend([...taken, seat]);
      if (whole) return whole;
    }
    return null;
  };
  return extend([]);
}

function earliestSeats(size: number, sets: Sets): number[] {
  const bouts = pairsOf(PLAIN_ORDERS[size]);
  for (let length = 0; length < bouts.length; length++) {
    const seats = seatsWithin(bouts.slice(0, length), size, sets);
    if (seats) return seats;
  }
  return sets.flat();
}

/** Moves teammates to their positions. The others fill the rest in the order given. */
export function seatTeammates<Item>(
  members: readonly Item[],
  teamOf: (item: Item) => string,
): Item[] {
  const sets = teammates(members.map(teamOf));
  const official = officialOrder(members.length, sets)?.seats.slice(0, sets.length);
  const seats = official?.flat().map((seat) => seat - 1) ?? earliestSeats(members.length, sets);
  const mates = sets.flat();
  const others = members.filter((_, at) => !mates.includes(at));
  return members.map((_, seat) =>
    seats.includes(seat) ? members[mates[seats.indexOf(seat)]] : others.shift()!,
  );
}

/** Pairs of positions, from 0, for a sheet whose rows have these teams. */
export function boutOrder(teams: readonly string[]): Pair[] {
  const sets = teammates(teams);
  const official = officialOrder(teams.length, sets);
  const isSeated = sets.every((set) =>
    official?.seats.some((seats) => seats.every((seat) => set.includes(seat - 1))),
  );
  return pairsOf(official && isSeated ? official.bouts : PLAIN_ORDERS[teams.length]);
}
