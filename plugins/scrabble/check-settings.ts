// Contradictions in the set-up.

import { error, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage } from './fields';
import { templateProblems } from './files/federation';
import { fieldOf, teamPlan, withDummy } from './pairing/plan';
import { ratingTableOf } from './results/rating-table';
import { INTERCLUB } from './settings';

export function checkSettings(stage: Stage): Problem[] {
  const { teams, dnscTemplate, ffscTemplate } = stage.settings;
  if (teams !== (stage.format === INTERCLUB)) return [error('settings.otherKind')];
  const count = fieldOf(stage).length;
  const { system, rounds } = teamPlan(stage);
  const max = withDummy(count) - 1;
  const runsOut = teams && count > 1 && system === 'swiss' && rounds > max;
  // A faulty template does not hold up the draw.
  const doubts = [dnscTemplate, ffscTemplate]
    .flatMap(templateProblems)
    .map((problem): Problem => ({ ...problem, severity: 'warning' }));
  return [
    ...ratingTableOf(stage).problems,
    ...(runsOut ? [warning('settings.tooManyRounds', { max, rounds })] : []),
    ...doubts,
  ];
}
