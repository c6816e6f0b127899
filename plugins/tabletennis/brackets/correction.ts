// After a pool's order has changed, those concerned change lines, and the rest of the draw stays.

import { refuse } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { TableTennis } from '../fields';
import { intake, tieProblems } from '../pools/exits';
import { BRACKET } from '../settings';
import { linesIn, planOn } from './format';

export const followPools: SportCommand<TableTennis, 'stage'> = {
  id: 'followPools',
  on: 'stage',
  formats: [BRACKET],
  run(editor) {
    const { stage } = editor;
    const before = stage.field?.map(({ id }) => id) ?? refuse('stage.notDrawn');
    if (!stage.previous) refuse('correction.nothing');
    if (!stage.previous.isComplete) refuse('stage.previousOpen');
    const due = intake(stage);
    const held = tieProblems(stage, due).find(({ severity }) => severity === 'error');
    if (held) refuse(held.message.key, held.message.params);
    // Late entries stand at the end of the field, and keep their lines.
    const isLate = (id: number): boolean => stage.previous!.matchesOf(id).length === 0;
    const after = [...due.map(({ id }) => id), ...before.slice(due.length).filter(isLate)];
    if (after.length !== before.length) refuse('correction.otherSize');
    if (after.every((id, at) => id === before[at])) refuse('correction.nothing');
    const lines = linesIn(stage).map((id) => (id === null ? null : after[before.indexOf(id)]));
    editor.redraw(planOn(stage, lines), after);
  },
};
