// Times are whole hundredths of a second, and points whole hundredths of a point. The screens use
// this too, so it imports only the basics.

import { minutesAndSeconds, twoDigits } from 'agon/sdk/basics';

export const LONGEST_TIME = 99 * 6000 + 5999;

/** As `m:ss,hh`; empty for none. */
export function timeText(time: number | undefined): string {
  if (!time) return '';
  return `${minutesAndSeconds(Math.floor(time / 100))},${twoDigits(time % 100)}`;
}

export const pointsText = (points: number): string =>
  `${Math.floor(points / 100)},${twoDigits(points % 100)}`;

export const wholePoints = (points: number): number => Math.floor((points + 50) / 100);

/** Bare digits are read from the right as `m ss hh`. Null for no time, or seconds above 59. */
export function readTime(text: string): number | null {
  const parts = /^\d{1,6}$/.test(text)
    ? /(..)(..)(..)/.exec(text.padStart(6, '0'))
    : /^(?:(\d{1,2}):)?(\d{1,2})(?:[.,](\d{1,2}))?$/.exec(text);
  if (!parts) return null;
  const [, minutes = '0', seconds, hundredths = ''] = parts;
  if (Number(seconds) > 59) return null;
  return Number(minutes) * 6000 + Number(seconds) * 100 + Number(hundredths.padEnd(2, '0'));
}

type Measure = 'time' | 'place' | 'score';

/** A place is kept as it is, and a judged score in hundredths. */
export function readValue(text: string, measure: Measure): number | null {
  if (measure === 'time') return readTime(text);
  if (measure === 'place') return /^\d{1,3}$/.test(text) ? Number(text) : null;
  const parts = /^(\d{1,3})(?:[.,](\d{1,2}))?$/.exec(text);
  return parts && Number(parts[1]) * 100 + Number((parts[2] ?? '').padEnd(2, '0'));
}

export function valueText(value: number | undefined, measure: Measure): string {
  if (!value) return '';
  if (measure === 'time') return timeText(value);
  return measure === 'place' ? String(value) : pointsText(value);
}

export const CLOCK = '([01]?\\d|2[0-3]):[0-5]\\d';

export function minutesOf(clock: string): number {
  const [hours, minutes] = clock.split(':').map(Number);
  return hours * 60 + minutes;
}

export const clockText = (minutes: number): string =>
  `${twoDigits(Math.floor(minutes / 60) % 24)}:${twoDigits(minutes % 60)}`;
