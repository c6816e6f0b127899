// Starting duals for a hard graph, from Bertsekas' auction for the assignment problem: every vertex
// bids for a partner, in steps that shrink from phase to phase. Any prices give feasible duals, so
// the auction decides only how much is left for the blossom method to do, never what is optimal.

import { EXACT_LIMIT, NONE } from './blossoms';

/** These were tuned on pairing weights of 1,500 vertices. */
const SHORTLIST = 8;
const STEP_DIVISOR = 7;
const LAST_STEP = 8;
/** The last few bidders of a phase take longest, and change the prices least. */
const LEFT_OVER = 1 / 200;
/** Ends a phase in which not everyone can get a partner. */
const BIDS_A_VERTEX = 50;

class Auction {
  readonly price: Float64Array;
  /** For each bidder, the partners that were cheapest when it last looked at all of them. */
  private readonly shortlists: Int32Array;
  private readonly listedCosts: Float64Array;
  /** What the next partner cost then. Prices only rise, so none off the list is cheaper now. */
  private readonly others: Float64Array;
  private readonly values = new Float64Array(SHORTLIST + 1);
  private readonly partners = new Int32Array(SHORTLIST + 1);

  constructor(private readonly costs: readonly Float64Array[]) {
    this.price = new Float64Array(costs.length);
    this.shortlists = new Int32Array(costs.length * SHORTLIST);
    this.listedCosts = new Float64Array(costs.length * SHORTLIST);
    this.others = new Float64Array(costs.length).fill(-Infinity);
  }

  phase(step: number): void {
    const count = this.costs.length;
    const holder = new Int32Array(count).fill(NONE);
    const queue = [...holder.keys()];
    for (let at = 0; queue.length - at > count * LEFT_OVER && at < count * BIDS_A_VERTEX; at++) {
      const partner = this.bid(queue[at], step);
      if (holder[partner] !== NONE) queue.push(holder[partner]);
      holder[partner] = queue[at];
    }
  }

  /** Takes the cheapest partner, and raises its price to a step above the second cheapest. */
  private bid(bidder: number, step: number): number {
    const { price, shortlists, listedCosts, others } = this;
    for (;;) {
      let best = Infinity;
      let second = Infinity;
      let partner = 0;
      for (let at = bidder * SHORTLIST; at < (bidder + 1) * SHORTLIST; at++) {
        const value = listedCosts[at] + price[shortlists[at]];
        if (value < best) {
          second = best;
          best = value;
          partner = shortlists[at];
        } else if (value < second) second = value;
      }
      if (best <= others[bidder]) {
        const lead = Math.min(second, others[bidder]) - best;
        price[partner] += step + (Number.isFinite(lead) ? lead : 0);
        return partner;
      }
      this.lookAtAll(bidder);
    }
  }

  private lookAtAll(bidder: number): void {
    const { price, values, partners } = this;
    const row = this.costs[bidder];
    values.fill(Infinity);
    partners.fill(bidder);
    let worst = Infinity;
    for (let other = 0; other < row.length; other++) {
      const value = row[other] + price[other];
      if (value >= worst) continue;
      let at = SHORTLIST;
      for (; at > 0 && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
        partners[at] = partners[at - 1];
      }
      values[at] = value;
      partners[at] = other;
      worst = values[SHORTLIST];
    }
    for (let at = 0; at < SHORTLIST; at++) {
      this.shortlists[bidder * SHORTLIST + at] = partners[at];
      this.listedCosts[bidder * SHORTLIST + at] = row[partners[at]];
    }
    this.others[bidder] = worst;
  }
}

/** A high cost, but not one of the rare extremes, such as a rematch has. */
function highCost(costs: readonly Float64Array[]): number {
  const half = costs.length / 2;
  const sample = costs.map((row, at) => row[(at + half) % costs.length]).filter(Number.isFinite);
  return sample.sort((a, b) => a - b)[Math.floor(sample.length * 0.9)] ?? 0;
}

/** Whole numbers, of which no two add up to more than their edge's cost; null if they are too large. */
export function auctionDuals(costs: readonly Float64Array[]): Float64Array | null {
  const auction = new Auction(costs);
  for (let step = highCost(costs) / STEP_DIVISOR; step >= LAST_STEP; step /= STEP_DIVISOR) {
    auction.phase(Math.floor(step));
  }
  const { price } = auction;
  if (price.some((value) => value > EXACT_LIMIT / 2)) return null;
  return price.map((own, vertex) => {
    const row = costs[vertex];
    let cheapest = Infinity;
    for (let other = 0; other < row.length; other++) {
      if (row[other] + price[other] < cheapest) cheapest = row[other] + price[other];
    }
    return Math.floor((cheapest - own) / 2);
  });
}
