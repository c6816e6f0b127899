// What the read-out desk has to say of reads that fit another race of the day too.

import type { Observation } from 'agon/sdk';
import type { Stage } from '../fields';
import { clockText } from '../race/clock';
import { stampsOf } from '../race/instants';
import type { Stamp } from '../race/instants';
import { raceOf } from '../race/race';
import { readingOf } from '../race/runs';
import type { Run } from '../race/runs';
import { runnerLine } from './runners';
import type { RunnerLine } from './runners';

/** About one read of a card, or all of a runner's radio and backup punches that no read holds. */
export interface Question {
  readonly observationIds: readonly number[];
  readonly runner: RunnerLine;
  readonly isCard: boolean;
  readonly from: string;
  readonly to: string;
}

const isCard = (read: Observation): boolean => readingOf(read).kind === 'card';

function goodStamps(stage: Stage, read: Observation): Stamp[] {
  return stampsOf(raceOf(stage), readingOf(read), null).filter(({ state }) => state === 'good');
}

export function needsAnswer(stage: Stage, read: Observation, { entrant }: Run): boolean {
  const { ownReads, otherReads } = entrant.fields;
  return (
    readingOf(read).contested === true &&
    ![...ownReads, ...otherReads].includes(read.key) &&
    goodStamps(stage, read).length > 0
  );
}

/** `reads` are the contested ones of the runner's turn with the card. */
export function questionsAbout(stage: Stage, run: Run, reads: readonly Observation[]): Question[] {
  const timesOf = (some: readonly Observation[]): number[] =>
    some.flatMap((read) => goodStamps(stage, read).map(({ at }) => at ?? 0));
  const open = reads.filter((read) => needsAnswer(stage, read, run));
  const onCard = timesOf(reads.filter(isCard));
  const loose = open.filter((read) => !isCard(read) && !onCard.includes(timesOf([read])[0]));
  return [...open.filter(isCard).map((read) => [read]), ...(loose.length > 0 ? [loose] : [])].map(
    (some) => ({
      observationIds: some.map(({ id }) => id),
      runner: runnerLine(run),
      isCard: isCard(some[0]),
      from: clockText(Math.min(...timesOf(some))),
      to: clockText(Math.max(...timesOf(some))),
    }),
  );
}
