// Players are ranked singly, by sums over their cards. Those level on all of them share a place.

import { message } from 'agon/sdk';
import type { Entrant, OwnCriterion, Ranking, RankingContext, Value } from 'agon/sdk';
import type { CriterionId } from '../settings';
import type { Petanque } from '../types';
import { cardOf, scoreText, takesPart } from './card';
import type { CardLine } from './card';

interface Sum extends Pick<OwnCriterion<Petanque>, 'lowerIsBetter' | 'display'> {
  worth(line: CardLine): number;
}

const signed = (value: Value): string => (Number(value) > 0 ? `+${value}` : `${value}`);

const SUMS: Readonly<Record<CriterionId, Sum>> = {
  wins: { worth: ({ won }) => (won ? 1 : 0) },
  losses: { worth: ({ won }) => (won ? 0 : 1), lowerIsBetter: true },
  winsMinusLosses: { worth: ({ won }) => (won ? 1 : -1), display: signed },
  pointsScored: { worth: ({ scored }) => scored },
  pointsAgainst: { worth: ({ conceded }) => conceded, lowerIsBetter: true },
  difference: { worth: ({ scored, conceded }) => scored - conceded, display: signed },
};

const COLUMNS: readonly CriterionId[] = [
  'wins',
  'losses',
  'winsMinusLosses',
  'pointsScored',
  'pointsAgainst',
  'difference',
];

function criterion(id: CriterionId, context: RankingContext<Petanque>): OwnCriterion<Petanque> {
  const { worth, ...traits } = SUMS[id];
  const linesOf = (entrant: Entrant<Petanque>): CardLine[] =>
    cardOf(context.stage, entrant).filter(({ round }) => round <= context.round);
  return {
    id,
    ...traits,
    value: (entrant) => linesOf(entrant).reduce((total, line) => total + worth(line), 0),
    working: (entrant) =>
      linesOf(entrant).map((line) => ({
        text: message(`working.${line.kind}`, { round: line.round, score: scoreText(line) }),
        value: worth(line),
      })),
  };
}

export const playersRanking: Ranking<Petanque> = {
  id: 'players',
  includes: (entrant, { stage }) => takesPart(stage, entrant),
  criteria: (context) => context.stage.settings.criteria.map((id) => criterion(id, context)),
  shown: (context) =>
    COLUMNS.filter(
      (id) => id !== 'winsMinusLosses' || context.stage.settings.criteria.includes(id),
    ).map((id) => criterion(id, context)),
};
