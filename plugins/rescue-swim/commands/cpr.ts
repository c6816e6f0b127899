// The CPR timetable and its results.

import { Int, message, refuse, Str } from 'agon/sdk';
import { allTests, readBarcode, readCpr, testKey, testName } from '../cpr/tests';
import type { CprOutcome } from '../cpr/tests';
import { planCpr, slotsOf } from '../cpr/timetable';
import type { Editor, Stage } from '../fields';
import { cprResults, cprSlots, CprTest, setState, stateOf } from '../records';
import { command, HIDDEN } from './command';
import { Lock } from './heats';

/** Without a time, the waiting list. */
class Move extends CprTest {
  @Int({ ...HIDDEN, min: 0, optional: true }) time?: number;
  @Int({ ...HIDDEN, min: 1, max: 30 }) manikin = 1;
}

class Typed extends CprTest {
  @Str(HIDDEN) text = '';
}

class Scan {
  @Str(HIDDEN) code!: string;
}

function unlocked({ stage }: Editor): Stage {
  if (stateOf(stage).cprLocked) refuse('cpr.isLocked');
  return stage;
}

function due(stage: Stage, { entry, member }: CprTest): CprTest {
  return (
    allTests(stage).find((test) => testKey(test) === testKey({ entry, member })) ??
    refuse('cpr.notTested')
  );
}

const plan = command('planCpr', 'stage', undefined, (editor) => {
  const stage = unlocked(editor);
  const slots = planCpr(stage, editor.random);
  if (slots.length === 0) refuse('cpr.nobody');
  const own = new Set(stage.entrants.map(({ id }) => id));
  const old = stage.records(cprSlots).filter(({ fields }) => own.has(fields.entry));
  if (old.length > 0) editor.warn(message('cpr.replans'));
  for (const { id } of old) editor.removeRecord(id);
  for (const slot of slots) editor.putRecord(cprSlots, slot);
});

const move = command('moveCpr', 'stage', Move, (editor, { time, manikin, ...wanted }) => {
  const stage = unlocked(editor);
  const test = due(stage, wanted);
  const slots = slotsOf(stage);
  const own = slots.find(({ fields }) => testKey(fields) === testKey(test));
  const other = slots.find(
    (slot) => slot !== own && slot.fields.time === time && slot.fields.manikin === manikin,
  );
  if (other && own)
    editor.putRecord(
      cprSlots,
      { ...other.fields, time: own.fields.time, manikin: own.fields.manikin },
      other.id,
    );
  else if (other) editor.removeRecord(other.id);
  if (time !== undefined) editor.putRecord(cprSlots, { ...test, time, manikin }, own?.id);
  else if (own) editor.removeRecord(own.id);
});

function store(editor: Editor, test: CprTest, outcome: CprOutcome | null): void {
  const old = editor.stage
    .records(cprResults)
    .find(({ fields }) => testKey(fields) === testKey(test));
  if (outcome) editor.putRecord(cprResults, { ...test, ...outcome }, old?.id);
  else if (old) editor.removeRecord(old.id);
}

const enter = command('enterCpr', 'stage', Typed, (editor, { text, ...test }) => {
  const { stage } = editor;
  store(editor, due(stage, test), text ? readCpr(text, stage.settings.cprPoints) : null);
});

const scan = command('scanCpr', 'stage', Scan, (editor, { code }) => {
  const { stage } = editor;
  const { number, member, ...outcome } = readBarcode(code, stage.settings.cprPoints);
  const who =
    stage.entrants.find((each) => each.number === number) ?? refuse('entry.noNumber', { number });
  const test = due(stage, { entry: who.id, member });
  const old = stage
    .records(cprResults)
    .find(({ fields }) => testKey(fields) === testKey(test))?.fields;
  if (old && (old.points !== outcome.points || old.mark !== outcome.mark))
    editor.warn(message('cpr.replaces', { name: testName(stage, test) }));
  store(editor, test, outcome);
});

const lock = command('lockCpr', 'stage', Lock, (editor, { locked }) =>
  setState(editor, { cprLocked: locked }),
);

export const cprCommands = [plan, move, enter, scan, lock];
