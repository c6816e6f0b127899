// Contradictions in the set-up, named before the draw.

import { error, fold, groupBy, warning } from 'agon/sdk';
import type { Problem, StageView } from 'agon/sdk';
import { neverMeet, teamCarryIns } from './fields';
import type { Doko } from './fields';
import { teamSizes } from './ranking/teams';
import { evenScorerShare, RANDOM } from './settings';

type Stage = StageView<Doko>;

const about = (field: string, problem: Problem): Problem => ({ ...problem, field });

function federationRules({ format, settings }: Stage): (Problem | false)[] {
  if (!settings.federation) return [];
  if (format !== RANDOM) return [about('federation', error('settings.federationMethod'))];
  return [
    !settings.clubsApart && about('clubsApart', error('settings.federationClubs')),
    settings.teamsApart && about('teamsApart', error('settings.federationTeams')),
    settings.meetings > 1 && about('meetings', error('settings.federationMeetings')),
    !settings.zeroSum && about('zeroSum', error('settings.federationZeroSum')),
  ];
}

function limits({ format, settings }: Stage): (Problem | false)[] {
  const { rounds, scorerLimit = Infinity, fives, deals, dealsOfFive } = settings;
  const min = evenScorerShare(rounds);
  return [
    format === RANDOM &&
      scorerLimit < min &&
      about('scorerLimit', error('settings.scorerLimit', { rounds, min })),
    fives &&
      4 * dealsOfFive !== 5 * deals &&
      about('dealsOfFive', warning('settings.unequalDeals', { deals, dealsOfFive })),
  ];
}

function fixedSeats(stage: Stage): Problem[] {
  const fixed = stage.entrants.filter(
    ({ fields, status }) => fields.fixedTable && status === 'active',
  );
  const shared = [...groupBy(fixed, ({ fields }) => fields.fixedTable!)]
    .filter(([, players]) => players.length > 1)
    .map(([table, players]) =>
      error('settings.sameTable', { table, names: players.map(({ name }) => name) }),
    );
  const alone = stage
    .records(neverMeet)
    .filter(({ fields }) => fields.first === fields.second)
    .map(({ fields }) => error('settings.neverSelf', { name: stage.entrant(fields.first).name }));
  return [...shared, ...alone];
}

function teams(stage: Stage): (Problem | false)[] {
  const sizes = teamSizes(stage);
  const [min, max] = [Math.min(...sizes), Math.max(...sizes)];
  const known = new Set(stage.entrants.map(({ team }) => fold(team)));
  const strangers = stage
    .records(teamCarryIns)
    .filter(({ fields }) => !known.has(fold(fields.team)));
  return [
    min < (stage.settings.teamBest ?? max) &&
      about('teamBest', warning('settings.unequalTeams', { min, max })),
    ...strangers.map(({ fields: { team } }) => warning('settings.unknownTeam', { team })),
  ];
}

export function checkSettings(stage: Stage): Problem[] {
  return [
    ...federationRules(stage),
    ...limits(stage),
    ...fixedSeats(stage),
    ...teams(stage),
  ].filter((problem) => problem !== false);
}
