// Who meets whom in a Swiss round: the bye, then score group by score group from the top.

import { groupBy } from 'agon/sdk';
import type { Pass, Passed, Reason } from './basis';
import { chooseLeavers, whyLeaves } from './leavers';
import { canMeet, isPairable, without } from './pairable';
import type { Seat } from './seats';

export interface Pair {
  readonly seats: readonly [Seat, Seat];
  readonly reason: Reason;
}

/** The first candidate who is new to the chooser and leaves the rest of `pool` pairable. */
function choose(
  kind: Reason['kind'],
  chooser: Seat,
  candidates: readonly Seat[],
  pool: readonly Seat[],
): Pair | null {
  const passed: Partial<Record<Pass, number[]>> = {};
  for (const seat of candidates) {
    const isNew = canMeet(chooser, seat);
    if (isNew && isPairable(without(pool, chooser, seat)))
      return { seats: [chooser, seat], reason: { kind, chooser: chooser.id, passed } };
    (passed[isNew ? 'blocks' : 'met'] ??= []).push(seat.id);
  }
  return null;
}

/** Upper half against lower half: each prefers m+1, m+2 … 2m, and then m, m-1 … 1. */
export function pairInside(members: readonly Seat[], kind: Reason['kind'] = 'group'): Pair[] {
  const half = members.length / 2;
  let preferred = [...members.slice(half), ...members.slice(0, half).reverse()];
  const pairs: Pair[] = [];
  for (const seat of members) {
    if (!preferred.includes(seat)) continue;
    const pair = choose(kind, seat, without(preferred, seat), preferred)!;
    pairs.push(pair);
    preferred = without(preferred, ...pair.seats);
  }
  return pairs;
}

function receive(floater: Seat, members: readonly Seat[], unpaired: readonly Seat[]): Pair | null {
  const floated = ({ floats }: Seat): number => Number(floats.includes('up'));
  const list = members.toSorted((a, b) => floated(a) - floated(b));
  const pair = choose('float', floater, list, unpaired);
  if (!pair || floated(pair.seats[1])) return pair;
  const spared = members.slice(0, members.indexOf(pair.seats[1])).filter(floated);
  if (spared.length === 0) return pair;
  const passed = { ...pair.reason.passed, floatedUp: spared.map(({ id }) => id) };
  return { ...pair, reason: { ...pair.reason, passed } };
}

/** The seats are in pairing order, and pairable. */
export function pairGroups(seats: readonly Seat[]): Pair[] {
  const pairs: Pair[] = [];
  const departures = new Map<Seat, Passed>();
  let unpaired = seats;
  let floaters: Seat[] = [];
  for (let members of groupBy(seats, (seat) => seat.score).values()) {
    const passing: Seat[] = [];
    for (const floater of floaters) {
      const pair = receive(floater, members, unpaired);
      if (pair) {
        pairs.push(pair);
        members = without(members, pair.seats[1]);
        unpaired = without(unpaired, ...pair.seats);
      } else passing.push(floater);
    }
    const leavers = chooseLeavers(members, without(unpaired, ...members));
    for (const seat of leavers) departures.set(seat, whyLeaves(seat, members, leavers));
    const staying = without(members, ...leavers);
    pairs.push(...pairInside(staying));
    unpaired = without(unpaired, ...staying);
    floaters = [...passing, ...without(members, ...staying)];
  }
  return [...pairs, ...pairInside(floaters, 'leftover')].map(({ seats: pair, reason }) => ({
    seats: pair,
    reason: { ...reason, passed: { ...departures.get(pair[0]), ...reason.passed } },
  }));
}

/** The weakest who has had none and leaves the rest pairable; failing that, a second bye. */
export function chooseBye(weakestFirst: readonly Seat[]): { seat: Seat; reason: Reason } | null {
  for (const kind of ['bye', 'secondBye'] as const) {
    const passed: { hadBye?: number[]; blocks?: number[] } = {};
    for (const seat of weakestFirst) {
      const isBarred = kind === 'bye' && seat.hadBye;
      if (!isBarred && isPairable(without(weakestFirst, seat)))
        return { seat, reason: { kind, chooser: seat.id, passed } };
      (passed[isBarred ? 'hadBye' : 'blocks'] ??= []).push(seat.id);
    }
  }
  return null;
}
