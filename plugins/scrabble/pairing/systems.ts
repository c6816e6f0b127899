// Who meets whom in one round. Each system gets its pool best first.

import { byeOf, pairByWeight, pairDownwards, rotationRounds } from 'agon/sdk';
import type { Pairs, Random, Rematches } from 'agon/sdk';
import type { Entry, Stage } from '../fields';
import { initialOrder } from '../people';
import { recordOf, totalOf } from '../ranking/record';
import { isMeeting } from '../results/boards';
import { fieldOf, withDummy } from './plan';

export interface Task {
  readonly stage: Stage;
  readonly round: number;
  readonly pool: readonly Entry[];
}

export interface Pairing {
  /** The better of each first. */
  readonly pairs: readonly (readonly [Entry, Entry])[];
  /** Those who meet X, or the absent entry named. */
  readonly free: readonly { readonly entry: Entry; readonly against?: number }[];
}

/** For each opponent, the other rounds in which they met or are paired. */
export function meetingsOf(stage: Stage, entry: Entry, except: number): Map<number, number[]> {
  const rounds = new Map<number, number[]>();
  for (const { match, opponent, round } of recordOf(stage, entry)) {
    if (!match || !opponent || !isMeeting(match) || round === except) continue;
    rounds.set(opponent.id, [...(rounds.get(opponent.id) ?? []), round]);
  }
  return rounds;
}

export const freeWinsOf = (stage: Stage, entry: Entry, before: number): number =>
  recordOf(stage, entry, before - 1).filter(({ isFreeWin }) => isFreeWin).length;

export function allowedMeetings(stage: Stage, round: number): number {
  return stage.settings.teams ? 1 : stage.round(round).settings.meetings;
}

function rematchesIn({ stage, round, pool }: Task): Set<number>[] {
  const positions = new Map(pool.map(({ id }, at) => [id, at]));
  const allowed = allowedMeetings(stage, round);
  return pool.map((entry) => {
    const spent = [...meetingsOf(stage, entry, round)].filter(([, met]) => met.length >= allowed);
    return new Set(spent.flatMap(([id]) => positions.get(id) ?? []));
  });
}

/** In an odd field the lowest of those with the fewest free wins rests, if the rest can be paired. */
function withRest(task: Task, met: Rematches, pair: (playing: number[]) => Pairs): Pairing {
  const { stage, round, pool } = task;
  const everyone = [...pool.keys()];
  const freeWins = pool.map((entry) => freeWinsOf(stage, entry, round));
  const resting = pool.length % 2 === 1 ? [byeOf(everyone, met, freeWins)] : [];
  const playing = everyone.filter((at) => !resting.includes(at));
  return {
    pairs: (playing.length > 0 ? pair(playing) : []).map(([a, b]) => [pool[a], pool[b]]),
    free: resting.map((at) => ({ entry: pool[at] })),
  };
}

const anyMayMeet = ({ pool }: Task): Rematches => pool.map(() => new Set());

/** The top gets the best opponent whom it has not met, such that the rest can still be paired. */
export function downwards(task: Task): Pairing {
  const met = rematchesIn(task);
  return withRest(task, met, (playing) => pairDownwards(playing, met));
}

/** 1 v 2, 3 v 4, whoever has met before. */
export function kingOfTheHill(task: Task): Pairing {
  const met = anyMayMeet(task);
  return withRest(task, met, (playing) => pairDownwards(playing, met));
}

export function atRandom(task: Task, random: Random): Pairing {
  const met = rematchesIn(task);
  return withRest(task, met, (playing) => pairDownwards(random.shuffle(playing), met));
}

/** The top meets the last of its group on equal PM, else the first below it. X is last of all. */
export function fold(task: Task): Pairing {
  const { stage, round, pool } = task;
  const dummy = pool.length;
  const points = [...pool.map((entry) => totalOf(stage, entry, round - 1, 'points')), 0];
  const freeWins = pool.map((entry) => freeWinsOf(stage, entry, round));
  const fewest = Math.min(...freeWins);
  const rested = [...pool.keys()].filter((at) => freeWins[at] > fewest);
  const met = [...rematchesIn(task), new Set(rested)];
  if (pool.length % 2 === 1) for (const at of rested) met[at].add(dummy);
  const pairs = pairDownwards([...Array(withDummy(pool.length)).keys()], met, (top, others) => [
    ...others.filter((at) => points[at] === points[top]).reverse(),
    ...others.filter((at) => points[at] !== points[top]),
  ]);
  return {
    pairs: pairs.filter(([, other]) => other !== dummy).map(([a, b]) => [pool[a], pool[b]]),
    free: pairs.filter(([, other]) => other === dummy).map(([at]) => ({ entry: pool[at] })),
  };
}

/**
 * The least total of d + floor(d / 2), where d is a pair's difference in wins; among those, the
 * greatest sum of spread gaps. Before any game the upper half meets the lower.
 */
export function swiss(task: Task): Pairing {
  const { stage, round, pool } = task;
  const { rematchCost } = stage.round(round).settings;
  const [halves, spreads] = (['halves', 'diff'] as const).map((figure) =>
    pool.map((entry) => totalOf(stage, entry, round - 1, figure)),
  );
  const step = (Math.max(...spreads) - Math.min(...spreads)) * pool.length + 1;
  const allowed = allowedMeetings(stage, round);
  const meetings = pool.map((entry) => meetingsOf(stage, entry, round));
  const weigh = (first: number, second: number): number => {
    const gap = Math.abs(halves[first] - halves[second]);
    const beyond = Math.max(0, (meetings[first].get(pool[second].id)?.length ?? 0) + 1 - allowed);
    const doubledCost = gap + 2 * Math.floor(gap / 4) + 2 * beyond * (rematchCost ?? 0);
    return Math.abs(spreads[first] - spreads[second]) - doubledCost * step;
  };
  const met = rematchCost === undefined ? rematchesIn(task) : anyMayMeet(task);
  const isStart = round === 1 && meetings.every(({ size }) => size === 0);
  return withRest(task, met, (playing) => {
    const half = playing.length / 2;
    if (isStart) return playing.slice(0, half).map((at, place) => [at, playing[half + place]]);
    return pairByWeight(playing, met, weigh);
  });
}

/**
 * One turn of the schedule, from 0. Absences do not alter it. A late entry takes the seat of X;
 * whoever has no seat, or has lost their opponent to a pairing by hand, is paired downwards.
 */
export function roundRobin(task: Task, turn: number): Pairing {
  const { stage, round, pool } = task;
  const closed = fieldOf(stage);
  const late = initialOrder(stage).filter(({ id }) => !closed.includes(id));
  const seats = [...closed, ...late.map(({ id }) => id).sort((a, b) => a - b)];
  const schedule = rotationRounds(Math.max(2, withDummy(closed.length)));
  const present = new Map(pool.map((entry) => [entry.id, entry]));
  const pairs: [Entry, Entry][] = [];
  const free: { entry: Entry; against?: number }[] = [];
  for (const places of schedule[turn % schedule.length]) {
    const ids: (number | undefined)[] = places.map((place) => seats[place]);
    const [first, second] = ids.flatMap((id) => present.get(id ?? 0) ?? []);
    const other = stage.entrants.find(({ id }) => id !== first?.id && ids.includes(id));
    if (second) pairs.push([first, second]);
    else if (first && !(other && stage.attends(other, round))) {
      free.push({ entry: first, ...(other && { against: other.id }) });
    }
  }
  const placed = new Set([...pairs.flat(), ...free.map(({ entry }) => entry)]);
  const rest = downwards({ ...task, pool: pool.filter((entry) => !placed.has(entry)) });
  return { pairs: [...pairs, ...rest.pairs], free: [...free, ...rest.free] };
}
