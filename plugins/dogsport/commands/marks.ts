// Entering a sheet box by box, and closing a class.

import { Choice, Flag, Int, message, Refusal, refuse, Str } from 'agon/sdk';
import { Sheet, STATUSES } from '../fields';
import type { Editor, Start, Status } from '../fields';
import { dropTeam } from '../order/numbers';
import { classStates, isClosed, stateOf } from '../records';
import { boxesOf, boxText, isBlank, isFinished, readBox } from '../rules/sheet';
import { sheetOf, sheetProblems, statusIn, TIME } from '../rules/sheet';
import { isPlaceholder, runningOrder } from '../rules/teams';
import { hasStarted, verdictsOf } from '../rules/verdict';
import { STICKERS } from '../settings';
import type { Settings } from '../settings';
import { command } from './command';

class BoxInput {
  @Str({ hidden: true }) box!: string;
  @Str({ hidden: true }) text = '';
  /** What the box held when the typing began. */
  @Str({ hidden: true, optional: true }) seen?: string;
}

class Closing {
  @Choice(STICKERS, { optional: true }) stickers?: Settings['stickers'];
}

export class OutcomeInput {
  @Choice(STATUSES, { optional: true, key: 'outcome' }) status?: Status;
  @Str({ key: 'disReason' }) reason = '';
  @Int({ min: 0, max: 2 }) yellow = 0;
  @Flag() red = false;
  @Flag() fouled = false;
}

/** A Rally sheet waits for its time as long as it has never been a result. */
function store(editor: Editor, start: Start, sheet: Sheet, waitsForTime: boolean): void {
  const { settings } = editor.stage;
  const errors = sheetProblems(sheet, settings).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Refusal(errors);
  const waits =
    waitsForTime && settings.discipline === 'rally' && !sheet.status && !(TIME in sheet.boxes);
  if (isFinished(sheet, settings) && !waits) editor.updateMatch(start.id, { result: sheet });
  else editor.updateMatch(start.id, { result: null, partial: isBlank(sheet) ? null : sheet });
}

const enterBox = command({ id: 'box', on: 'match', input: BoxInput }, (editor, start, input) => {
  const { box, text, seen } = input;
  const { settings } = editor.stage;
  if (!boxesOf(settings).includes(box)) refuse('sheet.noBox');
  const sheet = sheetOf(start);
  const now = boxText(sheet, box, 'en');
  if (seen !== undefined && now && now !== seen.replace(',', '.') && now !== text.replace(',', '.'))
    editor.warn(message('sheet.changedMeanwhile', { now, text }));
  const status = statusIn(text);
  if (status) return store(editor, start, { ...sheet, status }, false);
  const boxes = { ...sheet.boxes };
  const isSkipped = box === TIME && text === '-';
  if (text && !isSkipped) boxes[box] = readBox(box, text, settings);
  else delete boxes[box];
  // A mark shows that the team did start; a disqualification is only lifted on purpose.
  const stays = settings.discipline !== 'hoopers' && sheet.status !== 'dns';
  store(editor, start, { ...sheet, boxes, status: stays ? sheet.status : undefined }, !isSkipped);
});

const setOutcome = command(
  { id: 'outcome', on: 'match', input: OutcomeInput },
  (editor, start, input) => {
    const reason = input.status ? input.reason : '';
    store(editor, start, { boxes: sheetOf(start).boxes, ...input, reason }, false);
  },
);

export function setState(editor: Editor, values: { closed?: boolean; locked?: boolean }): void {
  const { id, ...state } = stateOf(editor.stage);
  editor.putRecord(classStates, { ...state, ...values }, id);
}

const close = command({ id: 'close', on: 'stage', input: Closing }, (editor, _, { stickers }) => {
  if (editor.stage.rounds.length === 0) refuse('closing.notDrawn');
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

export const markCommands = [enterBox, setOutcome, close, reopen];
