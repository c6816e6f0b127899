// A plan under search: all its seats in one row, with its cost kept current through every swap.

import { seatInOrder } from './problem';
import type { Cost, SeatedRound } from './problem';

const EMPTY = -1;
/** Above 4,096 people some pairs share a counter, which only makes the search more cautious. */
const MOST_COUNTERS = 2 ** 24;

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

const peopleOf = (round: SeatedRound): number[] => [...round.tables.flat(2), ...round.resting];

export class Board implements Cost {
  partners = 0;
  oddTurns = 0;
  opponents = 0;
  /** The seats that may change come first; those of the kept rounds follow. */
  readonly seats: readonly Seat[];
  /** The first seat of each open round, and then the end of the last. */
  readonly roundStarts: readonly number[];
  private readonly occupants: Int32Array;
  private readonly seatsByPerson: Int32Array;
  private readonly timesTogether: Uint8Array;
  private readonly timesOpposed: Uint8Array;
  private readonly timesOdd: Uint8Array;

  /** `orbits`, by `first * headcount + second`, makes all pairs of one orbit count as one pair. */
  constructor(
    private readonly headcount: number,
    private readonly open: readonly SeatedRound[],
    kept: readonly SeatedRound[] = [],
    private readonly orbits: Int32Array | null = null,
  ) {
    const rounds = [...open, ...kept];
    const counters = Math.min(headcount * headcount, MOST_COUNTERS);
    const starts = [0];
    for (const round of open) starts.push(starts[starts.length - 1] + peopleOf(round).length);
    this.roundStarts = starts;
    this.seats = seatsOf(rounds);
    this.occupants = new Int32Array(this.seats.length).fill(EMPTY);
    this.seatsByPerson = new Int32Array(rounds.length * headcount).fill(EMPTY);
    this.timesTogether = new Uint8Array(counters);
    this.timesOpposed = new Uint8Array(counters);
    this.timesOdd = new Uint8Array(headcount);
    rounds.flatMap(peopleOf).forEach((person, seat) => this.sit(seat, person));
  }

  get openSeats(): number {
    return this.roundStarts[this.open.length];
  }

  get cost(): Cost {
    return { partners: this.partners, oddTurns: this.oddTurns, opponents: this.opponents };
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

  /** Whether a seat's occupant adds to the partners' cost, or to another that is `minded`. */
  isTroubled(seat: number, minded: Cost): boolean {
    const { tableStart, tableEnd, sideStart, sideEnd, odd } = this.seats[seat];
    const person = this.occupants[seat];
    if (odd && minded.oddTurns > 0 && this.timesOdd[person] > 1) return true;
    for (let other = tableStart; other < tableEnd; other++) {
      if (other === seat) continue;
      const pair = this.pair(person, this.occupants[other]);
      if (other >= sideStart && other < sideEnd) {
        if (this.timesTogether[pair] > 1) return true;
      } else if (minded.opponents > 0 && this.timesOpposed[pair] > 1) return true;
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

  private pair(one: number, other: number): number {
    const index = one < other ? one * this.headcount + other : other * this.headcount + one;
    return this.orbits ? this.orbits[index] : index & (MOST_COUNTERS - 1);
  }

  private sit(seat: number, person: number): void {
    const { round, tableStart, tableEnd, sideStart, sideEnd, odd } = this.seats[seat];
    for (let other = tableStart; other < tableEnd; other++) {
      if (this.occupants[other] === EMPTY) continue;
      const pair = this.pair(person, this.occupants[other]);
      if (other < sideStart || other >= sideEnd) this.opponents += this.timesOpposed[pair]++;
      else if (this.timesTogether[pair]++ > 0) this.partners++;
    }
    if (odd) this.oddTurns += this.timesOdd[person]++;
    this.occupants[seat] = person;
    this.seatsByPerson[round * this.headcount + person] = seat;
  }

  private rise(seat: number): number {
    const { tableStart, tableEnd, sideStart, sideEnd, odd } = this.seats[seat];
    const person = this.occupants[seat];
    this.occupants[seat] = EMPTY;
    for (let other = tableStart; other < tableEnd; other++) {
      if (this.occupants[other] === EMPTY) continue;
      const pair = this.pair(person, this.occupants[other]);
      if (other < sideStart || other >= sideEnd) this.opponents -= --this.timesOpposed[pair];
      else if (--this.timesTogether[pair] > 0) this.partners--;
    }
    if (odd) this.oddTurns -= --this.timesOdd[person];
    return person;
  }
}
