// The mat planner with the queues.

import { groupBy, sum } from 'agon/sdk';
import type { SportScreen, Translate } from 'agon/sdk';
import { dueIn, fightingCategories } from '../categories/categories';
import { judokaIn, roundName } from '../contest/contests';
import { originOf } from '../entries';
import type { Category, Judo } from '../fields';
import { loadOf, paceOf, secondsFor } from '../mats/plan';
import { hallOf } from '../mats/queue';
import type { Hall, Mat } from '../mats/queue';
import { hasBegun } from '../systems/drawn';
import { cardOf } from './cards';
import type { Card } from './cards';

export interface Queue {
  readonly mat: number;
  readonly cards: readonly Card[];
  /** The latest winner, until the announcer has ticked them off. */
  readonly winner: { matchId: number; name: string; origin: string; of: string } | null;
}

export function queueOf(hall: Hall, mat: Mat, most: number, t: Translate): Queue {
  const cards = [...mat.called, ...mat.waiting].slice(0, most).map((job) => cardOf(hall, job, t));
  const { category, contest } = mat.ended.at(-1) ?? {};
  const side = contest?.fields.announced ? undefined : contest?.result?.winner;
  const judoka = category && contest && side !== undefined && judokaIn(category, contest, side);
  const winner = judoka
    ? {
        matchId: contest.id,
        name: judoka.name,
        origin: originOf(category, judoka),
        of: `${category.competition.name} · ${t(roundName(contest))}`,
      }
    : null;
  return { mat: mat.number, cards, winner };
}

export interface Planned {
  readonly stageId: number;
  readonly name: string;
  readonly judoka: number;
  readonly contests: number;
  readonly state: 'undrawn' | 'drawn' | 'running' | 'finished';
}

export interface MatsView {
  readonly unassigned: readonly Planned[];
  readonly mats: readonly (Queue & {
    readonly groups: readonly { number: number; categories: readonly Planned[] }[];
    readonly held: readonly Card[];
    readonly contests: number;
    readonly seconds: number;
    readonly hasBegun: boolean;
  })[];
  readonly startTime: string;
}

function planned(category: Category): Planned {
  const state = category.isComplete ? 'finished' : hasBegun(category) ? 'running' : 'drawn';
  return {
    stageId: category.id,
    name: category.competition.name,
    judoka: (category.field ?? dueIn(category)).length,
    contests: loadOf(category),
    state: category.field ? state : 'undrawn',
  };
}

export function groupsOn(categories: readonly Category[], mat: number): [number, Category[]][] {
  const own = categories.filter(({ settings }) => settings.mat === mat);
  return [...groupBy(own, ({ settings }) => settings.matGroup ?? 1)].sort(([a], [b]) => a - b);
}

export const matsScreen: SportScreen<Judo> = {
  id: 'mats',
  replaces: 'stations',
  view(stage, t): MatsView {
    const [hall, all] = [hallOf(stage), fightingCategories(stage)];
    return {
      startTime: stage.settings.startTime,
      unassigned: all
        .filter((each) => (each.settings.mat ?? Infinity) > hall.mats.length && loadOf(each) > 0)
        .map(planned),
      mats: hall.mats.map((mat) => {
        const groups = groupsOn(all, mat.number);
        const [own, pace] = [groups.flatMap(([, categories]) => categories), paceOf(mat)];
        return {
          ...queueOf(hall, mat, 12, t),
          groups: groups.map(([number, each]) => ({ number, categories: each.map(planned) })),
          held: mat.held.filter(({ isReady }) => isReady).map((job) => cardOf(hall, job, t)),
          contests: sum(own.map(loadOf)),
          seconds: sum(own.map((category) => secondsFor(category, pace))),
          hasBegun: mat.ended.length > 0,
        };
      }),
    };
  },
};
