// Seats people over several rounds: from a design where one fits, else by lot, and then by search.

import type { Random } from '../../kernel/random';
import { Board } from './board';
import { leastAddedCost } from './bounds';
import { seatInCycles } from './cycles';
import { seatByDesign } from './designs';
import { isBetter } from './problem';
import type { SeatedRound, SeatingProblem } from './problem';
import { restLabels, seatByLot } from './rests';
import { resumeDesign } from './resume';
import { Search } from './search';

type Start = (problem: SeatingProblem, random: Random) => SeatedRound[] | null;

/** Where people are partners of half the field or more, a plan by lot is seldom mended. */
function startsFor({ open }: SeatingProblem): Start[] {
  const [{ people, usualSize }] = open;
  const isTight = 2 * open.length * (usualSize - 1) >= people.length - 1;
  return isTight
    ? [seatByDesign, resumeDesign, seatInCycles, seatByLot]
    : [seatInCycles, seatByLot, seatByDesign, resumeDesign];
}

/**
 * Always returns a plan, and the same one for the same problem and seed. Starts are tried until one
 * keeps the rules down to `partners` as well as counting allows; the best then serves the others.
 * @example planSeating({ headcount, rules: [{ kind: 'partners' }], kept: [], open }, random)
 */
export function planSeating(
  problem: SeatingProblem,
  random: Random,
  progress?: (done: number) => void,
): SeatedRound[] {
  const { rules } = problem;
  if (rules.length === 0 || problem.open.length === 0) return seatByLot(problem, random);
  const given = new Board(problem, []).cost;
  const goal = leastAddedCost(problem).map((added, rule) => given[rule] + added);
  const labels = restLabels(problem);
  const leading = 1 + rules.findIndex(({ kind }) => kind === 'partners');
  const searches: Search[] = [];
  for (const start of startsFor(problem)) {
    const plan = start(problem, random);
    if (!plan) continue;
    const search = new Search(new Board(problem, plan), rules, goal, labels, random);
    // A design would be lost in a pass that does not mind the partners.
    const first = start === seatByLot ? 0 : Math.max(0, leading - 1);
    if (first > 0) search.relabel(leading);
    for (let rule = first; rule < leading; rule++) {
      search.settle(rule === first ? 0 : rule);
      search.improve(rule);
    }
    searches.push(search);
    progress?.(searches.length / (3 + rules.length));
    if (!isBetter(goal, search.board.cost, leading)) break;
  }
  const best = searches.reduce((one, other) =>
    isBetter(other.board.cost, one.board.cost, rules.length) ? other : one,
  );
  for (let rule = leading; rule < rules.length; rule++) {
    best.settle(rule);
    best.improve(rule);
    progress?.((4 + rule) / (3 + rules.length));
  }
  return best.board.plan();
}
