// The running order of one class. Bitches in season stay at the end; then, in this order, it
// lessens the shortfall in a handler's gaps, changes of jump height, and neighbours of one club.

import type { Random } from 'agon/sdk';

export interface Runner {
  readonly id: number;
  readonly handler: number;
  readonly last: boolean;
  readonly height: number | null;
  /** Empty for none. */
  readonly club: string;
}

const RESTARTS = 6;
const STEPS_PER_TEAM = 150;
/** Teams looked at in one restart, which bounds the search in a very large class. */
const MOST_WORK = 4_000_000;

/** Shortfall, height changes and club neighbours. */
export function faultsOf(order: readonly Runner[], minGap: number): [number, number, number] {
  let [shortfall, changes, neighbours] = [0, 0, 0];
  let height: number | null = null;
  for (let at = 0; at < order.length; at++) {
    const runner = order[at];
    for (let between = 0; between < minGap && between < at; between++) {
      if (order[at - between - 1].handler !== runner.handler) continue;
      shortfall += minGap - between;
      break;
    }
    if (runner.height !== null && height !== null && runner.height !== height) changes++;
    height = runner.height ?? height;
    if (runner.club && runner.club === order[at - 1]?.club) neighbours++;
  }
  return [shortfall, changes, neighbours];
}

/** From the end: of the handlers who have rested, always the one with most dogs left. */
function spaced(runners: readonly Runner[], minGap: number): Runner[] {
  const left = new Map<number, number>();
  for (const { handler } of runners) left.set(handler, (left.get(handler) ?? 0) + 1);
  const order: Runner[] = [];
  const latest = new Map<number, number>();
  const urge = ({ handler }: Runner): number =>
    Math.min(minGap, order.length - (latest.get(handler) ?? -Infinity) - 1) * runners.length +
    left.get(handler)!;
  for (const last of [true, false]) {
    const pool = runners.filter((runner) => runner.last === last);
    while (pool.length > 0) {
      const next = pool.reduce((best, runner) => (urge(runner) >= urge(best) ? runner : best));
      pool.splice(pool.indexOf(next), 1);
      left.set(next.handler, left.get(next.handler)! - 1);
      latest.set(next.handler, order.push(next) - 1);
    }
  }
  return order.reverse();
}

export function drawOrder(runners: readonly Runner[], minGap: number, random: Random): Runner[] {
  const size = runners.length;
  const costOf = (order: readonly Runner[]): number =>
    faultsOf(order, minGap).reduce((cost, faults) => cost * size + faults, 0);
  const heights = new Set(runners.flatMap(({ height }) => height ?? []));
  const least = Math.max(0, heights.size - 1) * size;
  const regular = runners.filter(({ last }) => !last).length;
  const steps = Math.min(STEPS_PER_TEAM * size, MOST_WORK / size);
  let best = { order: [...runners], cost: Infinity };
  for (let restart = 0; restart < RESTARTS && best.cost > least; restart++) {
    const sorted = random
      .shuffle(runners)
      .sort((a, b) => Number(a.last) - Number(b.last) || (a.height ?? 0) - (b.height ?? 0));
    let order = restart % 2 === 0 ? sorted : spaced(sorted, minGap);
    let cost = costOf(order);
    for (let step = 0; step < steps && cost > least; step++) {
      const from = random.int(0, size - 1);
      const to = from < regular ? random.int(0, regular - 1) : random.int(regular, size - 1);
      const tried = [...order];
      if (step % 2 === 0) [tried[from], tried[to]] = [tried[to], tried[from]];
      else tried.splice(to, 0, ...tried.splice(from, 1));
      const triedCost = costOf(tried);
      if (triedCost <= cost) [order, cost] = [tried, triedCost];
    }
    if (cost < best.cost) best = { order, cost };
  }
  return best.order;
}
