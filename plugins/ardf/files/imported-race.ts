// What the readers of whole races have in common.

import { refuse } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent } from 'agon/sdk';
import { twoDigits } from 'agon/sdk/basics';
import { Correction } from '../fields';
import type { Ardf } from '../fields';
import { clockText, DAY, parseClock } from '../race/clock';
import { correctionText } from '../scoring';
import type { Control, Position } from '../settings';
import { DEVICE, observedOf } from '../sportident/reading';
import type { Punch, Reading } from '../sportident/reading';

export interface ImportedRunner extends ImportedEntry<Ardf> {
  /** In seconds of the race's day. */
  readonly listed?: number;
  readonly start?: number;
  readonly finish?: number;
  readonly punches?: readonly { readonly control: Control; readonly at: number }[];
  readonly ruling?: Partial<Correction>;
}

export const observationsOf = (readings: readonly Reading[]): ImportedEvent['observations'] =>
  readings.map((reading) => ({ ...observedOf(reading), device: DEVICE }));

export function readClock(text: string): number {
  return parseClock(text.trim()) ?? refuse('read.time', { text });
}

/** Day first: `19.6.2005`, `11.7.09`, `24-4-04`. */
export function readDate(text: string): string {
  const [, day, month, year] =
    /^(\d\d?)[.-](\d\d?)[.-](\d\d|\d{4})$/.exec(text.trim())?.map(Number) ?? [];
  const date = `${year < 100 ? year + (year < 80 ? 2000 : 1900) : year}-${twoDigits(month)}-${twoDigits(day)}`;
  return Number.isNaN(Date.parse(date)) ? refuse('read.date', { text }) : date;
}

export function readNumber(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  return /^[+-]?\d+$/.test(text.trim()) ? Number(text) : refuse('read.number', { text });
}

/** `0:0/-2150:270/…`: the start, the foxes by number, and the finish. */
export function readPositions(text: string | undefined): {
  start?: Position;
  finish?: Position;
  foxes: Position[];
} {
  const points = (text ? text.split('/') : []).map((point, at) => {
    const [east, north] = point.split(':').map(readNumber);
    return at > 0 && !east && !north ? {} : { east, north };
  });
  const last = text?.split('/').at(-1)?.split(':').map(readNumber);
  return {
    start: points.at(0),
    finish: last && { east: last[0], north: last[1] },
    foxes: points.slice(1, -1),
  };
}

/** From an hour before the first start, and long enough for any race. */
export function windowAround(firstStart: number): Partial<Ardf['settings']> {
  const begin = Math.max(0, firstStart - 3600);
  return {
    firstStart: clockText(firstStart),
    windowBegin: clockText(begin),
    windowEnd: clockText(begin + DAY / 2),
  };
}

export function definedOnly<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Partial<Values>;
}

/** Times become a card's punches, or corrections where the runner has no card. */
export function runnersInto(
  runners: readonly ImportedRunner[],
): Pick<ImportedEvent<Ardf>, 'entries' | 'matches' | 'observations'> {
  const text = (at: number | undefined): string | undefined =>
    at === undefined ? undefined : clockText(at);
  const punch = (at: number | undefined): Punch | undefined =>
    at === undefined ? undefined : { time: clockText(at % DAY) };
  const readings = runners.flatMap(
    ({ values: { card }, start, finish, punches = [] }): Reading[] => {
      if (!card || (finish === undefined && punches.length === 0)) return [];
      const own = punches
        .toSorted((a, b) => a.at - b.at)
        .map(({ control, at }) => ({ code: control.code, ...punch(at) }));
      return [{ kind: 'card', card, start: punch(start), finish: punch(finish), punches: own }];
    },
  );
  const matches = runners.flatMap(
    ({ values, listed, start, finish, punches = [], ruling }, position) => {
      const foxTimes = punches.map(({ control, at }) => ({
        fox: control.fox,
        time: clockText(at),
      }));
      const byHand = values.card ? {} : { start: text(start), finish: text(finish), foxTimes };
      const result = { ...new Correction(), ...definedOnly({ ...byHand, ...ruling }) };
      const isCorrected = correctionText(result) !== '';
      if (listed === undefined && !isCorrected) return [];
      const fields = definedOnly({ start: text(listed) });
      return [{ round: 1, sides: [[position]], fields, result: isCorrected ? result : null }];
    },
  );
  const entries = runners.map(({ values, line }) => ({ values: definedOnly(values), line }));
  return { entries, matches, observations: observationsOf(readings) };
}
