// The rankings of the Swiss system and of the Formule X, which also order the next pairing.

import { entriesOf } from 'agon/sdk';
import type { Criterion, Entrant, Ranking, RankingContext, StageView } from 'agon/sdk';
import { SWISS_SYSTEMS } from '../settings';
import { sumOf } from '../sums';
import type { Petanque } from '../types';
import { formuleXPoints, headToHead, opponentsSum } from './criteria';

export function swissCriteria(context: RankingContext<Petanque>): Criterion<Petanque>[] {
  const wins = sumOf('wins', context);
  const points = [sumOf('difference', context), sumOf('pointsScored', context)];
  if (context.stage.format === 'formule-x') {
    return [wins, formuleXPoints(context), ...points, headToHead(context)];
  }
  if (!context.stage.settings.buchholz) return [wins, ...points];
  const buchholz = opponentsSum('buchholz', wins, context);
  return [wins, buchholz, opponentsSum('fineBuchholz', buchholz, context), ...points];
}

/** As they stood in round 1, which was drawn by lot. Late entries follow. */
export function firstRoundOrder(
  stage: StageView<Petanque>,
): (first: Entrant<Petanque>, second: Entrant<Petanque>) => number {
  const { games, byes } = stage.round(1);
  const positions = new Map([...games, ...byes].flatMap(entriesOf).map((id, at) => [id, at]));
  const positionOf = ({ id, lot }: Entrant<Petanque>): number =>
    positions.get(id) ?? positions.size + lot;
  return (first, second) => positionOf(first) - positionOf(second);
}

export const teamsRanking: Ranking<Petanque> = {
  id: 'teams',
  formats: SWISS_SYSTEMS,
  criteria: swissCriteria,
  shown: (context) => [sumOf('wins', context), sumOf('losses', context)],
};
