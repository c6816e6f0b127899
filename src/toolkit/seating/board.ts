// A plan under search: all its seats in one row, with its cost kept current through every swap.

import { peopleIn, seatInOrder } from './problem';
import type { SeatedRound, SeatingProblem } from './problem';
import { Tally } from './tally';

const EMPTY = -1;

/** Where a seat's round, table and side begin and end in the row. A rest is a table of one. */
export interface Seat {
  readonly round: number;
  readonly tableStart: number;
  readonly tableEnd: number;
  readonly sideStart: number;
  readonly sideEnd: number;
  readonly odd: boolean;
  readonly rests: boolean;
}

function seatsOf(rounds: readonly SeatedRound[]): Seat[] {
  const seats: Seat[] = [];
  for (const [round, { tables, resting, usualSize }] of rounds.entries()) {
    for (const [at, table] of [...tables, ...resting.map((person) => [[person]])].entries()) {
      const rests = at >= tables.length;
      const tableStart = seats.length;
      const tableEnd = tableStart + table.flat().length;
      for (const side of table) {
        const sideStart = seats.length;
        const sideEnd = sideStart + side.length;
        const odd = !rests && side.length !== usualSize;
        const seat = { round, tableStart, tableEnd, sideStart, sideEnd, odd, rests };
        seats.push(...side.map(() => seat));
      }
    }
  }
  return seats;
}

export class Board {
  /** One count for each rule, which changes with every swap. */
  readonly cost: Int32Array;
  /** The seats that may change come first; those of the kept rounds follow. */
  readonly seats: readonly Seat[];
  /** The first seat of each open round, and then the end of the last. */
  readonly roundStarts: readonly number[];
  private readonly headcount: number;
  private readonly occupants: Int32Array;
  private readonly seatsByPerson: Int32Array;
  private readonly tally: Tally;

  /** `orbits`, by `first * headcount + second`, makes all pairs of one orbit count as one pair. */
  constructor(
    { headcount, rules, kept }: Omit<SeatingProblem, 'open'>,
    private readonly open: readonly SeatedRound[],
    orbits: Int32Array | null = null,
  ) {
    const rounds = [...open, ...kept];
    const starts = [0];
    for (const round of open) starts.push(starts[starts.length - 1] + peopleIn(round).length);
    this.headcount = headcount;
    this.roundStarts = starts;
    this.seats = seatsOf(rounds);
    this.occupants = new Int32Array(this.seats.length).fill(EMPTY);
    this.seatsByPerson = new Int32Array(rounds.length * headcount).fill(EMPTY);
    this.tally = new Tally(headcount, rules, orbits);
    this.cost = this.tally.cost;
    rounds.flatMap(peopleIn).forEach((person, seat) => this.sit(seat, person));
  }

  get openSeats(): number {
    return this.roundStarts[this.open.length];
  }

  occupant(seat: number): number {
    return this.occupants[seat];
  }

  /** Negative for somebody who is not in that round. */
  seatOf(person: number, round: number): number {
    return this.seatsByPerson[round * this.headcount + person];
  }

  swap(first: number, second: number): void {
    const one = this.rise(first);
    const other = this.rise(second);
    this.sit(first, other);
    this.sit(second, one);
  }

  /** Whether a seat's occupant adds to the cost of one of the first `depth` rules. */
  isTroubled(seat: number, depth: number): boolean {
    const { tableStart, tableEnd, sideStart, sideEnd, odd } = this.seats[seat];
    const { tally, occupants } = this;
    const person = occupants[seat];
    if (odd && tally.mindsOddTurn(person, depth)) return true;
    for (let other = tableStart; other < tableEnd; other++) {
      if (other === seat) continue;
      const minds =
        other >= sideStart && other < sideEnd
          ? tally.mindsPartners(person, occupants[other], depth)
          : tally.mindsOpponents(person, occupants[other], depth);
      if (minds) return true;
    }
    return false;
  }

  snapshot(): Int32Array {
    return this.occupants.slice(0, this.openSeats);
  }

  restore(snapshot: Int32Array): void {
    for (let seat = 0; seat < snapshot.length; seat++) this.rise(seat);
    snapshot.forEach((person, seat) => this.sit(seat, person));
  }

  plan(): SeatedRound[] {
    return this.open.map(({ number, usualSize, tables }, at) => {
      const people = [...this.occupants.subarray(this.roundStarts[at], this.roundStarts[at + 1])];
      const sizes = tables.map((table) => table.map((side) => side.length));
      return seatInOrder({ number, usualSize, people, tables: sizes }, people);
    });
  }

  private count(seat: number, person: number, by: 1 | -1): void {
    const { tableStart, tableEnd, sideStart, sideEnd, odd } = this.seats[seat];
    const { tally, occupants } = this;
    for (let other = tableStart; other < tableEnd; other++) {
      if (occupants[other] === EMPTY) continue;
      if (other < sideStart || other >= sideEnd) tally.opponents(person, occupants[other], by);
      else tally.partners(person, occupants[other], by);
    }
    if (odd) tally.oddTurn(person, by);
  }

  private sit(seat: number, person: number): void {
    this.count(seat, person, 1);
    this.occupants[seat] = person;
    this.seatsByPerson[this.seats[seat].round * this.headcount + person] = seat;
  }

  private rise(seat: number): number {
    const person = this.occupants[seat];
    this.occupants[seat] = EMPTY;
    this.count(seat, person, -1);
    return person;
  }
}
