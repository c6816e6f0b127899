// One ride, and what it comes to under Table A, Table C or in an accumulator. The console runs this too.

import { sum } from 'agon/sdk/basics';
import { hundredthsOf, pointsText, secondsText, ticksBetween, TICKS_A_SECOND } from './time';

/** Eliminated, retired, withdrawn with permission, disqualified, not started. */
export const STATUSES = ['EL', 'RT', 'WD', 'DQ', 'NS'] as const;
export type Status = (typeof STATUSES)[number];

/** The grounds for elimination that are keyed in (ÖTO §207). */
export const REASONS = ['fall', 'course', 'help', 'resistance', 'other'] as const;
export type Reason = (typeof REASONS)[number];

/** A fault at a fence that nobody named. */
export const SOMEWHERE = '?';

export interface Ride {
  /** Times of day, as the timer gave them. */
  readonly start?: string;
  readonly finish?: string;
  readonly pauses: readonly { readonly from: string; readonly to: string }[];
  readonly splits: readonly {
    readonly point: number;
    readonly at: string;
    readonly trapAt?: string;
    readonly metres?: number;
  }[];
  readonly byHand: boolean;
  /** In hundredths, before corrections. It takes the place of start, finish and pauses. */
  readonly net?: number;
  readonly knocked: readonly string[];
  readonly refused: readonly string[];
  /** How many disobediences displaced a fence. */
  readonly corrections: number;
  /** Further penalties, or seconds under Table C, in hundredths. */
  readonly extra: number;
  /** The joker was jumped in place of the last fence. */
  readonly joker: boolean;
  readonly status?: Status;
  readonly reason?: Reason;
}

export const BLANK: Ride = {
  pauses: [],
  splits: [],
  byHand: false,
  knocked: [],
  refused: [],
  corrections: 0,
  extra: 0,
  joker: false,
};

/** A round, phase or jump-off with all that scores it. Times and penalties are in hundredths. */
export interface Leg {
  readonly round: number;
  readonly role: 'round' | 'phase' | 'winning' | 'jumpOff';
  readonly table: 'A' | 'C' | 'points';
  readonly againstClock: boolean;
  readonly fences: readonly string[];
  readonly hasJoker: boolean;
  readonly length: number;
  readonly speed: number;
  readonly allowed: number | null;
  readonly limit: number;
  readonly optimum: number | null;
  /** Penalties, or seconds under Table C. */
  readonly knockDown: number;
  /** What each costs in turn; one more eliminates. */
  readonly disobediences: readonly number[];
  readonly timeStep: number;
  readonly timePenalty: number;
  readonly correction: number;
}

export interface Verdict {
  readonly status: Status | null;
  readonly reason: Reason | 'disobediences' | 'limit' | null;
  /** With corrections. */
  readonly time: number | null;
  /** Penalties at the fences; seconds under Table C; points won in an accumulator. */
  readonly jumping: number;
  readonly timePenalties: number;
  /** Penalties, score or points. */
  readonly total: number;
}

/** The ticks from the start to some time of day, without what was paused before it. */
export function runningTicks(start: string, until: string, pauses: Ride['pauses']): number {
  const whole = ticksBetween(start, until);
  const paused = pauses.map(({ from, to }) =>
    Math.max(0, Math.min(ticksBetween(from, to), whole - ticksBetween(start, from))),
  );
  return whole - sum(paused);
}

/** Cut to 1/100 s, and by hand to 1/10 s (ÖTO §215). */
export function elapsedOf({ net, start, finish, pauses, byHand }: Ride): number | null {
  if (net !== undefined) return net;
  if (!start || !finish) return null;
  const hundredths = hundredthsOf(runningTicks(start, finish, pauses));
  return byHand ? hundredths - (hundredths % 10) : hundredths;
}

/** Fence k is worth k. The joker counts double, and knocked down is subtracted (ÖTO §219). */
function pointsWon({ knocked, joker }: Ride, { fences, hasJoker }: Leg): number {
  const worth = fences.map((fence, at) => {
    const isDown = knocked.includes(fence);
    if (joker && hasJoker && at === fences.length - 1) return (isDown ? -2 : 2) * (at + 1);
    return isDown ? 0 : at + 1;
  });
  return 100 * sum(worth);
}

function figuresOf(ride: Ride, leg: Leg, time: number): [number, number, number] {
  const knocks = ride.knocked.length * leg.knockDown + ride.extra;
  if (leg.table === 'C') return [knocks, 0, time + knocks];
  const over = Math.max(0, time - (leg.allowed ?? time));
  const late = Math.ceil(over / leg.timeStep) * leg.timePenalty;
  const disobedient = sum(leg.disobediences.slice(0, ride.refused.length));
  if (leg.table === 'A') return [knocks + disobedient, late, knocks + disobedient + late];
  const points = pointsWon(ride, leg) - disobedient - ride.extra;
  return [points, late, points - late];
}

export const isTooDisobedient = (ride: Ride, leg: Leg): boolean =>
  ride.refused.length > leg.disobediences.length;

/** Elimination by disobediences or the time limit is derived, so mending the cause undoes it. */
export function verdictOf(ride: Ride, leg: Leg): Verdict {
  const elapsed = elapsedOf(ride);
  const time = elapsed === null ? null : elapsed + ride.corrections * leg.correction;
  const [jumping, timePenalties, total] = figuresOf(ride, leg, time ?? 0);
  const figures = { time, jumping, timePenalties, total };
  if (ride.status) return { ...figures, status: ride.status, reason: ride.reason ?? null };
  if (isTooDisobedient(ride, leg)) return { ...figures, status: 'EL', reason: 'disobediences' };
  if ((time ?? 0) > leg.limit) return { ...figures, status: 'EL', reason: 'limit' };
  return { ...figures, status: null, reason: null };
}

export const isClear = (verdict: Verdict | undefined): boolean =>
  verdict?.status === null && verdict.total === 0;

export const isAbsent = (status: Status | null): boolean => status === 'NS' || status === 'WD';

/** The total, turned so that lower is better. */
export const faultsIn = ({ total }: Verdict, { table }: Leg): number =>
  table === 'points' ? -total : total;

export const totalText = (total: number, { table }: Pick<Leg, 'table'>): string =>
  table === 'C' ? secondsText(total) : pointsText(total);

/** Each intermediate time in hundredths, with the speed through its trap in m/min. */
export function splitsOf(ride: Ride): { point: number; time: number; speed: number | null }[] {
  const { start, splits, pauses } = ride;
  if (!start) return [];
  return splits.map(({ point, at, trapAt, metres }) => {
    const ticks = trapAt ? ticksBetween(at, trapAt) : 0;
    return {
      point,
      time: hundredthsOf(runningTicks(start, at, pauses)),
      speed: ticks > 0 && metres ? Math.round((metres * 60 * TICKS_A_SECOND) / ticks) : null,
    };
  });
}
