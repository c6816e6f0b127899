// Takes a design up again after some of its rounds were played. Newcomers stand in for leavers.

import { designFor } from './designs';
import { areAlike, peopleIn, seatInOrder } from './problem';
import type { SeatedRound, SeatingProblem } from './problem';

/** Rounds that follow no design are given up after so many comparisons. */
const MOST_STEPS = 2_000_000;

/** For each round, the side that each person or point is on. */
type Sides = readonly ReadonlyMap<number, number>[];

const sidesIn = (round: readonly (readonly number[])[]): Map<number, number> =>
  new Map(round.flatMap((side, at) => side.map((member) => [member, at] as const)));

/** Each person soon after their partners, so that a wrong choice shows early. */
function inOrderOfMeeting(kept: readonly SeatedRound[]): number[] {
  const sides = kept.flatMap(({ tables }) => tables.flat());
  const order = new Set<number>();
  for (const first of sides.flat()) {
    if (order.has(first)) continue;
    const reached = new Set([first]);
    for (const person of reached) {
      order.add(person);
      for (const partner of sides.filter((side) => side.includes(person)).flat())
        reached.add(partner);
    }
  }
  return [...order];
}

/** A point for each person, such that two share a side just where their points do. */
function pointsOf(people: readonly number[], played: Sides, designed: Sides): number[] | null {
  const points: number[] = [];
  let steps = 0;
  const fits = (point: number): boolean =>
    points.every((other, at) => {
      steps++;
      const agrees = (sides: Sides[number], round: number): boolean =>
        (sides.get(people[at]) === sides.get(people[points.length])) ===
        (designed[round].get(other) === designed[round].get(point));
      return other !== point && played.every(agrees);
    });
  const extend = (): boolean => {
    for (let point = 0; point < people.length && steps < MOST_STEPS; point++) {
      if (!fits(point)) continue;
      if (points.push(point) === people.length || extend()) return true;
      points.pop();
    }
    return false;
  };
  return extend() ? points : null;
}

/** Null unless the kept rounds are the first of a design for a field of this size. */
export function resumeDesign({ kept, open }: SeatingProblem): SeatedRound[] | null {
  const [{ number, people, tables, usualSize }] = open;
  const isPlain = tables.flat().every((size) => size === usualSize);
  const isFull = tables.flat().length * usualSize === people.length;
  const played = kept.filter((round) => peopleIn(round).length > 0);
  const areWhole = played.every(
    (round) => round.number < number && round.tables.flat(2).length === people.length,
  );
  if (played.length === 0 || !areWhole || !isPlain || !isFull || !areAlike(open)) return null;
  const design = designFor(people.length, usualSize, played.length + open.length);
  if (design.length < played.length + open.length) return null;
  const earlier = inOrderOfMeeting(played);
  if (earlier.length !== people.length) return null;
  const sides = played.map((round) => sidesIn(round.tables.flat()));
  const points = pointsOf(earlier, sides, design.map(sidesIn));
  if (!points) return null;
  const newcomers = people.filter((person) => !earlier.includes(person));
  const personAt = new Map(
    earlier.map((person, at) => [points[at], people.includes(person) ? person : newcomers.pop()!]),
  );
  return open.map((round, at) =>
    seatInOrder(
      round,
      design[played.length + at].flat().map((point) => personAt.get(point)!),
    ),
  );
}
