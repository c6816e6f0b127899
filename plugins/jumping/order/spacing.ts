// Keeps the starts of one rider, or of one horse, apart.

/** What must be kept apart for each start: its rider and its horse. */
export type Keys<Item> = (item: Item) => readonly string[];

/** For each start, how many positions back its rider or horse last started; null for a first start. */
export function gapsIn<Item>(order: readonly Item[], keysOf: Keys<Item>): (number | null)[] {
  const last = new Map<string, number>();
  return order.map((item, at) => {
    const before = Math.max(-1, ...keysOf(item).map((key) => last.get(key) ?? -1));
    for (const key of keysOf(item)) last.set(key, at);
    return before < 0 ? null : at - before;
  });
}

type Keyed = readonly string[];

/** Takes the next in order who has rested, unless somebody could not be spaced by waiting longer. */
function fill(order: readonly Keyed[], gap: number): Keyed[] {
  const left = new Map<string, number>();
  for (const key of order.flat()) left.set(key, (left.get(key) ?? 0) + 1);
  const last = new Map<string, number>();
  const waiting = [...order];
  return order.map((_, at) => {
    const rest = (keys: Keyed): number =>
      Math.min(gap, ...keys.map((key) => at - (last.get(key) ?? -gap)));
    const need = (keys: Keyed): number => Math.max(1, ...keys.map((key) => left.get(key)!));
    const counts = [...left.values()].filter((count) => count > 1).sort((a, b) => b - a);
    const isTight = counts.some(
      (count, before) => (count - 1) * gap + before + 1 >= waiting.length,
    );
    const worth = (keys: Keyed): number => rest(keys) * order.length + (isTight ? need(keys) : 0);
    const next = waiting.reduce((best, keys) => (worth(keys) > worth(best) ? keys : best));
    waiting.splice(waiting.indexOf(next), 1);
    for (const key of next) {
      last.set(key, at);
      left.set(key, left.get(key)! - 1);
    }
    return next;
  });
}

/** Swaps a crowded start with the nearest that helps, until none does. */
function ease(order: Keyed[], gap: number): void {
  const crowding = (at: number): number => {
    let cost = 0;
    for (let other = Math.max(0, at - gap + 1); other < Math.min(order.length, at + gap); other++)
      if (other !== at && order[other].some((key) => order[at].includes(key)))
        cost += (gap - Math.abs(other - at)) ** 2;
    return cost;
  };
  const helps = (at: number, other: number): boolean => {
    const before = crowding(at) + crowding(other);
    [order[at], order[other]] = [order[other], order[at]];
    if (crowding(at) + crowding(other) < before) return true;
    [order[at], order[other]] = [order[other], order[at]];
    return false;
  };
  for (let isBetter = true; isBetter;) {
    isBetter = false;
    for (const at of order.keys()) {
      if (crowding(at) === 0) continue;
      const nearestFirst = [...order.keys()].sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
      if (nearestFirst.some((other) => helps(at, other))) isBetter = true;
    }
  }
}

/** An order that is wide enough stays as it is. */
export function spread<Item>(order: readonly Item[], keysOf: Keys<Item>, gap: number): Item[] {
  if (gapsIn(order, keysOf).every((own) => (own ?? gap) >= gap)) return [...order];
  const items = new Map<Keyed, Item>(order.map((item) => [[...keysOf(item)], item]));
  const spaced = fill([...items.keys()], gap);
  ease(spaced, gap);
  return spaced.map((keys) => items.get(keys)!);
}
