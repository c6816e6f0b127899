// Seats people over several rounds. In strict order: fair rests, the fewest repeated partners,
// even turns on odd sides, the fewest repeated opponents.

import type { Random } from 'agon/sdk';
import { Board } from './board';
import { leastAddedCost } from './bounds';
import { seatInCycles } from './cycles';
import type { SeatedRound, SeatingProblem } from './problem';
import { restLabels, seatByLot } from './rests';
import { improve } from './search';

/** Small plans are tight and need many steps for each seat; large ones need few. */
function stepsFor(seats: number): number {
  return Math.min(seats * seats * 40, 1_500_000) + seats * 100;
}

/** Always returns a plan, and the same one for the same problem and seed. */
export function planSeating(
  problem: SeatingProblem,
  random: Random,
  progress?: (done: number) => void,
): SeatedRound[] {
  const { headcount, kept } = problem;
  const start = seatInCycles(problem, random) ?? seatByLot(problem, random);
  const board = new Board(headcount, start, kept);
  const given = new Board(headcount, [], kept).cost;
  const added = leastAddedCost(problem);
  const goal = {
    partners: given.partners + added.partners,
    oddTurns: given.oddTurns + added.oddTurns,
    opponents: given.opponents + added.opponents,
  };
  const steps = stepsFor(board.openSeats);
  improve({ board, goal, steps, restLabels: restLabels(problem) }, random, progress);
  return board.plan();
}
