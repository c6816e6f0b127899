// Who has met whom how often, and what each rule makes of it.

import { NO_GROUP } from './problem';
import type { ApartRule, SeatingRule } from './problem';

/** Above 4,096 people some pairs share a counter, which only makes the search more cautious. */
const MOST_COUNTERS = 2 ** 24;

class Separation {
  private readonly groupings: Int32Array[];
  private readonly avoided: number[][];

  constructor(
    readonly at: number,
    { groupings = [], pairs = [] }: ApartRule,
    headcount: number,
  ) {
    this.groupings = groupings.map((groups) => Int32Array.from(groups));
    this.avoided = Array.from({ length: headcount }, () => []);
    for (const [one, other] of pairs) {
      this.avoided[one].push(other);
      this.avoided[other].push(one);
    }
  }

  price(one: number, other: number): number {
    const { groupings } = this;
    const avoided = this.avoided[one];
    let price = 0;
    for (let at = 0; at < groupings.length; at++) {
      const group = groupings[at][one];
      if (group !== NO_GROUP && group === groupings[at][other]) price++;
    }
    for (let at = 0; at < avoided.length; at++) if (avoided[at] === other) price++;
    return price;
  }
}

export class Tally {
  /** By the rules' positions. One more takes the counts that no rule asks for. */
  readonly cost: Int32Array;
  private readonly partnersAt: number;
  private readonly oddAt: number;
  private readonly opponentsAt: number;
  private readonly varietyAt: number;
  private readonly separations: Separation[];
  private readonly allowed: number;
  private readonly limit: number;
  private readonly groups: Int32Array;
  private readonly groupCount: number;
  private readonly timesTogether: Uint8Array;
  private readonly timesOpposed: Uint8Array;
  private readonly timesOdd: Uint8Array;
  private readonly timesWithGroup: Uint16Array;

  constructor(
    private readonly headcount: number,
    rules: readonly SeatingRule[],
    private readonly orbits: Int32Array | null,
  ) {
    const positionOf = (wanted: SeatingRule['kind']): number => {
      const at = rules.findIndex(({ kind }) => kind === wanted);
      return at < 0 ? rules.length : at;
    };
    const variety = rules.find((rule) => rule.kind === 'variety');
    const counters = Math.min(headcount * headcount, MOST_COUNTERS);
    this.cost = new Int32Array(rules.length + 1);
    this.partnersAt = positionOf('partners');
    this.oddAt = positionOf('oddTurns');
    this.opponentsAt = positionOf('opponents');
    this.varietyAt = positionOf('variety');
    this.separations = rules.flatMap((rule, at) =>
      rule.kind === 'apart' ? new Separation(at, rule, headcount) : [],
    );
    this.allowed = rules.find((rule) => rule.kind === 'partners')?.allowed ?? 1;
    this.limit = variety?.limit ?? 0;
    this.groups = Int32Array.from(variety?.groups ?? []);
    this.groupCount = 1 + this.groups.reduce((most, group) => Math.max(most, group), NO_GROUP);
    this.timesTogether = new Uint8Array(counters);
    this.timesOpposed = new Uint8Array(counters);
    this.timesOdd = new Uint8Array(headcount);
    this.timesWithGroup = new Uint16Array(headcount * this.groupCount);
  }

  partners(one: number, other: number, by: 1 | -1): void {
    const { cost, separations } = this;
    const pair = this.pair(one, other);
    const others = by > 0 ? this.timesTogether[pair]++ : --this.timesTogether[pair];
    if (others >= this.allowed) cost[this.partnersAt] += by;
    for (let at = 0; at < separations.length; at++) {
      cost[separations[at].at] += by * separations[at].price(one, other);
    }
    if (this.groupCount === 0 || this.groups[one] === this.groups[other]) return;
    this.withGroup(one, this.groups[other], by);
    this.withGroup(other, this.groups[one], by);
  }

  opponents(one: number, other: number, by: 1 | -1): void {
    const pair = this.pair(one, other);
    this.cost[this.opponentsAt] +=
      by * (by > 0 ? this.timesOpposed[pair]++ : --this.timesOpposed[pair]);
  }

  oddTurn(person: number, by: 1 | -1): void {
    this.cost[this.oddAt] += by * (by > 0 ? this.timesOdd[person]++ : --this.timesOdd[person]);
  }

  mindsPartners(one: number, other: number, depth: number): boolean {
    if (this.partnersAt < depth && this.timesTogether[this.pair(one, other)] > this.allowed) {
      return true;
    }
    for (const separation of this.separations) {
      if (separation.at < depth && separation.price(one, other) > 0) return true;
    }
    return (
      this.varietyAt < depth &&
      this.groups[other] !== NO_GROUP &&
      this.timesWithGroup[one * this.groupCount + this.groups[other]] > this.limit
    );
  }

  mindsOpponents(one: number, other: number, depth: number): boolean {
    return this.opponentsAt < depth && this.timesOpposed[this.pair(one, other)] > 1;
  }

  mindsOddTurn(person: number, depth: number): boolean {
    return this.oddAt < depth && this.timesOdd[person] > 1;
  }

  private withGroup(person: number, group: number, by: 1 | -1): void {
    if (group === NO_GROUP) return;
    const at = person * this.groupCount + group;
    const others = by > 0 ? this.timesWithGroup[at]++ : --this.timesWithGroup[at];
    if (others >= this.limit) this.cost[this.varietyAt] += by;
  }

  private pair(one: number, other: number): number {
    const index = one < other ? one * this.headcount + other : other * this.headcount + one;
    return this.orbits ? this.orbits[index] : index & (MOST_COUNTERS - 1);
  }
}
