// Who sits out: nobody rests again before everyone present has rested as often.

import type { Random } from '../../kernel/random';
import { groupBy } from '../../kernel/group-by';
import { seatInOrder } from './problem';
import type { Grouping, SeatedRound, SeatingProblem } from './problem';

/** For each person, the rounds in which they rest. */
function restsIn(headcount: number, rounds: readonly SeatedRound[]): number[][] {
  const rests = Array.from({ length: headcount }, (): number[] => []);
  for (const { number, resting } of rounds) {
    for (const person of resting) rests[person].push(number);
  }
  return rests;
}

/** The groups that matter most, if any are to be kept apart. */
export function firstGrouping({ rules }: SeatingProblem): Grouping | undefined {
  return rules.flatMap((rule) => (rule.kind === 'apart' && rule.groupings) || [])[0];
}

/** Deals group after group round the sides, as cards are dealt, which spreads each the most. */
function dealt(
  people: readonly number[],
  sizes: readonly number[],
  groups: Grouping,
  random: Random,
): number[] {
  const pack = random.shuffle([...groupBy(people, (person) => groups[person]).values()]).flat();
  const hands = sizes.map((size) => ({ size, people: [] as number[] }));
  const inTurn = hands.toSorted((first, second) => second.size - first.size);
  for (let seat = 0, next = 0; next < pack.length; seat++) {
    for (const hand of inTurn) if (seat < hand.size) hand.people.push(pack[next++]);
  }
  return hands.flatMap((hand) => hand.people);
}

/** A plan by lot, in which only the rests and the first groups to keep apart are looked after. */
export function seatByLot(problem: SeatingProblem, random: Random): SeatedRound[] {
  const rests = restsIn(problem.headcount, problem.kept);
  const groups = firstGrouping(problem);
  return problem.open.map((round) => {
    const soFar = rests.map((own) => own.filter((number) => number < round.number).length);
    const nextKept = rests.map((own) =>
      Math.min(Number.MAX_SAFE_INTEGER, ...own.filter((number) => number > round.number)),
    );
    // The end of the queue rests: the fewest rests so far, then the longest wait for a kept one.
    const queue = random
      .shuffle(round.people)
      .sort((first, second) => soFar[second] - soFar[first] || nextKept[first] - nextKept[second]);
    const { tables, resting } = seatInOrder(round, queue);
    for (const person of resting) rests[person].push(round.number);
    const playing = random.shuffle(tables.flat(2));
    const seated = groups ? dealt(playing, round.tables.flat(), groups, random) : playing;
    return seatInOrder(round, [...seated, ...resting]);
  });
}

/**
 * A label for each person. Two with the same label attend the same open rounds and bring the same
 * kept rests, so they can trade their rests to come and leave the plan just as fair.
 */
export function restLabels({ headcount, kept, open }: SeatingProblem): string[] {
  const pools = open.map((round) => new Set(round.people));
  return restsIn(headcount, kept).map((rests, person) => {
    const attendance = pools.map((pool) => Number(pool.has(person))).join('');
    const later = rests.filter((number) => number >= open[0].number);
    return `${attendance} ${rests.length} ${later.join()}`;
  });
}
