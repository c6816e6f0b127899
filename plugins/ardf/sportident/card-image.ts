// Writes a card's memory as stations would, for the simulator.

import { DAY, HALF_DAY } from '../race/clock';
import { BLOCK, EMPTY, SERIES, si5PunchAt, SI6 } from './card';
import { bigEndian, COMMAND } from './frame';

/** Times are seconds from the midnight that begins `weekday`. */
export interface CardContent {
  readonly card: number;
  readonly weekday: number;
  readonly start?: number;
  readonly finish?: number;
  readonly punches: readonly (readonly [code: number, time: number])[];
}

export interface CardImage {
  readonly inserted: number;
  readonly number: readonly number[];
  readonly memory: readonly number[];
}

export function numberBytes(card: number): number[] {
  if (card >= 500_000 || card < 200_000) return bigEndian(card, 3);
  return [Math.floor(card / 100_000), ...bigEndian(card % 100_000, 2)];
}

export function cardImage({ card, weekday, start, finish, punches }: CardContent): CardImage {
  const memory = new Array<number>(8 * BLOCK).fill(EMPTY);
  const put = (at: number, ...bytes: number[]): unknown =>
    memory.splice(at, bytes.length, ...bytes);
  const halfDay = (time: number): number[] => bigEndian(time % HALF_DAY, 2);
  const number = numberBytes(card);
  if (card < 500_000) {
    const kept = punches.slice(0, 30);
    put(4, number[1], number[2], number[0]);
    put(23, kept.length + 1);
    if (start !== undefined) put(19, ...halfDay(start));
    if (finish !== undefined) put(21, ...halfDay(finish));
    kept.forEach(([code, time], index) => put(si5PunchAt(index), code & 0xff, ...halfDay(time)));
    return { inserted: COMMAND.si5Inserted, number, memory };
  }
  const millions = Math.floor(card / 1e6);
  const series = [1, 2, 4].includes(millions) ? millions : 15;
  const layout = (millions > 0 && millions < 16 && SERIES[series]) || SI6;
  const record = (at: number, code: number, time: number): void => {
    const day = ((weekday + Math.floor(time / DAY)) % 7) * 2 + Number(time % DAY >= HALF_DAY);
    put(at, day | ((code >> 8) << 6), code & 0xff, ...halfDay(time));
  };
  const kept = punches.slice(0, layout.capacity);
  if (layout !== SI6) put(24, series);
  put(layout.number, ...number);
  put(layout.count, kept.length);
  if (start !== undefined) record(layout.start, 3, start);
  if (finish !== undefined) record(layout.finish, 4, finish);
  kept.forEach(([code, time], index) => record(layout.punchAt(index), code, time));
  return { inserted: layout === SI6 ? COMMAND.si6Inserted : COMMAND.si8Inserted, number, memory };
}
