// A class as a stage: each run is a round, in which every team has a start of its own.

import { error, warning } from 'agon/sdk';
import type { Format, RuleReport } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { byHandler, clubOf, handlerIds, handlerName, jumpHeight } from '../rules/teams';
import { runningOrder } from '../rules/teams';
import { runsIn } from '../rules/verdict';
import { drawOrder, faultsOf } from './draw';
import type { Runner } from './draw';
import { isLocked } from './lock';

function runnersOf(stage: Stage, teams: readonly Team[]): Runner[] {
  const { seasonLast, groupHeights, mixClubs } = stage.settings;
  const handlers = handlerIds(teams);
  return teams.map((team) => ({
    id: team.id,
    handler: handlers.get(team.id)!,
    last: seasonLast && team.fields.inSeason,
    height: groupHeights ? jumpHeight(stage, team) : null,
    club: mixClubs ? clubOf(team) : '',
  }));
}

/** The teams of each handler who has fewer teams between two dogs than the class asks for. */
export function crowdedHandlers(stage: Stage, order: readonly Team[]): Team[][] {
  return byHandler(order).filter((own) =>
    own.some(
      (team, at) =>
        at > 0 && order.indexOf(team) - order.indexOf(own[at - 1]) <= stage.settings.minGap,
    ),
  );
}

export function drawRules(stage: Stage): RuleReport[] {
  const order = runningOrder(stage);
  const runners = runnersOf(stage, order);
  const [, changes, neighbours] = faultsOf(runners, 0);
  const regular = runners.findLastIndex(({ last }) => !last);
  const cases = crowdedHandlers(stage, order).map((own) => ({
    text: handlerName(own[0]),
    entries: own.map(({ id }) => id),
  }));
  return [
    { id: 'season', violations: runners.filter(({ last }, at) => last && at < regular).length },
    { id: 'handlerGap', violations: cases.length, cases },
    { id: 'heights', violations: changes, informative: true },
    { id: 'clubs', violations: neighbours, informative: true },
  ];
}

export const orderFormat: Format<DogSport> = {
  id: 'order',
  version: 1,
  draws: 'all',
  sides: { count: 1, maxSize: 1 },
  plannedRounds: (stage) => runsIn(stage).length,
  isDone: (stage, { sides }) => stage.entrant(sides[0].entries[0]).status === 'disqualified',
  check({ stage, rounds }) {
    if (isLocked(stage)) return [error('order.isLocked')];
    const isNumbered = rounds[0].pool.some(({ number }) => number !== null);
    return isNumbered && stage.settings.numbering !== 'kept' ? [warning('order.renumbers')] : [];
  },
  draw({ stage, rounds }, random) {
    const teams = [...new Set(rounds.flatMap(({ pool }) => pool))];
    const drawn = drawOrder(runnersOf(stage, teams), stage.settings.minGap, random);
    const order = drawn.map(({ id }) => stage.entrant(id));
    const names = crowdedHandlers(stage, order).map(([team]) => handlerName(team));
    return {
      matches: rounds.flatMap(({ number: round, pool }) =>
        order.filter((team) => pool.includes(team)).map(({ id }) => ({ round, sides: [[id]] })),
      ),
      problems: names.length > 0 ? [warning('order.crowded', { names })] : [],
    };
  },
  report: (stage) => ({ rules: drawRules(stage) }),
};
