// Closing a class, which makes its places final, and opening it again.

import { Choice, message, refuse } from 'agon/sdk';
import { Sheet } from '../fields';
import { dropTeam } from '../order/numbers';
import { isClosed, setState } from '../records';
import { waitingIn } from '../rules/ring';
import { sheetOf } from '../rules/sheet';
import { isPlaceholder, runningOrder } from '../rules/teams';
import { hasStarted, verdictsOf } from '../rules/verdict';
import { STICKERS } from '../settings';
import type { Settings } from '../settings';
import { command } from './command';

class Closing {
  @Choice(STICKERS, { optional: true }) stickers?: Settings['stickers'];
}

const close = command({ id: 'close', on: 'stage', input: Closing }, (editor, _, { stickers }) => {
  if (editor.stage.rounds.length === 0) refuse('closing.notDrawn');
  if (waitingIn(editor.stage).length > 0) refuse('closing.ringSheets');
  for (const team of runningOrder(editor.stage).filter(isPlaceholder))
    if (!hasStarted(editor.stage, team)) dropTeam(editor, team.id);
  const { stage } = editor;
  const having = (state: string): string[] =>
    runningOrder(stage)
      .filter((team) => verdictsOf(stage, team).some((verdict) => verdict.state === state))
      .map(({ number, name }) => `${number ?? ''} ${name}`);
  const [running, open] = [having('running'), having('open')];
  if (running.length > 0) refuse('closing.running', { names: running });
  if (open.length > 0) editor.warn(message('closing.absent', { names: open }));
  for (const start of stage.rounds.flatMap(({ games }) => games).filter(({ result }) => !result)) {
    const result: Sheet = start.partial ? sheetOf(start) : { ...new Sheet(), status: 'dns' };
    editor.updateMatch(start.id, { result });
  }
  setState(editor, { closed: true });
  // The office has one kind of sticker in its printer.
  if (stickers && stickers !== stage.settings.stickers)
    for (const own of stage.eventStages) editor.of(own).updateSettings({ stickers });
});

const reopen = command({ id: 'reopen', on: 'stage' }, (editor) => {
  if (isClosed(editor.stage)) editor.warn(message('closing.reopens'));
  setState(editor, { closed: false });
});

export const closingCommands = [close, reopen];
