// A class as a stage. Its first round is drawn; the start lists of the others follow from the rides.

import { error, warning } from 'agon/sdk';
import type { Format } from 'agon/sdk';
import type { Jumping, Pair, Stage } from '../fields';
import { legName, legsOf } from '../rules/legs';
import { hasBegun, horseKey, labelOf, orderOf, pairIn, riderKey, verdictIn } from '../rules/pairs';
import { dueIn, isSettled } from '../rules/qualifying';
import { inTurns, teamsAmong } from '../rules/teams';
import { followResults } from './lists';
import { gapsIn, spread } from './spacing';

export const keysOf = (pair: Pair): string[] =>
  [riderKey(pair), horseKey(pair)].filter((key) => key !== null);

/** Those who start too soon after their own rider or horse. */
export function crowdedIn(stage: Stage, order: readonly Pair[]): Pair[] {
  const { riderGap } = stage.settings;
  const gaps = gapsIn(order, keysOf);
  return order.filter((_, at) => (gaps[at] ?? riderGap) < riderGap);
}

/** Training rides start first (FEI 2026, art. 217.3), and teams take turns. */
export function regular(stage: Stage, order: readonly Pair[], spaces: boolean): Pair[] {
  const { scheme, riderGap } = stage.settings;
  const training = order.filter(({ fields }) => fields.training);
  const others = order.filter(({ fields }) => !fields.training);
  if (scheme !== 'teams')
    return [training, others].flatMap((part) => (spaces ? spread(part, keysOf, riderGap) : part));
  const teams = inTurns(teamsAmong(others).map(({ members }) => members.toSorted(byEntry)));
  return [...training, ...others.filter((pair) => !teams.includes(pair)), ...teams];
}

/** A team's own order is that in which its members were entered. */
const byEntry = (first: Pair, second: Pair): number => first.id - second.id;

/** A round for which nobody has qualified is not held. */
function plannedRounds(stage: Stage): number {
  const legs = legsOf(stage);
  const listed = stage.rounds.at(-1)?.number ?? 0;
  // A shorter format may take a start list away, but no ride.
  if (stage.rounds.some(({ number }) => number > legs.length && hasBegun(stage, number)))
    return legs.length;
  const needless = legs.find(
    ({ round }) => round > 1 && isSettled(stage, round) && dueIn(stage, round).length === 0,
  );
  return Math.max(listed, needless ? needless.round - 1 : legs.length);
}

export const classFormat: Format<Jumping> = {
  id: 'class',
  version: 1,
  draws: 'next',
  sides: { count: 1, maxSize: 1 },
  plannedRounds,
  roundName: legName,
  isDone: (stage, start) => verdictIn(stage, pairIn(stage, start), start.round) !== undefined,
  check: ({ rounds }) => (rounds.some(({ number }) => number > 1) ? [error('order.follows')] : []),
  draw({ stage, rounds: [{ pool }] }, random) {
    const order = regular(stage, random.shuffle(pool), true);
    const names = crowdedIn(stage, order).map(labelOf);
    return {
      matches: order.map(({ id }) => ({ round: 1, sides: [[id]] })),
      problems: names.length > 0 ? [warning('order.crowded', { names })] : [],
    };
  },
  report(stage, round) {
    const cases = crowdedIn(stage, orderOf(stage, round)).map((pair) => ({
      text: labelOf(pair),
      entries: [pair.id],
    }));
    return { rules: [{ id: 'gap', violations: cases.length, cases }] };
  },
  advance: followResults,
};
