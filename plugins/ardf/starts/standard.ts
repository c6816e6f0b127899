// The standard draw: at random, within the capacity of each slot and of each category in it.

import { groupBy, upTo } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Settings } from '../settings';

export interface Starter {
  readonly id: number;
  /** Its category, or the one that it shares a capacity with. */
  readonly lane: string;
  readonly club: string;
  /** From 0, for somebody whose start is settled. */
  readonly slot?: number;
  /** An order hint, or a championship's start group. */
  readonly wish?: number;
}

/** Those with a hint keep the positions that chance gave them, in the order of their hints. */
function inStartOrder(starters: readonly Starter[], random: Random): Starter[] {
  const shuffled = random.shuffle(starters);
  const hinted = shuffled.filter(({ wish }) => wish).sort((a, b) => (a.wish ?? 0) - (b.wish ?? 0));
  let next = 0;
  return shuffled.map((starter) => (starter.wish ? hinted[next++] : starter));
}

/** Slots by starter's id, for those who had none. Slots before `earliest` are past. */
export function standardDraw(
  starters: readonly Starter[],
  settings: Settings,
  random: Random,
  earliest = 0,
): Map<number, number> {
  const { perCategory, spread } = settings;
  const lanes = [...groupBy(starters, ({ lane }) => lane).values()];
  const perSlot = settings.perSlot ?? lanes.length * perCategory;
  const slots = Math.max(
    settings.slots ?? 1,
    Math.ceil(starters.length / perSlot),
    ...lanes.map(({ length }) => Math.ceil(length / perCategory)),
  );
  const tally = (counts: Map<number, number>, slot: number): void =>
    void counts.set(slot, (counts.get(slot) ?? 0) + 1);
  const inSlot = new Map<number, number>();
  for (const { slot } of starters) if (slot !== undefined) tally(inSlot, slot);
  const drawn = new Map<number, number>();
  for (const members of lanes.sort((a, b) => b.length - a.length)) {
    const inLane = new Map<number, number>();
    for (const { slot } of members) if (slot !== undefined) tally(inLane, slot);
    const hasRoom = (slot: number): boolean =>
      slot >= earliest &&
      (inSlot.get(slot) ?? 0) < perSlot &&
      (inLane.get(slot) ?? 0) < perCategory;
    const waiting = members.filter(({ slot }) => slot === undefined);
    const taken = waiting.map(() => {
      if (spread === 'mass') return earliest;
      const free = spread === 'all' ? upTo(slots).filter(hasRoom) : [];
      let slot = free.length > 0 ? random.pick(free) : 0;
      while (!hasRoom(slot)) slot++;
      tally(inSlot, slot);
      tally(inLane, slot);
      return slot;
    });
    taken.sort((a, b) => a - b);
    inStartOrder(waiting, random).forEach(({ id }, at) => drawn.set(id, taken[at]));
  }
  return drawn;
}
