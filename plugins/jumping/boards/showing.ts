// What the public is shown of an arena at one moment, for any kind of scoreboard.

import { totalText } from '../rules/ride';
import type { Leg } from '../rules/ride';
import { pointsText, secondsText } from '../rules/time';
import { readingOf, runAt } from '../timing/fold';
import type { Reading } from '../timing/fold';
import type { Signal } from '../timing/signals';
import type { Sheet, Starter } from '../views/sheet';

export interface Showing {
  readonly reading: Reading;
  readonly starter: Starter;
  /** The countdown, the running time in tenths, or the time or Table C score; else empty. */
  readonly clock: string;
  /** Penalties, added seconds or points, or a status. */
  readonly penalties: string;
  readonly place: number | null;
  /** The best of the others in this round; empty without one, and after the finish. */
  readonly toBeat: string;
}

export const starterIn = (sheet: Sheet, id: number): Starter | undefined =>
  sheet.starters.find(({ entryId }) => entryId === id);

/** In a team class it is the teams that are ranked, unless a category is chosen. */
export const ranksTeams = ({ teams, category }: Sheet): boolean => teams.length > 0 && !category;

export function clockText({ state, countdown, verdict, leg }: Reading): string {
  if (countdown !== null) return String(countdown);
  if (verdict.time === null) return '';
  if (state !== 'finished') return secondsText(verdict.time).slice(0, -1);
  return secondsText(leg.table === 'C' && !verdict.status ? verdict.total : verdict.time);
}

export function penaltyText({ state, verdict, leg }: Reading): string {
  if (verdict.status && state === 'finished') return verdict.status;
  return leg.table === 'C' ? `+${pointsText(verdict.jumping)}` : totalText(verdict.total, leg);
}

/** Two phases are won in the second. */
const decidedIn = ({ role, round }: Leg): number => (role === 'phase' ? 2 : round);

export function leaderIn(sheet: Sheet, leg: Leg, besides?: number): Starter | undefined {
  return sheet.starters.find(
    ({ entryId, place, totals }) =>
      entryId !== besides && place !== null && totals[decidedIn(leg) - 1],
  );
}

export function toBeatIn(sheet: Sheet, { state, leg, entryId }: Reading): string {
  const leader = state === 'finished' ? undefined : leaderIn(sheet, leg, entryId);
  return leader?.totals[decidedIn(leg) - 1] ?? '';
}

/** What its place rests on. */
export function resultOf({ rides, totals }: Starter): string {
  const last = rides.findLastIndex((ride) => ride && ride !== '…');
  return totals[last] || (rides[last] ?? '');
}

/** In an optimum-time class the running time is kept from the public, and so from the rider. */
export function showingAt(sheet: Sheet, signals: readonly Signal[], now: number): Showing | null {
  const run = runAt(signals, sheet, now);
  const starter = run && starterIn(sheet, run.entryId);
  if (!run || !starter) return null;
  const reading = readingOf(run, now);
  const { state, leg } = reading;
  const isHidden = leg.optimum !== null && (state === 'running' || state === 'paused');
  const isStored = state === 'finished' && !['', '…'].includes(starter.rides[leg.round - 1]);
  return {
    reading,
    starter,
    clock: isHidden ? '' : clockText(reading),
    penalties: penaltyText(reading),
    place: isStored ? starter.place : null,
    toBeat: toBeatIn(sheet, reading),
  };
}
