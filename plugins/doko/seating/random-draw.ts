// The random draw: all rounds at once, first the tables and then the seats.

import { notice, planSeating, warning } from 'agon/sdk';
import type { DrawPlan, DrawTask, Format, Problem, Random } from 'agon/sdk';
import type { SeatedRound, StageView } from 'agon/sdk';
import type { Doko } from '../fields';
import { RANDOM } from '../settings';
import { announce } from './announcements';
import { arrange, remarkOn } from './by-hand';
import { seatedRounds, seatingProblem } from './problem';
import { reportOn } from './report';
import { assignSeats } from './seats';
import { numberedTables } from './table-numbers';
import { SEATS } from './table-sizes';
import { PlanAudit } from './violations';

const tablesOf = (plan: readonly SeatedRound[]): (readonly number[])[] =>
  plan.flatMap(({ tables }) => tables.flat());

/** At an event of the DDV the director must accept a repeat, or a clash above the bound. */
function shortcomings(stage: StageView<Doko>, plan: readonly SeatedRound[]): Problem[] {
  const kept = seatedRounds(stage);
  const [before, after] = [new PlanAudit(stage, kept), new PlanAudit(stage, [...kept, ...plan])];
  const added = (rule: 'forbidden' | 'repeats' | 'clashes', beyondBound = false): number => {
    const [was, is] = [before[rule], after[rule]];
    return is.count - was.count - (beyondBound ? is.unavoidable - was.unavoidable : 0);
  };
  const tell = stage.settings.federation ? warning : notice;
  const found = [
    [added('forbidden'), warning, 'draw.forbidden'],
    ...(stage.format === RANDOM
      ? ([
          [added('clashes', true), tell, 'draw.clashes'],
          [added('repeats'), tell, 'draw.repeats'],
        ] as const)
      : []),
  ] as const;
  return found.filter(([count]) => count > 0).map(([count, say, key]) => say(key, { count }));
}

export function drawByLot(
  task: DrawTask<Doko>,
  random: Random,
  progress: (fraction: number) => void,
): DrawPlan<Doko> {
  const { stage } = task;
  const problem = seatingProblem(task);
  const plan = planSeating(problem, random, progress);
  const open = tablesOf(plan).map((table) => random.shuffle(table));
  const seated = assignSeats(problem.headcount, open, tablesOf(problem.kept));
  const matches = plan.flatMap(({ number, tables }) => {
    const own = seated
      .splice(0, tables.length)
      .map((table) => table.map((at) => stage.entrants[at]));
    return numberedTables(stage, number, own);
  });
  return { matches, problems: shortcomings(stage, plan) };
}

export const randomDraw: Format<Doko> = {
  id: RANDOM,
  version: 2,
  draws: 'all',
  sides: { count: SEATS, maxCount: SEATS + 1, maxSize: 1 },
  check: announce,
  draw: drawByLot,
  report: reportOn,
  arrange,
  remark: remarkOn,
};
