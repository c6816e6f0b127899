// Pools: dealt by the snake with clubmates apart, each playing in the federation's order.

import { groupBy, groupLabel, message, planPools, poolFormat, sum } from 'agon/sdk';
import type { Format, RuleReport } from 'agon/sdk';
import { pairProblems } from '../entries';
import type { Competitor, Stage, TableTennis } from '../fields';
import { LARGEST_POOL, poolCount } from '../formulas/shape';
import { playersOf } from '../matches/outcome';
import { underWayRemark } from '../matches/under-way';
import { POOLS } from '../settings';
import { areClubmates, clubsOf, starters } from '../strength';
import { reopenChangedPools } from './manual-order';
import { matesFirst, poolRounds } from './match-order';
import { partMixedPairs } from './mixed-pairs';

/** How many of a pool go to the first exit. */
function qualifiers(stage: Stage, size: number): number | undefined {
  const exit = stage.stages.find(({ previous }) => previous?.id === stage.id)?.settings;
  if (!exit || stage.settings.matchOrder === 'rotation') return undefined;
  const pools = stage.groups.length || poolCount(stage.settings, starters(stage).length);
  return Math.min(size, (exit.perPool ? exit.takes : Math.ceil(exit.takes / pools)) || size);
}

function order(stage: Stage, members: readonly Competitor[]): (readonly [number, number])[] {
  const rounds = poolRounds(members.length, qualifiers(stage, members.length));
  return matesFirst(
    rounds,
    (first, second) =>
      stage.settings.separateClubs && areClubmates(members[first], members[second]),
  ).flat();
}

export const hasMate = (entrant: Competitor, members: readonly Competitor[]): boolean =>
  members.some(({ id }, at) => id !== entrant.id && areClubmates(entrant, members[at]));

/** How many of these are beyond the first `allowed` of their club. */
function surplus(entrants: readonly Competitor[], allowed: number): number {
  const clubs = groupBy(
    entrants.flatMap((entrant) => [...new Set(clubsOf(entrant))]),
    (club) => club,
  );
  return sum([...clubs.values()].map(({ length }) => Math.max(0, length - allowed)));
}

/** Every pool with clubmates in it, even where the club is too large to be parted. */
function together({ groups, field }: Stage): RuleReport {
  const cases = groups.flatMap((pool) => {
    const mates = pool.entrants.filter((entrant) => hasMate(entrant, pool.entrants));
    const names = mates.map(({ name }) => name);
    const text = message('pool.crowd', { group: groupLabel(pool), names });
    return mates.length > 0 ? { text, entries: mates.map(({ id }) => id) } : [];
  });
  return {
    id: 'club',
    violations: sum(groups.map(({ entrants }) => surplus(entrants, 1))),
    unavoidable: surplus(field ?? [], groups.length),
    cases,
  };
}

const dealt = poolFormat<TableTennis>({
  id: POOLS,
  version: 2,
  largest: LARGEST_POOL,
  count: ({ settings }, players) => poolCount(settings, players),
  separations: ({ settings }) =>
    settings.separateClubs ? [{ id: 'club', of: ({ club }) => club }] : [],
  order,
});

export const pools: Format<TableTennis> = {
  ...dealt,
  check: (task) => [...pairProblems(task.stage, task.rounds[0].pool), ...dealt.check!(task)],
  draw(task, random, progress) {
    const { stage } = task;
    const plan = dealt.draw(task, random, progress);
    if (!stage.settings.doubles || !stage.settings.separateClubs) return plan;
    const parted = partMixedPairs(
      plan.groups!.map(({ entries }) => entries!.map((id) => stage.entrant(id))),
    );
    return planPools(
      parted.map((members) => members.map(({ id }) => id)),
      (at) => order(stage, parted[at]),
    );
  },
  report: (stage, round) => ({
    rules: [
      together(stage),
      ...dealt.report!(stage, round).rules.filter(({ id }) => id !== 'club'),
    ],
  }),
  advance: reopenChangedPools,
  callsMatches: ({ settings }) => settings.calls === 'match',
  remark(stage, match) {
    if (match.skipped) return message('remark.withdrawn');
    if (match.partial) return underWayRemark(stage, match);
    const [first, second] = playersOf(stage, match);
    return areClubmates(first, second) ? message('remark.clubmates') : null;
  },
};
