// Rally squads across the classes: the best weighted runs of each, added up.

import { compareNames, fold, groupBy, toNumber } from 'agon/sdk';
import type { Stage, Team } from '../fields';
import { runningOrder } from './teams';
import { verdictOf } from './verdict';
import type { Verdict } from './verdict';

export interface Member {
  readonly team: Team;
  readonly stage: Stage;
  readonly verdict: Verdict;
  /** In millionths of a point; null for a run that never counts. */
  readonly weighted: number | null;
  readonly counted: boolean;
}

export interface Squad {
  readonly name: string;
  readonly place: number | null;
  readonly members: readonly Member[];
  /** Both in hundredths, as they are compared. */
  readonly points: number;
  readonly time: number;
}

export const MILLION = 1e6;
/** A run without a time loses every comparison of times. */
const NO_TIME = 10 ** 7;

export const rallyClasses = ({ eventStages }: Stage): Stage[] =>
  eventStages.filter(({ settings }) => settings.discipline === 'rally');

function weigh({ settings }: Stage, { state, points, time }: Verdict): number | null {
  const { pointsFactor, classFactor, timeFactor, baseTime } = settings;
  if (state !== 'scored') return null;
  const speed = baseTime && time ? (baseTime / time) ** timeFactor : 1;
  return Math.round(Number(toNumber(points!)) * pointsFactor * classFactor * speed * MILLION);
}

export function squadsOf(stage: Stage): Squad[] {
  const { squadBest, squadHundredths, squadTimeHundredths } = stage.settings;
  const runs = rallyClasses(stage).flatMap((own) =>
    runningOrder(own)
      .filter(({ team }) => team)
      .map((team) => {
        const verdict = verdictOf(own, team);
        return { team, stage: own, verdict, weighted: weigh(own, verdict) };
      }),
  );
  const timeOf = ({ verdict }: { verdict: Verdict }): number => verdict.time ?? NO_TIME;
  const [step, tick] = [squadHundredths ? 1 : 100, squadTimeHundredths ? 1 : 100];
  const squads = [...groupBy(runs, ({ team }) => fold(team.team)).values()].map((own) => {
    const members = own
      .toSorted((a, b) => (b.weighted ?? -1) - (a.weighted ?? -1) || timeOf(a) - timeOf(b))
      .map((run, at) => ({
        ...run,
        counted: run.weighted !== null && at < (squadBest || Infinity),
      }));
    const counted = members.filter((member) => member.counted);
    const sum = counted.reduce((all, { weighted }) => all + weighted!, 0);
    return {
      name: own[0].team.team,
      members,
      points: Math.round((sum * 100) / MILLION / step) * step,
      time: Math.floor(counted.reduce((all, run) => all + timeOf(run), 0) / tick) * tick,
    };
  });
  type Sum = (typeof squads)[number];
  const isEmpty = ({ members }: Sum): number => Number(!members[0].counted);
  const compare = (a: Sum, b: Sum): number =>
    isEmpty(a) - isEmpty(b) || b.points - a.points || a.time - b.time;
  squads.sort((a, b) => compare(a, b) || compareNames(a.name, b.name));
  return squads.map((squad) => ({
    ...squad,
    place: isEmpty(squad) ? null : squads.findIndex((other) => compare(other, squad) === 0) + 1,
  }));
}

export const hasAllTimes = ({ time }: Squad): boolean => time < NO_TIME;
