// The running order by hand, and who joins it.

import { Flag, Int, message, refuse, Str } from 'agon/sdk';
import type { Editor } from '../fields';
import { isLockedAt, noteNewOrder } from '../order/lock';
import {
  arrange,
  idsOf,
  numberInOrder,
  numberTheRest,
  setNumber,
  sharingBibs,
} from '../order/numbers';
import { setState } from '../records';
import { reservesOf, runningOrder } from '../rules/teams';
import { hasStarted } from '../rules/verdict';
import { command } from './command';

class Position {
  @Int({ min: 1 }) position!: number;
}

class Lock {
  @Flag({ hidden: true }) locked!: boolean;
}

class Placeholder {
  @Str({ hidden: true }) name!: string;
}

const keep = command({ id: 'keepOrder', on: 'stage' }, (editor) => {
  const order = runningOrder(editor.stage);
  if (order.length === 0) refuse('draw.nobody', { round: 1 });
  if (editor.stage.rounds.length === 0) noteNewOrder(editor);
  arrange(editor, idsOf(order));
  if (order.every(({ number }) => number === null)) numberInOrder(editor);
  else numberTheRest(editor);
});

const move = command(
  { id: 'move', on: 'entries', input: Position },
  (editor, [{ id }], { position }) => {
    const order = idsOf(runningOrder(editor.stage));
    if (!order.includes(id)) refuse('order.notStarting');
    arrange(editor, order.filter((other) => other !== id).toSpliced(position - 1, 0, id));
  },
);

const renumber = command({ id: 'renumber', on: 'stage' }, (editor) => {
  const { stage } = editor;
  if (isLockedAt(stage, editor.now)) refuse('order.isLocked');
  const isRunning = stage.settings.numbering === 'running';
  const classes = (isRunning ? sharingBibs(stage) : [stage]).filter(
    (own) => !isLockedAt(own, editor.now),
  );
  editor.warn(message('order.renumbers'));
  const editors: Editor[] = classes.filter(({ rounds }) => rounds.length > 0).map(editor.of);
  for (const own of editors) for (const { id } of own.stage.entrants) setNumber(own, id, null);
  editors.forEach(numberInOrder);
});

const lock = command({ id: 'lock', on: 'stage', input: Lock }, (editor, _, { locked }) => {
  if (!locked) editor.warn(message('order.unlocks'));
  setState(editor, { locked });
});

const placeholder = command(
  { id: 'placeholder', on: 'stage', input: Placeholder },
  (editor, _, input) => {
    const names = editor.stage.entrants.map(({ name }) => name);
    let count = 1;
    while (names.includes(`${input.name} ${count}`)) count++;
    editor.addEntry({ name: `${input.name} ${count}`, placeholder: true, checkedIn: true });
  },
);

/** The first reserve takes the number and the place of a team that does not come. */
const replace = command({ id: 'replace', on: 'entries', hidden: false }, (editor, teams) => {
  for (const team of teams) {
    const { stage } = editor;
    const order = idsOf(runningOrder(stage));
    if (!order.includes(team.id)) refuse('order.notStarting');
    if (hasStarted(stage, team)) refuse('order.hasStarted', { name: team.name });
    const [reserve = refuse('order.noReserve')] = reservesOf(stage);
    for (const { id } of stage.matchesOf(team.id))
      editor.updateMatch(id, { sides: [[reserve.id]], result: null });
    editor.updateEntry(team.id, { status: 'withdrawn', number: undefined });
    editor.updateEntry(reserve.id, {
      status: 'active',
      checkedIn: true,
      number: team.number ?? undefined,
      startGroup: team.fields.startGroup,
    });
  }
});

export const orderCommands = [keep, move, renumber, lock, placeholder, replace];
