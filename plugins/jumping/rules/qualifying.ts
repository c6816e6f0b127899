// Who is due in each round, in starting order. Formats follow ÖTO §204, 217, 219, 220 and 225.

import { compareValues } from 'agon/sdk';
import type { Pair, Stage } from '../fields';
import { legOf } from './legs';
import { competes, hasBegun, isEntered, orderOf, verdictIn } from './pairs';
import { faultsIn, isAbsent, isClear } from './ride';
import { dueFromTeams } from './teams';

/** Penalties, score or points turned so that lower is better; then the time, where that counts. */
export type Key = readonly [figure: number, ...times: number[]];

/** Both phases count together, and whoever does not finish either is out. */
export const isSpecial = ({ settings: { scheme, allGoOn } }: Stage): boolean =>
  scheme === 'twoPhasesSpecial' || (scheme === 'delayed' && allGoOn);

function addsUp(stage: Stage, round: number): boolean {
  const { scheme, carriesPenalties } = stage.settings;
  if (round !== 2 || legOf(stage, round).role === 'jumpOff') return false;
  const isCarried = scheme === 'winningRound' && carriesPenalties;
  return isSpecial(stage) || isCarried || scheme === 'twoRounds' || scheme === 'teams';
}

/** Null for whoever has not finished that round. */
export function keyIn(stage: Stage, pair: Pair, round: number): Key | null {
  const { scheme, decidingTime, fasterWins } = stage.settings;
  const leg = legOf(stage, round);
  const verdict = verdictIn(stage, pair, round);
  if (verdict?.status !== null) return null;
  const earlier = addsUp(stage, round) ? verdictIn(stage, pair, 1) : undefined;
  const figure = faultsIn(verdict, leg) + (earlier?.total ?? 0);
  const [time, firstTime] = [verdict.time ?? leg.limit, earlier?.time ?? legOf(stage, 1).limit];
  if (leg.optimum !== null)
    return [figure, Math.abs(time - leg.optimum), ...(fasterWins ? [time] : [])];
  if (earlier && scheme === 'twoRounds')
    return [figure, { second: time, first: firstTime, both: firstTime + time }[decidingTime]];
  return leg.againstClock ? [figure, time] : [figure];
}

/** Eliminated, retired and disqualified pairs count; non-starters and rides outside the ranking do not. */
export function startersOf(stage: Stage): Pair[] {
  return stage.entrants.filter((pair) => {
    const verdict = verdictIn(stage, pair, 1);
    return isEntered(pair) && competes(pair) && verdict && !isAbsent(verdict.status);
  });
}

/** The round before is over, or this one has begun all the same. */
export function isSettled(stage: Stage, round: number): boolean {
  const before = dueIn(stage, round - 1).filter(competes);
  const isOver = before.every((pair) => verdictIn(stage, pair, round - 1));
  const isKnown = round === 2 ? stage.rounds.length > 0 : isSettled(stage, round - 1);
  return isKnown && (isOver || hasBegun(stage, round));
}

interface Finisher {
  readonly pair: Pair;
  readonly key: Key;
}

/** On penalties alone, even above 0. A sole leader needs no jump-off. */
function tiedForFirst(finishers: readonly Finisher[]): Pair[] {
  const best = Math.min(...finishers.map(({ key }) => key[0]));
  const tied = finishers.filter(({ key }) => key[0] === best).map(({ pair }) => pair);
  return tied.length > 1 ? tied : [];
}

/** In reverse order of ranking. All who are tied at the cut go on. */
function bestOf(stage: Stage, finishers: readonly Finisher[]): Pair[] {
  const { scheme, bestN, bestShare, clearGoOn } = stage.settings;
  const count = bestN ?? Math.ceil((startersOf(stage).length * bestShare) / 100);
  const worstFirst = finishers.toSorted((first, second) => compareValues(second.key, first.key));
  const cut = worstFirst[Math.max(0, worstFirst.length - count)];
  const takesClear = scheme === 'twoRounds' || clearGoOn;
  return worstFirst
    .filter(({ key }) => compareValues(key, cut.key) <= 0 || (takesClear && key[0] === 0))
    .map(({ pair }) => pair);
}

function qualifiers(stage: Stage, round: number): Pair[] {
  const { scheme } = stage.settings;
  const { role } = legOf(stage, round);
  if (scheme === 'teams') return isSettled(stage, round) ? dueFromTeams(stage, round) : [];
  const due = new Set(dueIn(stage, round - 1));
  // A ride outside the ranking runs on into the second phase like any other.
  const finishers = orderOf(stage, round - 1)
    .filter((pair) => due.has(pair) && (role === 'phase' || competes(pair)))
    .flatMap((pair): Finisher[] => {
      const key = keyIn(stage, pair, round - 1);
      return key ? [{ pair, key }] : [];
    });
  const all = finishers.map(({ pair }) => pair);
  const clear = all.filter((pair) => isClear(verdictIn(stage, pair, 1)));
  if (role === 'phase') return isSpecial(stage) ? all : clear;
  if (scheme === 'immediate' && clear.length > 0) return clear;
  if (!isSettled(stage, round)) return [];
  if (role === 'jumpOff') return tiedForFirst(finishers);
  if (scheme === 'delayed') return isSpecial(stage) ? all : clear;
  return bestOf(stage, finishers);
}

/** Empty while it is not known. */
export function dueIn(stage: Stage, round: number): Pair[] {
  return stage.memo(`due ${round}`, () =>
    round === 1 ? orderOf(stage, 1) : qualifiers(stage, round),
  );
}

export function isDue(stage: Stage, pair: Pair, round: number): boolean {
  return stage.memo(`is due ${round}`, () => new Set(dueIn(stage, round))).has(pair);
}

/** Whether that round is ridden straight after one's own ride in the round before. */
export function followsAtOnce(stage: Stage, round: number): boolean {
  if (round !== 2) return false;
  const isAnyClear = dueIn(stage, 2).some((pair) => isClear(verdictIn(stage, pair, 1)));
  return legOf(stage, 2).role === 'phase' || (stage.settings.scheme === 'immediate' && isAnyClear);
}
