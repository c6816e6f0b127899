// The criteria that are sums over a card.

import { message, signed, sum } from 'agon/sdk';
import type { Entrant, OwnCriterion, RankingContext, Value } from 'agon/sdk';
import type { CriterionId } from './settings';
import type { Petanque } from './types';
import { cardOf, scoreText } from './card';
import type { CardLine } from './card';

interface Sum extends Pick<OwnCriterion<Petanque>, 'lowerIsBetter' | 'display'> {
  worth(line: CardLine): number;
}

const withSign = (value: Value): string => signed(Number(value));

const SUMS: Readonly<Record<CriterionId, Sum>> = {
  wins: { worth: ({ won }) => (won ? 1 : 0) },
  losses: { worth: ({ won }) => (won ? 0 : 1), lowerIsBetter: true },
  winsMinusLosses: { worth: ({ won }) => (won ? 1 : -1), display: withSign },
  pointsScored: { worth: ({ scored }) => scored },
  pointsAgainst: { worth: ({ conceded }) => conceded, lowerIsBetter: true },
  difference: { worth: ({ scored, conceded }) => scored - conceded, display: withSign },
};

export function linesUpTo(
  context: RankingContext<Petanque>,
  entrant: Entrant<Petanque>,
): CardLine[] {
  return cardOf(context.stage, entrant).filter(({ round }) => round <= context.round);
}

export function cardSum(
  id: string,
  { worth, ...traits }: Sum,
  context: RankingContext<Petanque>,
): OwnCriterion<Petanque> {
  return {
    id,
    ...traits,
    value: (entrant) => sum(linesUpTo(context, entrant).map(worth)),
    working: (entrant) =>
      linesUpTo(context, entrant).map((line) => ({
        text: message(`working.${line.kind}`, { round: line.round, score: scoreText(line) }),
        value: worth(line),
      })),
  };
}

export const sumOf = (id: CriterionId, context: RankingContext<Petanque>): OwnCriterion<Petanque> =>
  cardSum(id, SUMS[id], context);
