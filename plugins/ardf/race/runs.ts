// Everybody's run, derived from the stored punches and corrections.

import { groupBy } from 'agon/sdk';
import type { Observation } from 'agon/sdk';
import { Correction } from '../fields';
import type { Runner, Stage } from '../fields';
import type { Reading } from '../sportident/reading';
import type { Course } from './course';
import { evaluate } from './evaluation';
import type { Evaluation } from './evaluation';
import { handicapped } from './handicap';
import { evidenceOf } from './instants';
import type { Evidence, Turn } from './instants';
import { shownName } from './names';
import { isHelper, isOutOfCompetition, isReserve, listStart, raceOf } from './race';

export interface Run extends Evaluation, Evidence {
  readonly entrant: Runner;
  /** As the organiser wants names shown. */
  readonly name: string;
  readonly course: Course;
  readonly correction: Correction;
  /** By the start list, with the delay. */
  readonly listed: number | null;
  /** What ranks: the run time after any handicap. */
  readonly time: number | null;
  readonly competes: boolean;
}

const NO_CORRECTION = new Correction();

/** The kernel has checked the data against the driver's class. */
export const readingOf = ({ data }: Observation): Reading => data as unknown as Reading;

export function ageOf(stage: Stage, { player }: Runner): number | null {
  const { birthYear } = player.fields;
  return birthYear ? Number(raceOf(stage).date.slice(0, 4)) - birthYear : null;
}

function delayedStart(stage: Stage, runner: Runner): number | null {
  const start = listStart(stage, runner);
  return start === null ? null : start + stage.settings.startDelay * 60;
}

const correctionOf = (stage: Stage, { id }: Runner): Correction =>
  stage.matchesOf(id).at(0)?.result ?? NO_CORRECTION;

/** Users of one card have it from their own start until the next one's. */
function spanOf(stage: Stage, runner: Runner, users: readonly Runner[]): Turn['span'] {
  if (users.length < 2) return undefined;
  const startOf = (user: Runner): number =>
    raceOf(stage).instant(correctionOf(stage, user).start) ?? delayedStart(stage, user) ?? Infinity;
  const from = startOf(runner);
  const later = users.filter((user) => correctionOf(stage, user).verdict !== 'DNS').map(startOf);
  return [from, Math.min(...later.filter((start) => start > from))];
}

/** A card changes one run among a thousand. The others stay while all that made them does. */
const kept = new WeakMap<Runner, { readonly inputs: readonly unknown[]; readonly run: Run }>();

function runOf(stage: Stage, entrant: Runner, users: readonly Runner[]): Run {
  const race = raceOf(stage);
  const { card, category, ownReads } = entrant.fields;
  const course = race.course(category);
  const correction = correctionOf(stage, entrant);
  const listed = delayedStart(stage, entrant);
  const reads = (card ? stage.observations(String(card)) : []).filter(
    (read) => !readingOf(read).contested || ownReads.includes(read.key),
  );
  const span = spanOf(stage, entrant, users);
  const inputs = [race, correction, listed, span?.[0], span?.[1], ...reads];
  const known = kept.get(entrant);
  if (known?.inputs.length === inputs.length && inputs.every((one, at) => one === known.inputs[at]))
    return known.run;
  const evidence = evidenceOf(race, reads.map(readingOf), {
    start: race.instant(correction.start) ?? listed,
    span,
    discardOld: correction.discardOld,
  });
  const evaluation = evaluate(race, course, listed, evidence, correction);
  let { status } = evaluation;
  if (entrant.status === 'disqualified') status = 'DSQ';
  else if (entrant.status === 'withdrawn' && (status === 'OUT' || status === 'DNF'))
    status = evidence.stamps.some(({ state }) => state === 'good') ? 'SPW' : 'DNS';
  const [{ runTime }, age] = [evaluation, ageOf(stage, entrant)];
  const time =
    runTime === null || age === null ? runTime : handicapped(runTime, age, category, race.settings);
  const competes = !isOutOfCompetition(entrant);
  const run = {
    ...evaluation,
    ...evidence,
    status,
    entrant,
    name: shownName(entrant, race.settings),
    course,
    correction,
    listed,
    time,
    competes,
  };
  kept.set(entrant, { inputs, run });
  return run;
}

/** In the order of entry, without helpers, the reserve pool and those who never showed up. */
export function runsOf(stage: Stage): readonly Run[] {
  return stage.memo('runs', () => {
    const runners = stage.entrants.filter((entrant) => !isHelper(entrant) && !isReserve(entrant));
    const users = groupBy(runners, ({ fields }) => fields.card);
    return runners
      .map((runner) =>
        runOf(stage, runner, (runner.fields.card && users.get(runner.fields.card)) || []),
      )
      .filter(
        ({ entrant, stamps }) =>
          entrant.checkedIn || stamps.length > 0 || stage.matchesOf(entrant.id).length > 0,
      );
  });
}

export function runById(stage: Stage, id: number): Run | undefined {
  return stage
    .memo('runById', () => new Map(runsOf(stage).map((run) => [run.entrant.id, run])))
    .get(id);
}
