// The steps of the search. Each is a few swaps within rounds, and keeps the rests fair.

import type { Random } from '../../kernel/random';
import type { Board } from './board';

/** Marsaglia's xorshift, seeded from the draw's own source: a search needs millions of numbers. */
export class Dice {
  private state: number;

  constructor(random: Random) {
    this.state = random.int(1, 2 ** 31 - 1);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }
}

export class Mover {
  /** The seats of the last move, two by two. */
  private readonly swapped: number[] = [];
  private count = 0;

  /** Only people with the same label trade rests. */
  constructor(
    private readonly board: Board,
    private readonly restLabels: readonly string[],
  ) {}

  /** Two seats of one round change occupants, or their `wholeSides` do. False if they cannot. */
  move(first: number, second: number, wholeSides: boolean): boolean {
    const one = this.board.seats[first];
    const other = this.board.seats[second];
    const size = one.sideEnd - one.sideStart;
    this.count = 0;
    if (one.sideStart === other.sideStart || (one.rests && other.rests)) return false;
    if (one.rests || other.rests) {
      this.tradeRests(this.board.occupant(first), this.board.occupant(second), one.round);
    } else if (!wholeSides) {
      this.swap(first, second);
    } else if (size === other.sideEnd - other.sideStart && one.tableStart !== other.tableStart) {
      for (let at = 0; at < size; at++) this.swap(one.sideStart + at, other.sideStart + at);
    }
    return this.count > 0;
  }

  /** Two people change places in every round, which keeps a design whole. False if they cannot. */
  exchange(one: number, other: number): boolean {
    const { board } = this;
    this.count = 0;
    if (one === other || this.restLabels[one] !== this.restLabels[other]) return false;
    for (let round = 0; round < board.roundStarts.length - 1; round++) {
      const first = board.seatOf(one, round);
      if (first >= 0) this.swap(first, board.seatOf(other, round));
    }
    return true;
  }

  takeBack(): void {
    for (; this.count > 0; this.count -= 2) {
      this.board.swap(this.swapped[this.count - 2], this.swapped[this.count - 1]);
    }
  }

  /** Two who have rested equally often before a round take over each other's rests from there. */
  private tradeRests(one: number, other: number, from: number): void {
    if (this.restLabels[one] !== this.restLabels[other]) return;
    const { board } = this;
    let lead = 0;
    for (let round = 0; round < board.roundStarts.length - 1; round++) {
      if (round === from && lead !== 0) return;
      const first = board.seatOf(one, round);
      const second = board.seatOf(other, round);
      if (first < 0 || board.seats[first].rests === board.seats[second].rests) continue;
      if (round >= from) this.swap(first, second);
      else lead += board.seats[first].rests ? 1 : -1;
    }
  }

  private swap(first: number, second: number): void {
    this.board.swap(first, second);
    this.swapped[this.count++] = first;
    this.swapped[this.count++] = second;
  }
}
