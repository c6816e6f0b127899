// Times and points as they are typed and shown.

import { refuse } from 'agon/sdk';
import type { Exact } from 'agon/sdk';
import { minutesAndSeconds, twoDigits } from 'agon/sdk/basics';

const mark = (language: string): string => (language.startsWith('en') ? '.' : ',');

export const numberText = (value: number, language: string): string =>
  String(value).replace('.', mark(language));

/** With one decimal, rounded half up. */
export function percentText(part: number, whole: number, language: string): string {
  const tenths = Math.round((part * 1000) / whole);
  return `${Math.floor(tenths / 10)}${mark(language)}${tenths % 10} %`;
}

/** Two decimals, rounded half up. */
export function pointsText(value: Exact, language: string): string {
  const { numerator, denominator } =
    typeof value === 'number' ? { numerator: value, denominator: 1 } : value;
  const hundredths = Math.floor((numerator * 200 + denominator) / (denominator * 2));
  return `${Math.floor(hundredths / 100)}${mark(language)}${twoDigits(hundredths % 100)}`;
}

export const minutesText = (hundredths: number): string =>
  minutesAndSeconds(Math.floor(hundredths / 100));

export const timeText = (hundredths: number, language: string): string =>
  `${minutesText(hundredths)}${mark(language)}${twoDigits(hundredths % 100)}`;

/** `3:15,76`, `3:15`, or bare digits that end in seconds and hundredths. */
export function readTime(text: string): number {
  const [, minutes, seconds, rest = ''] =
    /^(\d{1,2}):(\d\d)(?:[.,](\d\d?))?$/.exec(text) ??
    /^(\d{0,2})(\d\d)(\d\d)$/.exec(text) ??
    refuse('sheet.notTime', { text });
  if (Number(seconds) > 59) refuse('sheet.seconds', { text });
  return Number(minutes) * 6000 + Number(seconds) * 100 + Number(rest.padEnd(2, '0'));
}

/** Minutes after midnight; null for an empty text. */
export function readClock(text: string): number | null {
  const [hours, minutes] = text.split(':').map(Number);
  return text ? hours * 60 + minutes : null;
}

/** `8:35`, `8.35`, `835` or `8`, as `08:35`. */
export function typedClock(text: string): string {
  if (!text) return '';
  const [, hours, minutes = '00'] =
    /^([01]?\d|2[0-3])(?:[:.,h]?([0-5]\d))?$/.exec(text) ?? refuse('timetable.notClock', { text });
  return `${twoDigits(Number(hours))}:${minutes}`;
}

export const clockText = (minutes: number | null): string =>
  minutes === null
    ? ''
    : `${twoDigits(Math.floor(minutes / 60) % 24)}:${twoDigits(Math.floor(minutes % 60))}`;

export const dateText = (day: string, language: string): string =>
  new Date(day).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
    timeZone: 'UTC',
  });
