// The places that a bracket gives.

import { placeReached, reachedCriterion, sideOf } from 'agon/sdk';
import type { OwnCriterion, Ranking } from 'agon/sdk';
import type { Competitor, Stage, TableTennis } from '../fields';
import { playersOf, resultOf } from '../matches/outcome';
import { scoring } from '../matches/scoring';
import { BRACKET } from '../settings';

/** The places of whoever knocked a player out, of whoever knocked that one out, and so on. */
export function victors(stage: Stage, { id }: Competitor): number[] {
  const last = stage.matchesOf(id).findLast((match) => playersOf(stage, match).length > 0);
  const winner = last && resultOf(stage, last)?.winner;
  if (!last || winner === undefined || winner === sideOf(last, id)) return [];
  const victor = playersOf(stage, last)[winner];
  return [placeReached(stage, victor.id, scoring), ...victors(stage, victor)];
}

/** Of those who went out in one round, whoever lost to the better placed stands higher, as in TTTM. */
export function victorCriterion(
  stageOf: (entrant: Competitor) => Stage | undefined,
): OwnCriterion<TableTennis> {
  return {
    id: 'victor',
    lowerIsBetter: true,
    summable: false,
    value(entrant) {
      const stage = stageOf(entrant);
      return stage?.isComplete ? victors(stage, entrant) : [];
    },
    display: (value) => String([value].flat().at(0) ?? ''),
  };
}

export const bracketRanking: Ranking<TableTennis> = {
  id: 'bracket',
  formats: [BRACKET],
  criteria: ({ stage }) => [
    reachedCriterion(stage, scoring),
    ...(stage.settings.knockoutPlaces === 'distinct' ? [victorCriterion(() => stage)] : []),
  ],
};
