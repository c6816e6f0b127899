// Entering a sheet box by box.

import { Choice, Flag, Int, message, Refusal, refuse, Str } from 'agon/sdk';
import { Sheet, STATUSES } from '../fields';
import type { Editor, Start, Status } from '../fields';
import { boxesOf, boxText, isBlank, isFinished, readBox } from '../rules/sheet';
import { sheetOf, sheetProblems, statusIn, TIME } from '../rules/sheet';
import type { Settings } from '../settings';
import { command } from './command';

class BoxInput {
  @Str({ hidden: true }) box!: string;
  @Str({ hidden: true }) text = '';
  /** What the box held when the typing began. */
  @Str({ hidden: true, optional: true }) seen?: string;
}

export class OutcomeInput {
  @Choice(STATUSES, { optional: true, key: 'outcome' }) status?: Status;
  @Str({ key: 'disReason' }) reason = '';
  @Int({ min: 0, max: 2 }) yellow = 0;
  @Flag() red = false;
  @Flag() fouled = false;
}

export function requireSound(sheet: Sheet, settings: Settings): void {
  const errors = sheetProblems(sheet, settings).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Refusal(errors);
}

/** A Rally sheet waits for its time as long as it has never been a result. */
export function store(editor: Editor, start: Start, sheet: Sheet, waitsForTime: boolean): void {
  const { settings } = editor.stage;
  requireSound(sheet, settings);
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

export const markCommands = [enterBox, setOutcome];
