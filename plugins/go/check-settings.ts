// Contradictions in the set-up, and lists of criteria that are unsound.

import { error, notice, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { GoStage } from './fields';
import type { CriterionId } from './settings';
import { rankNamed } from './strength';

const BY_WINS = /^(SOS|SOSOS|SODOS|CUSS)W/;
const BY_MCMAHON = /^(SOS|SOSOS|SODOS|CUSS)M|STS$/;

export function criteriaProblems(criteria: readonly CriterionId[], categories: number): Problem[] {
  const has = (id: CriterionId): boolean => criteria.includes(id);
  const score = criteria.find((id) => id === 'MMS' || id === 'NBW');
  const wins = criteria.filter((id) => BY_WINS.test(id) || (id === 'NBW' && id === score));
  const mcmahon = criteria.filter((id) => BY_MCMAHON.test(id) || (id === 'MMS' && id === score));
  const discouraged = criteria.filter((id) => /^(SODOS|CUSS)/.test(id));
  return [
    has('DC') && has('SDC') && warning('settings.bothConfrontations'),
    wins.length > 0 && mcmahon.length > 0 && warning('settings.mixedCriteria', { wins, mcmahon }),
    has('SODOSM') && warning('settings.sodosm'),
    (has('STS') || has('SOSTS')) && warning('settings.sts'),
    has('CAT') && categories === 1 && warning('settings.noCategories'),
    discouraged.length > 0 && notice('settings.discouraged', { criteria: discouraged }),
  ].filter((problem) => problem !== false);
}

export function checkSettings({ settings }: GoStage): Problem[] {
  const { genMMBar: bar, genMMFloor: floor, criteria, categoryLimits } = settings;
  const problems = criteriaProblems(criteria, categoryLimits.length + 1).map(
    (problem): Problem => ({ ...problem, field: 'criteria' }),
  );
  if (rankNamed(floor) <= rankNamed(bar)) return problems;
  return [{ ...error('settings.floorAboveBar', { floor, bar }), field: 'genMMFloor' }, ...problems];
}
