// The mats' queues. The current, the preparing and pinned contests are called; the rest is derived.

import { upTo } from 'agon/sdk';
import type { Category } from '../fields';
import { workOf } from './work';
import type { Ended, Job } from './work';

/** The current and the preparing contest. */
export const FIXED = 2;

export interface Mat {
  readonly number: number;
  readonly called: readonly Job[];
  /** In the order of the day, whether or not their judoka are known. */
  readonly waiting: readonly Job[];
  readonly held: readonly Job[];
  readonly ended: readonly Ended[];
}

export interface Hall {
  readonly mats: readonly Mat[];
  /** When both of a contest's judoka have had their rest; 0 if they owe none. */
  restedAt(job: Job, side?: number): number;
}

function inOrder({ order: first }: Job, { order: second }: Job): number {
  const at = first.findIndex((value, each) => value !== second[each]);
  return at < 0 ? 0 : first[at] - second[at];
}

export const matCount = ({ event }: Category): number => Number(event.settings.mats);

export function hallOf(any: Category): Hall {
  const works = any.eventStages.filter(({ field }) => field).map(workOf);
  const mats = upTo(matCount(any)).map((at) => ({
    number: at + 1,
    called: [] as Job[],
    waiting: [] as Job[],
    held: [] as Job[],
    ended: [] as Ended[],
  }));
  const lastFought = new Map<string, number>();
  for (const work of works) {
    for (const job of work.jobs)
      mats[job.mat - 1]?.[job.position !== null ? 'called' : job.isHeld ? 'held' : 'waiting'].push(
        job,
      );
    for (const ended of work.ended) mats[ended.mat - 1]?.ended.push(ended);
    for (const [person, at] of work.lastFought)
      lastFought.set(person, Math.max(at, lastFought.get(person) ?? 0));
  }
  for (const { called, waiting, ended } of mats) {
    called.sort((first, second) => first.position! - second.position!);
    waiting.sort(inOrder);
    ended.sort((first, second) => first.at - second.at);
  }
  return {
    mats,
    restedAt({ people, rest }, side) {
      const last = Math.max(
        ...people.map((person, at) => ((side ?? at) === at && lastFought.get(person)) || -Infinity),
      );
      return Math.max(0, last + rest);
    },
  };
}

/** The contests that are current or preparing, on every mat. */
export const fixedIn = ({ mats }: Hall): Job[] =>
  mats.flatMap(({ called }) => called.slice(0, FIXED));

export const sharePeople = (first: Job, second: Job): boolean =>
  first !== second && first.people.some((person) => second.people.includes(person));
