// What the mats need to know of one category. It is worked out once, until the category changes.

import { isOpen, isReady } from 'agon/sdk';
import { sortKeyOf } from '../categories/categories';
import { personOf } from '../categories/data-check';
import { contestsOf, isForMedal, isInPool } from '../contest/contests';
import { settingsOf } from '../contest/rules-of';
import type { Category, Contest } from '../fields';

/** Over how many bracket rounds a pool's contests are spread, where they are spread singly. */
const SPREAD_ROUNDS = 4;

export interface Job {
  readonly category: Category;
  readonly contest: Contest;
  /** The mat that it was called to, else its category's; 0 for none. */
  readonly mat: number;
  /** Its place among those called to the mat; null while it is not called. */
  readonly position: number | null;
  /** Orders it among those not called: by group, round, weight, category and then its own turn. */
  readonly order: readonly number[];
  readonly people: readonly string[];
  readonly isReady: boolean;
  /** Delayed, or a medal contest that is held back. */
  readonly isHeld: boolean;
  /** In milliseconds. */
  readonly rest: number;
}

export interface Ended {
  readonly category: Category;
  readonly contest: Contest;
  readonly mat: number;
  readonly at: number;
}

interface Work {
  readonly jobs: readonly Job[];
  readonly ended: readonly Ended[];
  /** When each person last left the mat. A contest that was not fought tires nobody. */
  readonly lastFought: ReadonlyMap<string, number>;
}

function derive(category: Category): Work {
  const settings = settingsOf(category);
  const persons = new Map(category.field?.map((judoka) => [judoka.id, personOf(judoka)]));
  const all = contestsOf(category);
  const isDecider = ({ fields }: Contest): number => Number(fields.role === 'decider');
  // Decision contests have the last numbers, and come straight after their pool.
  const turnOf = (contest: Contest): number =>
    isDecider(contest)
      ? all.findLast((each) => each.groupId === contest.groupId && isInPool(each))!.number! + 0.5
      : contest.number!;
  const inPools = all.filter(isInPool).length;
  const work = { jobs: [] as Job[], ended: [] as Ended[], lastFought: new Map<string, number>() };
  let wave = 0;
  for (const [at, contest] of all.toSorted((a, b) => turnOf(a) - turnOf(b)).entries()) {
    const isSpread = settings.spreadPools && isInPool(contest);
    wave = Math.max(wave, isSpread ? 1 + (SPREAD_ROUNDS * at) / inPools : contest.round);
    if (contest.skipped) continue;
    const { station, position } = category.placementOf(contest.id);
    const called = Number(station) || 0;
    const mat = called || (settings.mat ?? 0);
    const people = contest.sides.flatMap(({ entries }) => entries.map((id) => persons.get(id)!));
    if (isOpen(contest)) {
      work.jobs.push({
        category,
        contest,
        mat,
        position: called ? position : null,
        order: [settings.matGroup ?? 1, wave, sortKeyOf(category).grams, category.id, at],
        people,
        isReady: isReady(contest),
        isHeld: contest.fields.delayed || (settings.holdMedals && isForMedal(contest)),
        rest: 1000 * settings.restSeconds,
      });
    } else if (contest.endedAt) {
      const ended = Date.parse(contest.endedAt);
      work.ended.push({ category, contest, mat, at: ended });
      for (const person of contest.result?.method === 'fusen' ? [] : people)
        work.lastFought.set(person, Math.max(ended, work.lastFought.get(person) ?? 0));
    }
  }
  return work;
}

export const workOf = (category: Category): Work => category.memo('work', () => derive(category));
