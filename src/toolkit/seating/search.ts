// Simulated annealing, one rule after the other. Weights only steer the walk: the plan that is
// kept is the best one seen in the strict order of the rules.

import type { Random } from '../../kernel/random';
import { upTo } from '../figures';
import type { Board } from './board';
import { Dice, Mover } from './moves';
import { isBetter } from './problem';
import type { Cost, SeatingRule } from './problem';

const { exp } = Math;

interface Pass {
  /** For the first few rules; the others are not minded. */
  readonly weights: Float64Array;
  /** The temperature falls evenly from the first to the second. */
  readonly heat: readonly [number, number];
  /** How often a move takes whole sides, which changes opponents and nothing else. */
  readonly sideMoves: number;
  /** How often two people change places in every round. */
  readonly exchanges: number;
  readonly steps: number;
}

/** A seat that costs nothing is moved only now and then, to make room for others. */
const IDLE_MOVES = 0.1;

/** Small plans are tight and need many steps for each seat, up to this many; large ones need few. */
const MOST_STEPS: Readonly<Record<SeatingRule['kind'], number>> = {
  partners: 1_500_000,
  apart: 200_000,
  oddTurns: 500_000,
  opponents: 400_000,
  variety: 30_000,
};

export class Search {
  private readonly dice: Dice;
  private readonly mover: Mover;
  private readonly goal: number[];

  /** `goal` is a cost that cannot be beaten. `steps`, for each pass, follow from the board's size. */
  constructor(
    readonly board: Board,
    private readonly rules: readonly SeatingRule[],
    goal: readonly number[],
    restLabels: readonly string[],
    random: Random,
    private readonly steps?: number,
  ) {
    this.dice = new Dice(random);
    this.mover = new Mover(board, restLabels);
    this.goal = [...goal];
  }

  /** Whether the first `depth` rules are kept as well as they can be. */
  reaches(depth: number): boolean {
    return !isBetter(this.goal, this.board.cost, depth);
  }

  /** Serves the first `depth` rules only by giving people each other's whole routes. */
  relabel(depth: number): void {
    const steps = Math.min(this.board.openSeats * 200, 30_000);
    const weights = new Float64Array(depth).fill(1);
    this.anneal({ weights, heat: [0.6, 0.15], sideMoves: 0, exchanges: 1, steps });
  }

  /** Works on the rule at this position, and leaves the board no worse than it was. */
  improve(at: number): void {
    const { kind } = this.rules[at];
    const seats = this.board.openSeats;
    const steps =
      this.steps ??
      Math.min(seats * seats * 40, MOST_STEPS[kind]) + seats * (kind === 'variety' ? 30 : 100);
    const isAcross = kind === 'opponents';
    const exchanges = at > 0 && (kind === 'apart' || kind === 'variety') ? 0.05 : 0;
    this.anneal({
      weights: Float64Array.from(upTo(at + 1), (rule) => (rule < at ? 2 : 1)),
      heat: isAcross ? [0.45, 0.12] : [0.25, 0.1],
      sideMoves: isAcross ? 0.15 : 0,
      exchanges,
      steps,
    });
    if (at === 0) return;
    // Where the first rules leave little room, a walk that may break them seldom finds its way back.
    this.anneal({
      weights: Float64Array.from(upTo(at + 1), (rule) => 100 ** (at - rule)),
      heat: isAcross ? [0.7, 0.12] : [0.3, 0.1],
      sideMoves: isAcross ? 0.4 : 0,
      exchanges: 2 * exchanges,
      steps,
    });
  }

  /** Takes what the first `depth` rules have reached as their goal, so that later ones can stop. */
  settle(depth: number): void {
    for (let rule = 0; rule < depth; rule++) this.goal[rule] = this.board.cost[rule];
  }

  private anneal({ weights, heat: [hot, cold], sideMoves, exchanges, steps }: Pass): void {
    const { board, dice, mover } = this;
    const { openSeats, roundStarts, seats, cost } = board;
    const depth = weights.length;
    if (openSeats === 0 || this.reaches(depth)) return;
    const best = cost.slice();
    let bestSeating = board.snapshot();
    let now = weigh(cost, weights);
    for (let step = 0; step < steps; step++) {
      const first = dice.below(openSeats);
      if (dice.fraction() >= IDLE_MOVES && !board.isTroubled(first, depth)) continue;
      const { round } = seats[first];
      const second = roundStarts[round] + dice.below(roundStarts[round + 1] - roundStarts[round]);
      const kind = dice.fraction();
      const moved =
        kind < exchanges
          ? mover.exchange(board.occupant(first), board.occupant(second))
          : mover.move(first, second, kind < exchanges + sideMoves);
      if (!moved) continue;
      const rise = weigh(cost, weights) - now;
      if (isBetter(cost, best, depth)) {
        best.set(cost);
        bestSeating = board.snapshot();
        if (this.reaches(depth)) return;
      } else if (
        rise > 0 &&
        dice.fraction() >= exp(-rise / (hot + ((cold - hot) * step) / steps))
      ) {
        mover.takeBack();
        continue;
      }
      now += rise;
    }
    board.restore(bestSeating);
  }
}

function weigh(cost: Cost, weights: Float64Array): number {
  let total = 0;
  for (let rule = 0; rule < weights.length; rule++) total += cost[rule] * weights[rule];
  return total;
}
