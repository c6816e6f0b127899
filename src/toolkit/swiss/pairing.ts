// Pairs a ranked list with the fewest rematches. People are positions in that list, best first.

import { heaviestPerfectMatching } from '../matching/perfect-matching';

/** Games, as positions in a field that is ordered best first. */
export type Pairs = (readonly [number, number])[];

/** For each person, those whom they should not meet again. */
export type Rematches = readonly ReadonlySet<number>[];

/** For an even number of people. */
export function fewestRematches(people: readonly number[], met: Rematches): number {
  // Where everyone may meet half of the others, all can be paired (Dirac's theorem).
  if (people.every((person) => 2 * (met[person].size + 1) <= people.length)) return 0;
  const { total } = heaviestPerfectMatching(people.length, (first, second) =>
    met[people[first]].has(people[second]) ? 0 : 1,
  )!;
  return people.length / 2 - Number(total);
}

/**
 * Gives the best who is left the best new opponent such that the rest can still be paired.
 * `prefer` puts the others in the order in which they are wanted instead.
 */
export function pairDownwards(
  people: readonly number[],
  met: Rematches,
  prefer: (top: number, others: number[]) => number[] = (_, others) => others,
): Pairs {
  const pairs: Pairs = [];
  let left = people;
  let rematches = fewestRematches(left, met);
  while (left.length > 0) {
    const [top, ...others] = left;
    const price = (other: number): number => Number(met[top].has(other));
    const without = (taken: number): number[] => others.filter((other) => other !== taken);
    const opponent = prefer(top, others)
      .toSorted((first, second) => price(first) - price(second))
      .find((other) => price(other) + fewestRematches(without(other), met) === rematches)!;
    pairs.push([top, opponent]);
    rematches -= price(opponent);
    left = without(opponent);
  }
  return pairs;
}

/** The greatest total weight among the pairings with the fewest rematches. */
export function pairByWeight(
  people: readonly number[],
  met: Rematches,
  weigh: (first: number, second: number) => number,
): Pairs {
  const weights = people.map((first, at) =>
    people.slice(at + 1).map((second) => weigh(first, second)),
  );
  const largest = weights.flat().reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const rematch = largest * people.length + 1;
  const { pairs } = heaviestPerfectMatching(
    people.length,
    (first, second) =>
      weights[first][second - first - 1] - (met[people[first]].has(people[second]) ? rematch : 0),
  )!;
  return pairs.map(([first, second]) => [people[first], people[second]]);
}

/** The lowest of those with the fewest byes whose rest leaves the fewest rematches. */
export function byeOf(people: readonly number[], met: Rematches, byes: readonly number[]): number {
  const fewest = people.reduce((least, person) => Math.min(least, byes[person]), Infinity);
  let best = { person: -1, rematches: Infinity };
  for (const person of people.filter((one) => byes[one] === fewest).reverse()) {
    const others = people.filter((other) => other !== person);
    const rematches = fewestRematches(others, met);
    if (rematches < best.rematches) best = { person, rematches };
    if (rematches === 0) break;
  }
  return best.person;
}
