// Teams of one club: the best of their runners, or all of a relay.

import { compareNames, groupBy } from 'agon/sdk';
import type { Stage } from '../fields';
import type { Settings } from '../settings';
import { byScore, categoryLists, isRanked, withPlaces } from './places';
import type { Placed } from './places';
import type { Run } from './runs';

export interface Team {
  readonly name: string;
  readonly members: readonly Run[];
  readonly counting: readonly Run[];
  readonly count: number;
  readonly time: number;
  readonly complete: boolean;
}

export interface TeamList {
  /** Empty where categories are mixed. */
  readonly category: string;
  readonly rows: readonly Placed<Team>[];
}

function teamOf(name: string, members: readonly Run[], { relay, teamCounting }: Settings): Team {
  const counting = relay ? members : members.filter(isRanked).sort(byScore).slice(0, teamCounting);
  const time = counting.reduce((sum, run) => sum + (run.time ?? 0), 0);
  const sum = counting.reduce((total, run) => total + run.count, 0);
  if (!relay)
    return { name, members, counting, time, count: sum, complete: counting.length >= teamCounting };
  const found = members.flatMap(({ counted }) => [...counted]);
  const repeats = found.filter((control, at) => found.indexOf(control) < at);
  const count = Math.max(
    0,
    repeats.reduce((rest, { value = 1 }) => rest - value, sum),
  );
  const complete = members.every((run) => run.time !== null && run.status !== 'DSQ');
  return { name, members, counting, time, count, complete };
}

export function placeTeams(runs: readonly Run[], settings: Settings): Placed<Team>[] {
  const members = runs.filter(({ entrant, competes }) => competes && entrant.club);
  const takesPlace = ({ complete, counting }: Team): boolean =>
    complete || (settings.rankShortTeams && !settings.relay && counting.length > 0);
  const teams = [...groupBy(members, ({ entrant }) => `${entrant.club} ${entrant.team}`.trim())]
    .map(([name, own]) => teamOf(name, own, settings))
    .sort(
      (a, b) =>
        Number(takesPlace(b)) - Number(takesPlace(a)) ||
        byScore(a, b) ||
        compareNames(a.name, b.name),
    );
  return withPlaces(teams, takesPlace);
}

export function teamLists(stage: Stage): TeamList[] {
  const lists = categoryLists(stage).map(({ course, rows }) => ({
    category: course.category.name,
    runs: rows.map(({ item }) => item),
  }));
  const mixed = [{ category: '', runs: lists.flatMap(({ runs }) => runs) }];
  return (stage.settings.mixedTeams ? mixed : lists).map(({ category, runs }) => ({
    category,
    rows: placeTeams(runs, stage.settings),
  }));
}
