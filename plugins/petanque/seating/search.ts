// Simulated annealing, one rule after the other. Weights only steer the walk: the plan that is
// kept is the best one seen in the strict order of the rules.

import type { Random } from 'agon/sdk';
import type { Board } from './board';
import { Dice, Mover } from './moves';
import { isBetter } from './problem';
import type { Cost } from './problem';

const { exp } = Math;

interface Pass {
  readonly weights: Cost;
  /** The temperature falls evenly from the first to the second. */
  readonly heat: readonly [number, number];
  /** How often a move takes whole sides, which changes opponents and nothing else. */
  readonly sideMoves: number;
}

const PASSES: readonly Pass[] = [
  { weights: { partners: 1, oddTurns: 0, opponents: 0 }, heat: [0.25, 0.1], sideMoves: 0 },
  { weights: { partners: 1, oddTurns: 1, opponents: 0 }, heat: [0.25, 0.1], sideMoves: 0 },
  { weights: { partners: 2, oddTurns: 2, opponents: 1 }, heat: [0.45, 0.12], sideMoves: 0.15 },
  // Where the first rules leave little room, a walk that may break them seldom finds its way back.
  { weights: { partners: 1e6, oddTurns: 1e3, opponents: 1 }, heat: [0.7, 0.12], sideMoves: 0.4 },
];

/** A seat that costs nothing is moved only now and then, to make room for others. */
const IDLE_MOVES = 0.1;

export interface Search {
  readonly board: Board;
  /** A cost that cannot be beaten. */
  readonly goal: Cost;
  /** For each pass. */
  readonly steps: number;
  readonly restLabels: readonly string[];
}

const weigh = (cost: Cost, weights: Cost): number =>
  cost.partners * weights.partners +
  cost.oddTurns * weights.oddTurns +
  cost.opponents * weights.opponents;

function reaches(cost: Cost, goal: Cost, weights: Cost): boolean {
  return weigh(cost, weights) <= weigh(goal, weights);
}

function anneal({ board, goal, steps, restLabels }: Search, pass: Pass, dice: Dice): void {
  const { weights, sideMoves } = pass;
  const [hot, cold] = pass.heat;
  if (reaches(board, goal, weights)) return;
  const mover = new Mover(board, restLabels);
  const { openSeats, roundStarts, seats } = board;
  let best = board.cost;
  let bestSeating = board.snapshot();
  for (let step = 0; step < steps; step++) {
    const first = dice.below(openSeats);
    if (dice.fraction() >= IDLE_MOVES && !board.isTroubled(first, weights)) continue;
    const { round } = seats[first];
    const second = roundStarts[round] + dice.below(roundStarts[round + 1] - roundStarts[round]);
    const before = weigh(board, weights);
    if (!mover.move(first, second, dice.fraction() < sideMoves)) continue;
    const rise = weigh(board, weights) - before;
    if (isBetter(board, best)) {
      best = board.cost;
      bestSeating = board.snapshot();
      if (reaches(best, goal, weights)) return;
    } else if (rise > 0 && dice.fraction() >= exp(-rise / (hot + ((cold - hot) * step) / steps))) {
      mover.takeBack();
    }
  }
  board.restore(bestSeating);
}

/** Leaves the best plan found on the board, which is never worse than the one it held. */
export function improve(search: Search, random: Random, progress?: (done: number) => void): void {
  const dice = new Dice(random);
  for (const [at, pass] of PASSES.entries()) {
    anneal(search, pass, dice);
    progress?.((at + 1) / PASSES.length);
  }
}
