// Cutting a list, best first, into heats, and giving each heat its lanes.

/** By lane, from lane 1. */
export type Lanes<Item> = (Item | null)[];

export interface Pool {
  readonly lanes: number;
  readonly blocked: readonly number[];
}

export const usableLanes = ({ lanes, blocked }: Pool): number[] =>
  Array.from({ length: lanes }, (_, at) => at + 1).filter((lane) => !blocked.includes(lane));

/** From the centre outwards, the higher side first. */
export function laneOrder(pool: Pool): number[] {
  const centre = Math.ceil(pool.lanes / 2);
  return usableLanes(pool).sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre) || b - a);
}

function seatOn<Item>(
  items: readonly Item[],
  order: readonly number[],
  lanes: number,
): Lanes<Item> {
  const seated: Lanes<Item> = Array<null>(lanes).fill(null);
  items.forEach((item, at) => (seated[order[at] - 1] = item));
  return seated;
}

export const fromCentre = <Item>(items: readonly Item[], pool: Pool): Lanes<Item> =>
  seatOn(items, laneOrder(pool), pool.lanes);

export const fromFirstLane = <Item>(items: readonly Item[], pool: Pool): Lanes<Item> =>
  seatOn(items, usableLanes(pool), pool.lanes);

export const occupants = <Item>(lanes: Lanes<Item>): Item[] =>
  lanes.filter((item) => item !== null);

/** Side by side without gaps, each part in its own order. Null if they do not fit. */
export function merge<Item>(parts: readonly Lanes<Item>[], pool: Pool): Lanes<Item> | null {
  const [items, usable] = [parts.flatMap(occupants), usableLanes(pool)];
  if (items.length > usable.length) return null;
  return seatOn(items, usable.slice(Math.floor((usable.length - items.length) / 2)), pool.lanes);
}

/** Cyclically towards lane 1, among the occupied lanes only. */
export function rotate<Item>(lanes: Lanes<Item>, by: number): Lanes<Item> {
  const items = occupants(lanes);
  let next = by;
  return lanes.map((item) => (item === null ? null : items[next++ % items.length]));
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export interface Cutting {
  readonly balance: boolean;
  readonly keepBestHeat: boolean;
  /** Discipline `number` of `count`, where lanes rotate. */
  readonly rotation: { readonly number: number; readonly count: number } | null;
}

/** In swimming order, which puts the best heat last. */
export function cutHeats<Item>(items: readonly Item[], pool: Pool, rules: Cutting): Lanes<Item>[] {
  const size = usableLanes(pool).length;
  const heats = chunks(items, size);
  const mayBalance = rules.balance && heats.length > (rules.keepBestHeat ? 2 : 1);
  const isBalanced = mayBalance && heats.at(-1)!.length < size - 2;
  if (isBalanced) {
    const pooled = heats.splice(-2).flat();
    heats.push(...chunks(pooled, Math.ceil(pooled.length / 2)));
  }
  const shiftOf = (heat: readonly Item[], isWeakest: boolean): number => {
    if (!rules.rotation) return 0;
    const { number, count } = rules.rotation;
    const spread = Math.min(items.length, pool.lanes);
    const isFour = spread === 4 || (isWeakest && !isBalanced && heat.length === 4);
    const width = isFour || heat.length === 2 ? 1 : spread === 8 && count === 3 ? 3 : 2;
    return (count - number) * width;
  };
  return heats
    .map((heat, at) => rotate(fromCentre(heat, pool), shiftOf(heat, at === heats.length - 1)))
    .reverse();
}

export function deal<Item>(items: readonly Item[], count: number): Item[][] {
  return Array.from({ length: count }, (_, heat) => items.filter((__, at) => at % count === heat));
}

/** ILS circle seeding, in swimming order: the fastest are dealt over the last three heats. */
export function circleHeats<Item>(items: readonly Item[], pool: Pool): Lanes<Item>[] {
  const size = usableLanes(pool).length;
  const count = Math.ceil(items.length / size);
  const slowest = count <= 3 ? 0 : Math.max(items.length % size || size, size >= 6 ? 3 : 1);
  const others = items.slice(0, items.length - slowest);
  return [
    ...deal(others.slice(0, 3 * size), Math.min(3, count)),
    ...chunks(others.slice(3 * size), size),
    ...chunks(items.slice(others.length), size),
  ]
    .map((heat) => fromCentre(heat, pool))
    .reverse();
}

/** Reorders a list so that, cut into heats of this size, each heat got one entry in turn. */
export function spread<Item>(items: readonly Item[], size: number): Item[] {
  const room = chunks(items, size).map(({ length }) => length);
  const heats = room.map((): Item[] => []);
  let at = 0;
  for (const item of items) {
    while (heats[at].length === room[at]) at = (at + 1) % heats.length;
    heats[at].push(item);
    at = (at + 1) % heats.length;
  }
  return heats.flat();
}
