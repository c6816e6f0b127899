// The DARC's ranking and diploma points.

import type { Stage } from '../fields';
import { categoryLists } from './places';
import type { Placed } from './places';
import type { Run } from './runs';

export interface Finisher {
  readonly count: number;
  readonly time: number;
}

/** For the ranked runners of one category, in rank order. */
export function rankingPoints(
  finishers: readonly Finisher[],
  standardCount: number,
  divisor: string,
): number[] {
  if (finishers.length === 0) return [];
  const [winner] = finishers;
  const loss = (time: number, than: number): number =>
    (100 * Math.max(0, time - than)) / Math.max(1, divisor === 'winner' ? winner.time : than);
  let first = { ...winner, percent: 100 };
  let above = first;
  return finishers.map(({ count, time }) => {
    const base = count === first.count ? first : above;
    above = { count, time, percent: Math.max(0, base.percent - loss(time, base.time)) };
    if (count !== first.count) first = above;
    // The nudge keeps an exact half from falling short through binary rounding.
    const points = Math.round((above.percent * count * standardCount) / winner.count + 1e-9);
    return time > 2 * winner.time ? 0 : points;
  });
}

/** The ranking points of those in one list who have a place. */
export function pointsIn({ settings }: Stage, placed: readonly Placed[]): Map<Run, number> {
  const ranked = placed.filter(({ place }) => place !== null).map(({ item }) => item);
  const points = rankingPoints(
    ranked.map(({ count, time }) => ({ count, time: time ?? 0 })),
    ranked[0]?.course.category.standardCount,
    settings.pointsDivisor,
  );
  return new Map(ranked.map((run, at) => [run, points[at]]));
}

export function pointsOf(stage: Stage, run: Run): number {
  const points = stage.memo(
    'points',
    () => new Map(categoryLists(stage).flatMap(({ rows }) => [...pointsIn(stage, rows)])),
  );
  return points.get(run) ?? 0;
}

/** For a runner who started, among `field` runners of the category. */
export function diplomaPoints(
  level: string,
  place: number | null,
  field: number,
  master: boolean,
): number {
  if (level === 'OV') return master || place === null ? 1 : Math.max(1, 4 - place);
  if (level === 'INT' || place === null) return 2;
  return Math.floor((field - place) / (5 + place)) + Math.max(6 - place, 2);
}

export function helperPoints(level: string, organiser: boolean, master: boolean): number {
  if (level === 'OV') return organiser ? 2 : 1;
  if (level === 'INT') return 0;
  return master ? 5 : 2;
}
