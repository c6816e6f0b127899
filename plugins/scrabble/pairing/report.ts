// The quality of a round as it stands: rematches, free wins out of turn, and uneven starts.

import { message } from 'agon/sdk';
import type { DrawReport, Message } from 'agon/sdk';
import type { Entry, Stage } from '../fields';
import { sidesOf } from '../results/boards';
import { teamPlan } from './plan';
import { startsBefore } from './starts';
import { allowedMeetings, freeWinsOf, meetingsOf } from './systems';

/** Null unless the two have met as often as they may. */
export function rematchOf(stage: Stage, round: number, pair: readonly Entry[]): Message | null {
  const [first, second] = pair;
  const rounds = meetingsOf(stage, first, round).get(second.id) ?? [];
  if (rounds.length < allowedMeetings(stage, round)) return null;
  return message('case.rematch', {
    first: first.name,
    second: second.name,
    rounds: rounds.join(', '),
  });
}

/** A round robin's second cycle, and king of the hill, mean to repeat pairings. */
export function wantsRematches(stage: Stage, round: number): boolean {
  const { teams, system, rematchCost } = stage.round(round).settings;
  if (teams) return teamPlan(stage).system === 'roundRobin';
  return (
    ['roundRobin', 'king'].includes(system) || (system === 'swiss' && rematchCost !== undefined)
  );
}

export function report(stage: Stage, round: number): DrawReport {
  const { games, byes } = stage.round(round);
  const pairs = games.map((match) => sidesOf(stage, match));
  const rematches = pairs.flatMap((pair) => {
    const earlier = meetingsOf(stage, pair[0], round).get(pair[1].id) ?? [];
    const text = earlier.some((other) => other < round) && rematchOf(stage, round, pair);
    return text ? { text, entries: pair.map(({ id }) => id) } : [];
  });
  const fewest = Math.min(...pairs.flat().map((entry) => freeWinsOf(stage, entry, round)));
  const early = byes
    .flatMap((match) => sidesOf(stage, match))
    .filter((entry) => freeWinsOf(stage, entry, round) > fewest)
    .map(({ id, name }) => ({ text: name, entries: [id] }));
  const uneven = pairs.flat().flatMap((entry) => {
    const [starts, replies] = startsBefore(stage, entry, round + 1);
    const text = message('case.starts', { name: entry.name, starts, replies });
    return Math.abs(starts - replies) > 2 ? { text, entries: [entry.id] } : [];
  });
  const informative = wantsRematches(stage, round);
  return {
    rules: [
      { id: 'rematches', violations: rematches.length, cases: rematches, informative },
      { id: 'extraByes', violations: early.length, cases: early, informative },
      { id: 'unevenStarts', violations: uneven.length, cases: uneven, informative: true },
    ],
  };
}
