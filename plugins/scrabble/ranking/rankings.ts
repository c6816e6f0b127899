// The orders of teams and of players.

import { fraction, message, sum } from 'agon/sdk';
import type { Criterion, MutualCriterion, OwnCriterion, Ranking } from 'agon/sdk';
import type { RankingContext, Text, WorkingLine } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Entry, Scrabble } from '../fields';
import { playerOf, seedOf } from '../people';
import { isMeeting } from '../results/boards';
import { INDIVIDUAL, isFrench } from '../settings';
import { opponentName, recordOf, totalOf } from './record';
import type { RoundLine, Worth } from './record';

type Context = RankingContext<Scrabble>;

const describe = (line: RoundLine): Text =>
  line.match
    ? message('working.against', { round: line.round, name: opponentName(line) })
    : message('working.away', { round: line.round });

function total(id: string, figure: keyof Worth, { stage, round }: Context): OwnCriterion<Scrabble> {
  const unit = figure === 'halves' || figure === 'lost' ? 2 : 1;
  return {
    id,
    lowerIsBetter: figure === 'lost',
    ...(figure === 'diff' && { display: (value) => signed(Number(value)) }),
    value: (entry) => fraction(totalOf(stage, entry, round, figure), unit),
    working: (entry) =>
      recordOf(stage, entry, round).flatMap((line) =>
        line.worth ? { text: describe(line), value: fraction(line.worth[figure], unit) } : [],
      ),
  };
}

/** PPM: the match points from the meetings of those who are level, only if all of them have met. */
function mutualPoints({ stage, round }: Context): MutualCriterion<Scrabble> {
  const meetings = (entry: Entry, tied: readonly Entry[]): RoundLine[] =>
    recordOf(stage, entry, round).filter(
      ({ match, opponent, worth }) =>
        worth && match && isMeeting(match) && tied.some(({ id }) => id === opponent?.id),
    );
  const haveAllMet = (tied: readonly Entry[]): boolean =>
    tied.every(
      (entry) =>
        new Set(meetings(entry, tied).map(({ opponent }) => opponent!.id)).size === tied.length - 1,
    );
  return {
    id: 'mutual',
    summable: false,
    display: (value) => (value === 0 ? '' : String(value)),
    among(tied) {
      if (!haveAllMet(tied)) return tied.map(() => 0);
      return tied.map((entry) => sum(meetings(entry, tied).map(({ worth }) => worth!.points)));
    },
    working: (entry, tied): WorkingLine[] =>
      haveAllMet(tied)
        ? meetings(entry, tied).map((line) => ({ text: describe(line), value: line.worth!.points }))
        : [{ text: message('working.notAllMet') }],
  };
}

export function criteriaOf(context: Context): Criterion<Scrabble>[] {
  const { stage } = context;
  const [points, wins] = [total('points', 'points', context), total('wins', 'halves', context)];
  if (stage.settings.teams) {
    const drawNumber: OwnCriterion<Scrabble> = {
      id: 'drawNumber',
      lowerIsBetter: true,
      summable: false,
      value: (team) => seedOf(stage, team),
    };
    return [points, wins, total('diff', 'diff', context), mutualPoints(context), drawNumber];
  }
  return isFrench(stage.settings)
    ? [points, mutualPoints(context), total('margins', 'diff', context)]
    : [wins, total('losses', 'lost', context), total('spread', 'diff', context)];
}

export const mainRanking: Ranking<Scrabble> = {
  id: 'main',
  criteria: criteriaOf,
  // By wins and spread, whoever withdraws leaves the ranking, while their games stand.
  placed: ({ status }, { stage }) => isFrench(stage.settings) || status !== 'withdrawn',
};

export const classRanking: Ranking<Scrabble> = {
  ...mainRanking,
  id: 'classes',
  formats: [INDIVIDUAL],
  within: (entry, { stage }) => playerOf(stage, entry)?.series ?? '',
};
