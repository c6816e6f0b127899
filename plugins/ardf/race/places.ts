// Most foxes, then shortest time. Equal results share a place and the next is skipped.

import { compareNames, groupBy } from 'agon/sdk';
import type { Stage } from '../fields';
import { fullCount } from './counting';
import type { Course } from './course';
import { STATUSES } from './evaluation';
import { raceOf } from './race';
import { runsOf } from './runs';
import type { Run } from './runs';

export interface Score {
  readonly count: number;
  readonly time: number | null;
}

export interface Placed<Item = Run> {
  readonly item: Item;
  readonly place: number | null;
}

export interface CategoryList {
  readonly course: Course;
  readonly rows: readonly Placed[];
}

const LONGEST = Number.MAX_SAFE_INTEGER;

export const byScore = (a: Score, b: Score): number =>
  b.count - a.count || (a.time ?? LONGEST) - (b.time ?? LONGEST);

/** `sorted` has those who take a place in the order of their scores. */
export function withPlaces<Item extends Score>(
  sorted: readonly Item[],
  takesPlace: (item: Item) => boolean,
): Placed<Item>[] {
  let above: Item | undefined;
  let [count, place] = [0, 0];
  return sorted.map((item) => {
    if (!takesPlace(item)) return { item, place: null };
    count++;
    if (!above || byScore(above, item) !== 0) place = count;
    above = item;
    return { item, place };
  });
}

export const isRanked = ({ status, competes }: Run): boolean => status === 'OK' && competes;

export function placeRuns(runs: readonly Run[]): Placed[] {
  const sorted = runs.toSorted(
    (a, b) =>
      STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
      byScore(a, b) ||
      (a.status === 'OUT'
        ? a.entrant.id - b.entrant.id
        : compareNames(a.entrant.name, b.entrant.name)),
  );
  return withPlaces(sorted, isRanked);
}

export const byCourse = (a: Course, b: Course): number =>
  a.order - b.order || compareNames(a.category.name, b.category.name);

export function listsOf(runs: readonly Run[]): CategoryList[] {
  return [...groupBy(runs, ({ course }) => course)]
    .sort(([a], [b]) => byCourse(a, b))
    .map(([course, members]) => ({ course, rows: placeRuns(members) }));
}

export function categoryLists(stage: Stage): readonly CategoryList[] {
  return stage.memo('lists', () => listsOf(runsOf(stage)));
}

export function placeOf(stage: Stage, run: Run): number | null {
  const places = stage.memo('places', () => {
    const rows = categoryLists(stage).flatMap((list) => list.rows);
    return new Map(rows.map(({ item, place }) => [item, place]));
  });
  return places.get(run) ?? null;
}

/** The instant from which nobody without a result can beat this run; null if that is not known. */
export function finalFrom(stage: Stage, run: Run): number | null {
  const race = raceOf(stage);
  const rivals = (categoryLists(stage).find(({ course }) => course === run.course)?.rows ?? [])
    .map(({ item }) => item)
    .filter((rival) => rival.competes && rival !== run);
  if (rivals.some(({ status, flags }) => status === 'ERR' || flags.includes('cardNotRead')))
    return null;
  const hasAll = run.count >= fullCount(run.course, race) && race.settings.handicap === 'none';
  const allowed = (hasAll ? run.time : null) ?? (run.course.limit || Infinity);
  const moments = rivals
    .filter(({ status }) => status === 'OUT')
    .map(({ start }) => Math.min((start ?? Infinity) + allowed, race.closing));
  const last = Math.max(-LONGEST, ...moments);
  return last === Infinity ? null : last;
}
