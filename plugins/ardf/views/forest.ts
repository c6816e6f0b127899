// Who is still out, and who has come in.

import type { Translate } from 'agon/sdk';
import type { Ruling, Stage } from '../fields';
import { clockText } from '../race/clock';
import { labelOf } from '../race/course';
import { finalFrom } from '../race/places';
import { raceOf } from '../race/race';
import { runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { runnerLine, runView } from './runners';
import type { RunnerLine, RunView } from './runners';

export interface OutLine extends RunnerLine {
  readonly start: number | null;
  readonly startText: string;
  readonly limit: number;
  /** The last station that has a punch of the card. */
  readonly seen: string;
  readonly ruling: Ruling;
}

export interface ForestView {
  readonly date: string;
  readonly closed: boolean;
  readonly out: readonly OutLine[];
  readonly arrivals: readonly (RunView & { finish: string; finalFrom: number | null })[];
  readonly runners: readonly RunnerLine[];
}

const ARRIVALS = 50;

function lastSeen(stage: Stage, { stamps }: Run, t: Translate): string {
  const last = stamps
    .filter(({ state }) => state === 'good')
    .sort((a, b) => (a.at ?? 0) - (b.at ?? 0))
    .at(-1);
  if (!last) return '';
  const control = raceOf(stage).byCode.get(last.code);
  const place = last.role === 'control' ? `(${last.code})` : t(`run.${last.role}`);
  return `${control ? labelOf(control) : place} · ${clockText(last.at)}`;
}

/** Closing the race brings nobody out of the forest, so they stay on this list. */
export function stillOut(stage: Stage, t: Translate): OutLine[] {
  return runsOf(stage)
    .filter(({ status, cardRead }) => status === 'OUT' || (status === 'DNF' && !cardRead))
    .map((run) => {
      const start = run.start ?? run.listed;
      const { foxTimes: _, ...ruling } = run.correction;
      const seen = lastSeen(stage, run, t);
      return {
        ...runnerLine(run),
        start,
        startText: clockText(start),
        limit: run.course.limit,
        seen,
        ruling,
      };
    })
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function forestView(stage: Stage, t: Translate): ForestView {
  const arrivals = runsOf(stage)
    .filter(({ finish }) => finish !== null)
    .sort((a, b) => (b.finish ?? 0) - (a.finish ?? 0))
    .slice(0, ARRIVALS)
    .map((run) => ({
      ...runView(stage, run, t),
      finish: clockText(run.finish),
      finalFrom: finalFrom(stage, run),
    }));
  const [{ date }, { closed }] = [raceOf(stage), stage.settings];
  return {
    date,
    closed,
    out: stillOut(stage, t),
    arrivals,
    runners: runsOf(stage).map(runnerLine),
  };
}
