// The draw of a supermêlée. Exclusive mode keeps every rule; standard mode only spreads the byes.

import {
  abridged,
  countRepeats,
  meetingsIn,
  message,
  partnersAt,
  planSeating,
  warning,
} from 'agon/sdk';
import type { DrawPlan, DrawTask, PlannedMatch, Problem, Random } from 'agon/sdk';
import type { SeatedRound, StageView } from 'agon/sdk';
import { withLanes } from '../lanes';
import type { Petanque } from '../types';
import { seatingProblem } from './seating-problem';

const MOST_PAIRS_NAMED = 5;

function matchesOf(stage: StageView<Petanque>, seated: SeatedRound): PlannedMatch<Petanque>[] {
  const round = seated.number;
  const idsOf = (side: readonly number[]): number[] =>
    side.toSorted((first, second) => first - second).map((at) => stage.entrants[at].id);
  return [
    ...seated.tables.map((table) => ({ round, sides: table.map(idsOf) })),
    ...seated.resting.map((at) => ({ round, bye: true, sides: [idsOf([at])] })),
  ];
}

/** Exclusive mode promises new partners, so the director confirms a plan that adds a repeat. */
function warnOfRepeats(
  stage: StageView<Petanque>,
  kept: readonly SeatedRound[],
  plan: readonly SeatedRound[],
): Problem[] {
  const repeats = meetingsIn([...kept, ...plan], partnersAt);
  const count = countRepeats(repeats) - countRepeats(meetingsIn(kept, partnersAt));
  if (count === 0) return [];
  const pairs = repeats
    .filter(({ rounds }) => rounds.length > 1 && plan.some(({ number }) => rounds.includes(number)))
    .map(({ pair: [first, second] }) =>
      message('draw.pair', {
        first: stage.entrants[first].name,
        second: stage.entrants[second].name,
      }),
    );
  return [warning('draw.repeats', { count, pairs: abridged(pairs, MOST_PAIRS_NAMED) })];
}

export function drawRounds(
  task: DrawTask<Petanque>,
  random: Random,
  progress: (fraction: number) => void,
): DrawPlan<Petanque> {
  const { stage } = task;
  const problem = seatingProblem(task);
  const isExclusive = stage.settings.mode === 'exclusive';
  const plan = planSeating(problem, random, progress);
  return {
    matches: withLanes(
      stage,
      plan.flatMap((round) => matchesOf(stage, round)),
    ),
    problems: isExclusive ? warnOfRepeats(stage, problem.kept, plan) : [],
  };
}
