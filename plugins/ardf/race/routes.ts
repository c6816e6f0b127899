// Route lengths from the controls' coordinates, in metres.

import type { Stage } from '../fields';
import type { Control, Position } from '../settings';
import type { Course } from './course';
import { raceOf } from './race';
import type { Race } from './race';
import type { Run } from './runs';

export interface Route {
  readonly order: readonly Control[];
  readonly metres: number;
}

const EXACT_UP_TO = 16;

export const isLocated = (point: Position | undefined): point is Required<Position> =>
  point?.east !== undefined && point.north !== undefined;

/** Each leg is cut to whole metres. */
const leg = (from: Position, to: Position): number =>
  Math.floor(Math.hypot((from.east ?? 0) - (to.east ?? 0), (from.north ?? 0) - (to.north ?? 0)));

const lengthOf = (points: readonly Position[]): number =>
  points.slice(1).reduce((sum, point, at) => sum + leg(points[at], point), 0);

/** From start to finish, to the nearest ten metres; null if a coordinate is missing. */
export function routeLength({ settings }: Race, controls: readonly Control[]): number | null {
  const points = [settings.startPoint, ...controls, settings.finishPoint];
  return points.every(isLocated) ? Math.round(lengthOf(points) / 10) * 10 : null;
}

/** Held and Karp's programme over subsets. */
function exactOrder(course: Course, from: Position, to: Position): Control[] {
  const { foxes, loopOf } = course;
  const size = foxes.length;
  const before = foxes.map((fox) =>
    foxes.reduce(
      (mask, other, at) =>
        (loopOf.get(other) ?? Infinity) < (loopOf.get(fox) ?? 0) ? mask | (1 << at) : mask,
      0,
    ),
  );
  const legs = foxes.map((a) => foxes.map((b) => leg(a, b)));
  const cost = new Float64Array(size << size).fill(Infinity);
  const came = new Int8Array(size << size).fill(-1);
  for (const [at, fox] of foxes.entries())
    if (!before[at]) cost[(size << at) + at] = leg(from, fox);
  let best = { metres: Infinity, mask: 0, last: -1 };
  const wanted = Math.min(size, course.best);
  for (let mask = 1; mask < 1 << size; mask++) {
    const isWhole = mask.toString(2).replaceAll('0', '').length === wanted;
    for (let last = 0; last < size; last++) {
      const soFar = cost[mask * size + last];
      if (soFar === Infinity) continue;
      if (isWhole && soFar + leg(foxes[last], to) < best.metres)
        best = { metres: soFar + leg(foxes[last], to), mask, last };
      for (let next = 0; next < size && !isWhole; next++) {
        const cell = (mask | (1 << next)) * size + next;
        const isOpen = !(mask & (1 << next)) && (mask & before[next]) === before[next];
        if (!isOpen || soFar + legs[last][next] >= cost[cell]) continue;
        cost[cell] = soFar + legs[last][next];
        came[cell] = last;
      }
    }
  }
  const order: Control[] = [];
  for (
    let { mask, last } = best;
    last >= 0;
    [mask, last] = [mask ^ (1 << last), came[mask * size + last]]
  )
    order.unshift(foxes[last]);
  return order;
}

/** Reverses stretches of the listed order for as long as that shortens it. */
function improvedOrder({ foxes, loopOf, best }: Course, from: Position, to: Position): Control[] {
  let order = foxes.slice(0, best);
  for (let shortened = true; shortened;) {
    shortened = false;
    for (let first = 0; first < order.length; first++) {
      for (let last = first + 1; last < order.length; last++) {
        const stretch = order.slice(first, last + 1);
        if (new Set(stretch.flatMap((fox) => loopOf.get(fox) ?? [])).size > 1) break;
        const [entry, exit] = [order[first - 1] ?? from, order[last + 1] ?? to];
        const turned = leg(entry, order[last]) + leg(order[first], exit);
        if (turned >= leg(entry, order[first]) + leg(order[last], exit)) continue;
        order = order.toSpliced(first, stretch.length, ...stretch.reverse());
        shortened = true;
      }
    }
  }
  return order;
}

export function shortestRoute(race: Race, course: Course): Route | null {
  const { startPoint = {}, finishPoint = {} } = race.settings;
  const beacon = race.beacon && isLocated(race.beacon) ? [race.beacon] : [];
  if (routeLength(race, course.foxes) === null) return null;
  const solve = course.foxes.length <= EXACT_UP_TO ? exactOrder : improvedOrder;
  const order = [...solve(course, startPoint, beacon[0] ?? finishPoint), ...beacon];
  return { order, metres: routeLength(race, order) ?? 0 };
}

export function shortestIn(stage: Stage, course: Course): Route | null {
  return stage.memo(`route ${course.category.name}`, () => shortestRoute(raceOf(stage), course));
}

/** The controls that a runner went to between start and finish. */
export function visitedBy({ route }: Run): Control[] {
  return route.flatMap(({ control, mark }) =>
    control && mark !== '+' && (control.kind !== 'beacon' || isLocated(control)) ? [control] : [],
  );
}
