// What the control table should know before it draws a stage.

import { error, notice, warning } from 'agon/sdk';
import type { Format, Problem } from 'agon/sdk';
import type { Fencing, Stage } from './fields';
import { isShort } from './ranking/initial-order';
import { exemptFrom } from './ranking/progression';
import { cutOf } from './ranking/round';
import { POOLS } from './settings';
import { isSplitDue } from './split';

function tieAtCut({ previous }: Stage): Problem[] {
  if (previous?.format !== POOLS) return [];
  const { quota, qualified, tied } = cutOf(previous);
  if (tied.length === 0) return [];
  const names = tied.map(({ entrant }) => entrant.name);
  return previous.settings.tieAtCut === 'barrage'
    ? [error('stage.tieAtCut', { names })]
    : [notice('cut.raised', { names, quota, qualified: qualified.length })];
}

function entryProblems(stage: Stage): Problem[] {
  const exempt = exemptFrom(stage).length;
  const short = stage.previous
    ? []
    : stage.entrants.filter((team) => stage.attends(team, 1) && isShort(team, stage));
  const names = short.map(({ name }) => name);
  return [
    ...tieAtCut(stage),
    ...(stage.previous && isSplitDue(stage.previous) ? [warning('split.due')] : []),
    ...(names.length > 0 ? [warning('team.short', { names, size: stage.settings.teamSize })] : []),
    ...(exempt > 0 ? [notice('cut.exempt', { number: exempt })] : []),
  ];
}

export function withEntryChecks(format: Format<Fencing>): Format<Fencing> {
  return {
    ...format,
    check: (task) => [...entryProblems(task.stage), ...(format.check?.(task) ?? [])],
  };
}
