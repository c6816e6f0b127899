// Times as seconds from the midnight that begins the race's day.

import { twoDigits } from 'agon/sdk/basics';

export const HALF_DAY = 43_200;
export const DAY = 86_400;

/** `9:30`, `9.30`, `11.56:05`, `14:29:10'00`; a trailing `a` means the next day. */
export const CLOCK_PATTERN = "([01]?\\d|2[0-3])[:.]([0-5]\\d)(?:[:.]([0-5]\\d)(?:'\\d\\d)?)?(a?)";
const CLOCK = new RegExp(`^${CLOCK_PATTERN}$`);

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;

export function parseClock(text: string | undefined): number | null {
  const found = text ? CLOCK.exec(text) : null;
  if (!found) return null;
  const seconds = Number(found[1]) * 3600 + Number(found[2]) * 60 + Number(found[3] ?? 0);
  return found[4] ? seconds + DAY : seconds;
}

export function clockText(instant: number | null): string {
  if (instant === null) return '';
  const time = modulo(instant, DAY);
  const parts = [Math.floor(time / 3600), Math.floor(time / 60) % 60, time % 60];
  return parts.map(twoDigits).join(':') + (instant >= DAY ? 'a' : '');
}

/** `65'42`, or `1:05:42`. */
export function durationText(seconds: number | null, style = 'minutes'): string {
  if (seconds === null) return '';
  if (seconds < 0) return `-${durationText(-seconds, style)}`;
  const [minutes, rest] = [Math.floor(seconds / 60), twoDigits(seconds % 60)];
  if (style === 'minutes') return `${minutes}'${rest}`;
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}:${rest}`;
}

export function dayAfter(date: string, days = 1): string {
  return new Date(Date.parse(date) + days * DAY * 1000).toISOString().slice(0, 10);
}

/** 0 is Sunday. */
export const weekdayOf = (date: string): number => new Date(date).getUTCDay();

export const isoMoment = (date: string, instant: number): string =>
  `${dayAfter(date, Math.floor(instant / DAY))}T${clockText(modulo(instant, DAY))}`;
