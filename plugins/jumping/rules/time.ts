// Times as whole numbers: a timer's time of day in ticks of 1/100,000 s, and a ride's in hundredths.

import { twoDigits } from 'agon/sdk/basics';

export const TICKS_A_SECOND = 100_000;
export const TICKS_A_MS = 100;
export const TICKS_A_HUNDREDTH = 1000;
const DAY = 86_400 * TICKS_A_SECOND;

export const CLOCK = '([01]?\\d|2[0-3]):[0-5]\\d:[0-5]\\d([.,]\\d{1,5})?';
const WHOLE_CLOCK = new RegExp(`^${CLOCK}$`);

export const isClock = (text: string): boolean => WHOLE_CLOCK.test(text);

export const withinDay = (ticks: number): number => ((ticks % DAY) + DAY) % DAY;

/** The shorter way round the clock, so that it may be negative. */
export const nearest = (ticks: number): number => withinDay(ticks + DAY / 2) - DAY / 2;

export function ticksOf(clock: string): number {
  const [hours, minutes, seconds, decimals = ''] = clock.split(/[:.,]/);
  const whole = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return whole * TICKS_A_SECOND + Number(decimals.padEnd(5, '0'));
}

/** `HH:MM:SS.ffff`, with a fifth decimal where there is one. */
export function clockOf(ticks: number): string {
  const time = withinDay(ticks);
  const seconds = Math.floor(time / TICKS_A_SECOND);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const decimals = String(time % TICKS_A_SECOND).padStart(5, '0');
  return `${parts.map(twoDigits).join(':')}.${decimals.replace(/0$/, '')}`;
}

/** A later time of day that reads earlier has passed midnight. */
export const ticksBetween = (from: string, to: string): number =>
  withinDay(ticksOf(to) - ticksOf(from));

/** Cut, never rounded. */
export const hundredthsOf = (ticks: number): number => Math.floor(ticks / TICKS_A_HUNDREDTH);

export function secondsText(hundredths: number): string {
  const size = Math.abs(hundredths);
  return `${hundredths < 0 ? '-' : ''}${Math.floor(size / 100)}.${twoDigits(size % 100)}`;
}

/** Decimals only where there are any, as for a quarter of a time penalty. */
export const pointsText = (hundredths: number): string =>
  secondsText(hundredths).replace(/\.00$/, '');

/** `64.82`, `64,8` or `1:04.829` in hundredths; null if it is no such time. */
export function readSeconds(text: string): number | null {
  const found = /^(?:(\d{1,2}):(?=[0-5]\d(?!\d)))?(\d{1,4})(?:[.,](\d{1,5}))?$/.exec(text.trim());
  if (!found) return null;
  const [, minutes = '0', seconds, decimals = ''] = found;
  const whole = Number(minutes) * 60 + Number(seconds);
  return whole * 100 + Number(decimals.padEnd(2, '0').slice(0, 2));
}

/** How a file may write times. A spreadsheet drops trailing zeros, so fewer decimals are taken. */
export const TIME_SHAPES = {
  'SS.dc': /^\d+([.,]\d{1,2})?$/,
  'SS.dcm': /^\d+([.,]\d{1,3})?$/,
  'SS.d': /^\d+([.,]\d)?$/,
  'M:SS.d': /^\d+:\d\d([.,]\d{1,3})?$/,
  'M:SS': /^\d+:\d\d$/,
};
export type TimeFormat = keyof typeof TIME_SHAPES;
export const TIME_FORMATS = Object.keys(TIME_SHAPES);
