// An arena as the server knows it: its set-up, the class in it, and its log.

import { groupBy } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { BUILT_IN } from '../boards/layout';
import type { Layout } from '../boards/layout';
import type { Stage } from '../fields';
import { Arena, arenas, layouts, sessions } from '../records';
import { sinceCall } from '../timing/fold';
import { signalsIn, subjectOf } from '../timing/signals';
import type { Signal } from '../timing/signals';
import { sheetOf } from './sheet';
import type { Sheet } from './sheet';

export interface ArenaView {
  readonly setup: Arena;
  /** Of the class last called, else of the first that is held there. */
  readonly sheet: Sheet;
  /** A view for the desk leaves them out, and follows the log itself. */
  readonly signals: readonly Signal[];
}

export function setupOf(stage: Stage, arena: number): Arena {
  const stored = stage.records(arenas).find(({ fields }) => fields.arena === arena);
  return { ...new Arena(), ...stored?.fields, arena };
}

export function sessionIn(
  stage: Stage,
  arena: number,
): { id: number; stageId: number; hour: number } | undefined {
  const found = stage.records(sessions).find(({ fields }) => fields.arena === arena);
  return found && { id: found.id, ...found.fields };
}

/** What was logged in that hour and the two beside it. */
export function signalsAround(stage: Stage, arena: number, hour: number): Signal[] {
  return signalsIn([-1, 0, 1].flatMap((by) => stage.observations(subjectOf(arena, hour + by))));
}

/** An organiser's own layout takes the place of a built-in one of that name. */
export function layoutsOf(stage: Stage): Layout[] {
  const all = [...BUILT_IN, ...stage.records(layouts).map(({ fields }) => fields)];
  return [...new Map(all.map((layout) => [layout.name, layout])).values()];
}

export function arenasOf(stages: readonly Stage[]): number[] {
  return [...groupBy(stages, ({ settings }) => settings.arena).keys()].sort((a, b) => a - b);
}

export function arenaView(
  stages: readonly Stage[],
  arena: number,
  t: Translate,
  hasLog: boolean,
): ArenaView {
  const session = sessionIn(stages[0], arena);
  const stage =
    stages.find(({ id }) => id === session?.stageId) ??
    stages.find(({ settings }) => settings.arena === arena) ??
    stages[0];
  const setup = setupOf(stage, arena);
  return {
    setup,
    sheet: sheetOf(stage, t, setup.boardCategory),
    signals: hasLog && session ? sinceCall(signalsAround(stage, arena, session.hour)) : [],
  };
}
