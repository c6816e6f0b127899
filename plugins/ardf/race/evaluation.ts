// One runner's start, finish, time, count and status.

import type { Correction } from '../fields';
import type { Control } from '../settings';
import { countFoxes } from './counting';
import type { CountFlag } from './counting';
import type { Course } from './course';
import type { Evidence, Stamp } from './instants';
import type { Race } from './race';
import { routeOf, visitsOf } from './visits';
import type { RouteStep, Visit } from './visits';

/** In the order of a result list. */
export const STATUSES = [
  'OK',
  'OVT',
  'MP',
  'NOF',
  'ERR',
  'OUT',
  'DNF',
  'SPW',
  'DSQ',
  'DNS',
] as const;
export type Status = (typeof STATUSES)[number];

export type RunFlag =
  | CountFlag
  | 'uncleared'
  | 'otherDay'
  | 'outside'
  | 'faulty'
  | 'untimed'
  | 'noStart'
  | 'finishBeforeStart'
  | 'cardNotRead';

export interface Evaluation {
  readonly start: number | null;
  readonly finish: number | null;
  readonly bonus: number;
  /** After the bonus, before any handicap. */
  readonly runTime: number | null;
  readonly count: number;
  readonly counted: ReadonlySet<Control>;
  readonly status: Status;
  readonly route: readonly RouteStep[];
  readonly flags: readonly RunFlag[];
}

/** The card's own record beats the radio's and the backup's. */
function punched(stamps: readonly Stamp[], role: 'start' | 'finish'): Stamp | undefined {
  const all = stamps.filter((stamp) => stamp.role === role && stamp.at !== null);
  const good = all.filter(({ state }) => state === 'good');
  const onCard = (stamp: Stamp): boolean => stamp.source === 'card';
  const byTime = good.toSorted((a, b) => (a.at ?? 0) - (b.at ?? 0));
  return good.findLast(onCard) ?? byTime.at(role === 'start' ? -1 : 0) ?? all.findLast(onCard);
}

const timeAt = (visits: readonly Visit[], fox: number | undefined): number | null =>
  visits.findLast(({ control, at }) => control && control.fox === fox && at !== null)?.at ?? null;

function startOf(
  race: Race,
  listed: number | null,
  punch: number | null,
  foxes: Visit[],
): number | null {
  const { startSource, startRounding, startFox } = race.settings;
  switch (startSource) {
    case 'override':
      return punch ?? listed;
    case 'punch':
      return punch === null ? null : Math.ceil(punch / startRounding) * startRounding;
    case 'fox':
      return timeAt(foxes, startFox);
    case 'firstFox':
      return foxes.at(0)?.at ?? null;
    default:
      return listed;
  }
}

function finishOf(
  race: Race,
  punch: number | null,
  foxes: Visit[],
  cardRead: boolean,
): number | null {
  const { finishSource, finishFox } = race.settings;
  if (finishSource === 'fox') return timeAt(foxes, finishFox);
  // A live punch is not yet the last one.
  return finishSource === 'lastFox' && (cardRead || punch) ? (foxes.at(-1)?.at ?? punch) : punch;
}

function pauseBonus({ settings }: Race, visits: readonly Visit[]): number {
  const [from, to] = [timeAt(visits, settings.pauseFrom), timeAt(visits, settings.pauseTo)];
  return from === null || to === null ? 0 : Math.abs(to - from);
}

/** A fox that gives the start or finish is shown a second inside the run. */
function nudged(
  route: RouteStep[],
  { settings }: Race,
  start: number | null,
  finish: number | null,
): RouteStep[] {
  return route.map((step) => {
    if (step.at === null) return step;
    if (settings.startSource === 'firstFox' && step.at === start) return { ...step, at: start + 1 };
    const isLast = settings.finishSource === 'lastFox' && step.at === finish;
    return isLast ? { ...step, at: step.at - 1 } : step;
  });
}

/** `listed` is the start by the list with the delay added. */
export function evaluate(
  race: Race,
  course: Course,
  listed: number | null,
  { stamps, uncleared, cardRead }: Evidence,
  correction: Correction,
): Evaluation {
  const { settings } = race;
  const all = visitsOf(race, stamps, correction.foxTimes);
  const timed = all.filter(({ control, at }) => control && at !== null);
  const finishPunch = punched(stamps, 'finish');
  const start =
    race.instant(correction.start) ??
    startOf(race, listed, punched(stamps, 'start')?.at ?? null, timed);
  const finish =
    race.instant(correction.finish) ?? finishOf(race, finishPunch?.at ?? null, timed, cardRead);
  const timingFoxes = [
    settings.startSource === 'fox' && settings.startFox,
    settings.finishSource === 'fox' && settings.finishFox,
  ];
  const visits = all.filter(({ control }) => !control || !timingFoxes.includes(control.fox));
  const isInside = ({ at, faulty }: Visit): boolean =>
    !faulty && (at === null || (at >= (start ?? -Infinity) && at <= (finish ?? Infinity)));
  const inside = visits.filter(isInside);
  const computed = countFoxes(
    inside.flatMap(({ control }) => control ?? []),
    course,
    race,
  );
  const count = correction.foxes ?? computed.count;
  const bonus = (correction.bonus ?? 0) + pauseBonus(race, inside);
  const hasSpan = start !== null && finish !== null && finish >= start;
  const runTime = hasSpan ? Math.max(0, finish - start - bonus) : null;

  const isJudged = correction.foxes === undefined && (cardRead || finish !== null);
  const flags: RunFlag[] = isJudged ? [...computed.flags] : [];
  if (uncleared && !correction.discardOld) flags.push('uncleared');
  for (const state of ['otherDay', 'outside', 'faulty', 'untimed'] as const)
    if (stamps.some((stamp) => stamp.state === state && stamp.source === 'card')) flags.push(state);
  if (finish !== null && !hasSpan) flags.push(start === null ? 'noStart' : 'finishBeforeStart');
  if (isJudged && !cardRead) flags.push('cardNotRead');

  const statusOf = (): Status => {
    const { verdict } = correction;
    if (verdict && (verdict !== 'SPW' || finish === null)) return verdict;
    if (finish === null) return cardRead || settings.closed ? 'DNF' : 'OUT';
    if (runTime === null || (start ?? 0) < race.begin || finish > race.end) return 'ERR';
    if ((course.limit > 0 && runTime > course.limit) || finish > race.closing) return 'OVT';
    if (count === 0) return 'NOF';
    return settings.beaconMandatory && flags.includes('beaconMissing') ? 'MP' : 'OK';
  };
  const status = statusOf();
  if (status === 'ERR' && hasSpan && !flags.includes('outside')) flags.push('outside');
  const route = nudged(routeOf(visits, isInside, course, race), race, start, finish);
  return { start, finish, bonus, runTime, count, counted: computed.counted, status, route, flags };
}
