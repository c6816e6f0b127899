// A phone in the ring sends a judge's sheet, or a part of it. It counts once the office accepts it.

import { Group, Int, List, matchIn, message, refuse, Str } from 'agon/sdk';
import type { Editor, Start } from '../fields';
import { ringSheets } from '../records';
import { merged, waitingIn } from '../rules/ring';
import { boxesOf, boxText, readBox, sheetOf } from '../rules/sheet';
import { command } from './command';
import { OutcomeInput, requireSound, store } from './marks';

const hidden = { hidden: true } as const;

class TypedBox {
  @Str(hidden) box!: string;
  @Str(hidden) text!: string;
}

class Sent {
  @Int({ min: 1, max: 3, ...hidden }) run = 1;
  @Int({ min: 0, max: 4, ...hidden }) judge = 0;
  @List(Group(TypedBox), { max: 20, ...hidden }) boxes: TypedBox[] = [];
  @Group(OutcomeInput, hidden) outcome = new OutcomeInput();
  @Str({ maxLength: 600, ...hidden }) detail = '';
}

class Waiting {
  @List(Int(), { min: 1, ...hidden }) sheetIds!: number[];
}

const startOf = ({ stage }: Editor, entryId: number, run: number): Start =>
  matchIn(stage, entryId, run) ?? refuse('order.notStarting');

/** It takes the place of what the same judge has sent for that run. */
const send = command({ id: 'sendSheet', on: 'entries', input: Sent }, (editor, [team], input) => {
  const { stage } = editor;
  const { run, judge, detail } = input;
  startOf(editor, team.id, run);
  const boxes = input.boxes.map(({ box, text }) =>
    boxesOf(stage.settings).includes(box)
      ? ([box, readBox(box, text, stage.settings)] as const)
      : refuse('sheet.noBox'),
  );
  const sheet = { ...input.outcome, boxes: Object.fromEntries(boxes) };
  requireSound(sheet, stage.settings);
  const earlier = waitingIn(stage).find(
    ({ fields }) => fields.entryId === team.id && fields.run === run && fields.judge === judge,
  );
  const values = { stageId: stage.id, entryId: team.id, run, judge, sheet, detail };
  if (earlier) editor.removeRecord(earlier.id);
  editor.putRecord(ringSheets, values);
});

function chosen(editor: Editor, { sheetIds }: Waiting): ReturnType<typeof waitingIn> {
  const waiting = waitingIn(editor.stage);
  return sheetIds.map((id) => waiting.find((each) => each.id === id) ?? refuse('ring.gone'));
}

const accept = command({ id: 'acceptSheets', on: 'stage', input: Waiting }, (editor, _, input) => {
  for (const { id, fields } of chosen(editor, input)) {
    const start = startOf(editor, fields.entryId, fields.run);
    const [stored, sent] = [sheetOf(start), fields.sheet];
    const changes = Object.keys(sent.boxes)
      .filter((box) => (stored.boxes[box] ?? sent.boxes[box]) !== sent.boxes[box])
      .map((box) => `${boxText(stored, box, 'en')} → ${boxText(sent, box, 'en')}`);
    const { name } = editor.stage.entrant(fields.entryId);
    if (changes.length > 0) editor.warn(message('ring.replaces', { name, changes }));
    // In Hoopers a status stands in the box, so a number takes its place.
    const isAfresh = editor.stage.settings.discipline === 'hoopers';
    store(editor, start, isAfresh ? sent : merged(stored, sent), true);
    editor.removeRecord(id);
  }
});

const discard = command(
  { id: 'discardSheets', on: 'stage', input: Waiting },
  (editor, _, input) => {
    for (const { id } of chosen(editor, input)) editor.removeRecord(id);
  },
);

export const ringCommands = [send, accept, discard];
