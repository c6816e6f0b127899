// The draw of a supermêlée. Exclusive mode keeps every rule; standard mode only spreads the byes.

import { message, warning } from 'agon/sdk';
import type { DrawPlan, DrawTask, PlannedMatch, Problem, Random, StageView } from 'agon/sdk';
import { partnersAt } from '../seating/bounds';
import { planSeating } from '../seating/plan';
import type { SeatedRound } from '../seating/problem';
import { seatByLot } from '../seating/rests';
import type { Petanque } from '../types';
import { countRepeats, repeatsIn } from './repeats';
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
  const repeats = repeatsIn([...kept, ...plan], partnersAt);
  const count = countRepeats(repeats) - countRepeats(repeatsIn(kept, partnersAt));
  if (count === 0) return [];
  const pairs = repeats
    .filter(({ rounds }) => plan.some(({ number }) => rounds.includes(number)))
    .map(({ pair: [first, second] }) =>
      message('draw.pair', {
        first: stage.entrants[first].name,
        second: stage.entrants[second].name,
      }),
    );
  const named =
    pairs.length > MOST_PAIRS_NAMED ? [...pairs.slice(0, MOST_PAIRS_NAMED), '…'] : pairs;
  return [warning('draw.repeats', { count, pairs: named })];
}

export function drawRounds(
  task: DrawTask<Petanque>,
  random: Random,
  progress: (fraction: number) => void,
): DrawPlan<Petanque> {
  const { stage } = task;
  const problem = seatingProblem(task);
  const isExclusive = stage.settings.mode === 'exclusive';
  const plan = isExclusive ? planSeating(problem, random, progress) : seatByLot(problem, random);
  return {
    matches: plan.flatMap((round) => matchesOf(stage, round)),
    problems: isExclusive ? warnOfRepeats(stage, problem.kept, plan) : [],
  };
}
