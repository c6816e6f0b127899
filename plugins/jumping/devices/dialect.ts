// What tells one make of timer from another.

import type { DeviceDriver } from 'agon/sdk';
import { clockOf, isClock, ticksOf } from '../rules/time';
import type { Impulse } from '../timing/signals';

/** A line's content. `id` is the same however often the timer sends that impulse. */
export type Timed = Pick<Impulse, 'kind' | 'time'> &
  Partial<Pick<Impulse, 'channel' | 'byHand' | 'recalled' | 'sequence' | 'bib' | 'rank'>> & {
    readonly id: string;
  };

/** Anything else is a line that says nothing. */
export type Heard =
  Timed | 'damaged' | 'refused' | 'accepted' | 'memoryStarts' | 'memoryEnds' | null;

/** An impulse as a simulated timer holds it. */
export interface Tripped {
  readonly channel: number;
  readonly time: string;
  readonly sequence: number;
}

export interface Dialect {
  readonly id: string;
  readonly links: DeviceDriver['links'];
  /** The usual channels. */
  readonly start: number;
  readonly finish: number;
  read(line: string): Heard;
  /** The lines of each of the operator's requests. `recall` asks for the memory, and changes nothing. */
  readonly commands?: Readonly<Partial<Record<string, readonly string[]>>>;
  /** Sets its clock at the next impulse, to `HH:MM` on a day given as `YYYY-MM-DD`. */
  synchronise?(minute: string, day: string): string;
  frame?(command: string, hasChecksum: boolean): string;
  /** What the timer sends for an impulse, given all earlier ones. */
  write(impulse: Tripped, earlier: readonly Tripped[]): string;
  writeMemory?(impulses: readonly Tripped[]): string;
}

/** In one spelling; null for no time of day. Leading fields may be blank or missing. */
export function clockFrom(text: string): string | null {
  const fields = text
    .trim()
    .split(':')
    .map((field) => field.trim());
  const whole = ['', '', ...fields].slice(-3);
  const clock = whole
    .map((field) => field.replace(/^\d?(?!\d)/, (digit) => digit.padStart(2, '0')))
    .join(':');
  return fields.length <= 3 && /\d/.test(text) && isClock(clock) ? clockOf(ticksOf(clock)) : null;
}

export const zeros = (value: number, width: number): string => String(value).padStart(width, '0');
