// The read-out desk: the cards read last, and those that nobody is entered with.

import { groupBy } from 'agon/sdk';
import type { Observation, Translate } from 'agon/sdk';
import type { Stage } from '../fields';
import { clockText } from '../race/clock';
import { labelOf } from '../race/course';
import { stampsOf } from '../race/instants';
import { raceOf } from '../race/race';
import { readingOf, runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { needsAnswer, questionsAbout } from './contested';
import type { Question } from './contested';
import { runDetail, runnerLine } from './runners';
import type { Leg, RunDetail, RunnerLine } from './runners';

export interface Read {
  readonly id: number;
  readonly card: number;
  readonly at: string;
  readonly runner: RunDetail | null;
  /** It fits another race too, and the desk has not said whose it is. */
  readonly isAsked: boolean;
  /** For an unknown card, who has it among their own. */
  readonly owner: RunnerLine | null;
  /** The card as it is, where it counts for no runner. */
  readonly raw: readonly Leg[];
}

export interface ReadoutView {
  readonly date: string;
  /** Newest first. */
  readonly reads: readonly Read[];
  readonly unknown: readonly Read[];
  readonly asked: readonly Question[];
  readonly runners: readonly RunnerLine[];
  readonly out: number;
}

const SHOWN = 30;

export function rawLegs(stage: Stage, observation: Observation, t: Translate): Leg[] {
  const race = raceOf(stage);
  return stampsOf(race, readingOf(observation), null).map(({ role, code, raw, at, state }) => {
    const control = race.byCode.get(code);
    return {
      label: role === 'control' ? String(code) : t(`run.${role}`),
      clock: at === null ? (raw.time ?? '') : clockText(at),
      leg: role === 'control' && control ? labelOf(control) : '',
      total: state === 'good' ? '' : t(`stamp.${state}`),
    };
  });
}

/** Of several who share a card, the last who had started by its latest punch. */
export function userOf(
  stage: Stage,
  observation: Observation,
  users: readonly Run[],
): Run | undefined {
  if (users.length < 2) return users[0];
  const times = stampsOf(raceOf(stage), readingOf(observation), null).map(({ at }) => at ?? 0);
  const inTurn = users.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0));
  return inTurn.findLast(({ start }) => (start ?? 0) <= Math.max(...times)) ?? inTurn[0];
}

export function readoutView(stage: Stage, t: Translate): ReadoutView {
  const runs = runsOf(stage);
  const users = groupBy(runs, ({ entrant }) => String(entrant.fields.card));
  const cards = stage.observations().filter(({ data }) => data.kind === 'card');
  const runOf = (read: Observation): Run | undefined =>
    userOf(stage, read, users.get(read.subject) ?? []);
  const contested = stage.observations().filter((read) => readingOf(read).contested);
  const readOf = (observation: Observation): Read => {
    const run = runOf(observation);
    const card = Number(observation.subject) || readingOf(observation).card;
    const owner = run
      ? null
      : runs.find(({ entrant }) => entrant.player.fields.cards.includes(card));
    const isAsked = run !== undefined && needsAnswer(stage, observation, run);
    return {
      id: observation.id,
      card,
      at: observation.at,
      runner: run ? runDetail(stage, run, t) : null,
      isAsked,
      owner: owner ? runnerLine(owner) : null,
      raw: run && !isAsked ? [] : rawLegs(stage, observation, t),
    };
  };
  const strays = new Map(
    cards.filter(({ subject }) => !users.has(subject)).map((card) => [card.subject, card]),
  );
  return {
    date: raceOf(stage).date,
    reads: cards.slice(-SHOWN).reverse().map(readOf),
    unknown: [...strays.values()].reverse().map(readOf),
    asked: [...groupBy(contested, runOf)].flatMap(([run, reads]) =>
      run ? questionsAbout(stage, run, reads) : [],
    ),
    runners: runs.map(runnerLine),
    out: runs.filter(({ status }) => status === 'OUT').length,
  };
}
