// Places within each pool: by its games where it has a barrage, by wins in a round robin.

import { reachedCriterion } from 'agon/sdk';
import type { Criterion, Entrant, OwnCriterion, Ranking, StageView } from 'agon/sdk';
import { scoring } from '../score';
import { POOLS, ROUND_ROBIN } from '../settings';
import { sumOf } from '../sums';
import type { Petanque } from '../types';
import { headToHead } from './criteria';

/** From 1. */
export function poolOf(stage: StageView<Petanque>, { id }: Entrant<Petanque>): number {
  const pools = stage.memo(
    'pools',
    () => new Map(stage.groups.flatMap(({ entries }, at) => entries.map((one) => [one, at + 1]))),
  );
  return pools.get(id) ?? 0;
}

function poolNumber(stage: StageView<Petanque>): OwnCriterion<Petanque>[] {
  const value = (team: Entrant<Petanque>): number => poolOf(stage, team);
  return stage.groups.length > 1
    ? [{ id: 'pool', lowerIsBetter: true, summable: false, value }]
    : [];
}

export const poolsRanking: Ranking<Petanque> = {
  id: 'pools',
  formats: [POOLS, ROUND_ROBIN],
  within: (team, { stage }) => (stage.groups.length > 1 ? String(poolOf(stage, team)) : ''),
  criteria(context): Criterion<Petanque>[] {
    const { stage } = context;
    const reached = { ...reachedCriterion(stage, scoring), id: 'poolPlace' };
    const byWins = [sumOf('wins', context), sumOf('difference', context), headToHead(context)];
    const byGames = stage.field ? [reached] : [];
    return [...poolNumber(stage), ...(stage.format === POOLS ? byGames : byWins)];
  },
  shown: (context) => [
    ...poolNumber(context.stage),
    sumOf('wins', context),
    sumOf('losses', context),
  ],
};
