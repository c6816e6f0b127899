// IARU Region 1 rules, part B, 17.5 to 17.7: start groups, and no compatriots in a row.

import { groupBy } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Settings } from '../settings';
import type { Starter } from './standard';

const clash = (a: Starter | undefined, b: Starter | undefined): boolean =>
  !!a?.club && a.club === b?.club;

/** The next runner goes between two of one country; if none follows, the nearest earlier one. */
export function keptApart(starters: readonly Starter[]): Starter[] {
  const order = [...starters];
  for (let at = 1; at < order.length; at++) {
    if (!clash(order[at - 1], order[at])) continue;
    const later = order.findIndex((other, index) => index > at && !clash(other, order[at]));
    const earlier = order.findLastIndex(
      (other, index) =>
        index < at && !clash(other, order[at]) && !clash(order[index - 1], order[index + 1]),
    );
    if (later >= 0) order.splice(at, 0, ...order.splice(later, 1));
    else if (earlier >= 0) order.splice(at - 1, 0, ...order.splice(earlier, 1));
  }
  return order;
}

/** Slots by starter's id, for those who had none. A settled start keeps its slot free. */
export function championshipDraw(
  starters: readonly Starter[],
  { spread, doubleSmall, slots }: Settings,
  random: Random,
  earliest = 0,
): Map<number, number> {
  const lanes = [...groupBy(starters, ({ lane }) => lane).values()];
  const largest = Math.max(...lanes.map(({ length }) => length));
  const drawn = new Map<number, number>();
  for (const members of lanes) {
    const taken = new Set(members.map(({ slot }) => slot));
    const waiting = random.shuffle(members.filter(({ slot }) => slot === undefined));
    let step = doubleSmall && members.length < largest / 2 ? 2 : 1;
    if (spread === 'all') step = Math.max(largest, slots ?? 0) / members.length;
    let turn = Math.ceil(earliest / step);
    for (const { id } of keptApart(waiting.sort((a, b) => (a.wish ?? 0) - (b.wish ?? 0)))) {
      while (taken.has(Math.floor(turn * step))) turn++;
      drawn.set(id, spread === 'mass' ? earliest : Math.floor(turn++ * step));
    }
  }
  return drawn;
}
