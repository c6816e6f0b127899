// The punch editor: every run with its raw punches and its corrections.

import type { Translate } from 'agon/sdk';
import { formsOf } from '../commands/forms';
import type { Forms } from '../commands/forms';
import { runnerCommands } from '../commands/runners';
import type { Correction, Stage } from '../fields';
import { clockText } from '../race/clock';
import { labelOf } from '../race/course';
import { raceOf } from '../race/race';
import { runsOf } from '../race/runs';
import { legsOf, runView } from './runners';
import type { Leg, RunView } from './runners';

export interface EditedRun extends RunView {
  readonly legs: readonly Leg[];
  readonly correction: Correction;
  readonly uncleared: boolean;
  readonly stamps: readonly {
    readonly code: number;
    readonly fox: number | null;
    readonly label: string;
    readonly raw: string;
    readonly time: string;
    readonly source: string;
    readonly state: string;
  }[];
}

export interface PunchesView {
  readonly forms: Forms;
  readonly runs: readonly EditedRun[];
}

export function punchesView(stage: Stage, t: Translate): PunchesView {
  const { byCode } = raceOf(stage);
  const runs = runsOf(stage).map((run) => ({
    ...runView(stage, run, t),
    legs: legsOf(run, t),
    correction: run.correction,
    uncleared: run.uncleared,
    stamps: run.stamps.map(({ code, role, raw, at, source, state }) => {
      const control = role === 'control' ? byCode.get(code) : undefined;
      const other = role === 'control' ? '' : t(`run.${role}`);
      return {
        code,
        fox: control?.fox ?? null,
        label: control ? labelOf(control) : other,
        raw: raw.time ?? raw.time12 ?? '',
        time: clockText(at),
        source,
        state,
      };
    }),
  }));
  return { runs, forms: formsOf(runnerCommands) };
}
