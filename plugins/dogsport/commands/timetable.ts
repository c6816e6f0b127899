// Start groups and their times.

import { Choice, Int, refuse, Str } from 'agon/sdk';
import type { Editor } from '../fields';
import { groupSettings, sizesOf } from '../order/timetable';
import { typedClock } from '../rules/figures';
import { runningOrder } from '../rules/teams';
import { StartGroup } from '../settings';
import { command } from './command';

const PARTS = ['briefing', 'stays', 'first', 'second', 'third', 'minutes', 'prizeGiving'] as const;

class OnGroup {
  @Int({ min: 1, hidden: true }) group = 1;
}

class GroupTime extends OnGroup {
  @Choice(PARTS, { hidden: true }) part!: (typeof PARTS)[number];
  @Str({ hidden: true }) text = '';
}

function groupAt({ stage }: Editor, group: number): StartGroup {
  return groupSettings(stage)[group - 1] ?? refuse('timetable.noGroup', { group });
}

function readMinutes(text: string): number {
  return /^\d+([.,]\d+)?$/.test(text)
    ? Number(text.replace(',', '.'))
    : refuse('sheet.notNumber', { text });
}

const setTime = command(
  { id: 'time', on: 'stage', input: GroupTime },
  (editor, _, { group, part, text }) => {
    if (part === 'prizeGiving') return editor.updateSettings({ prizeGiving: typedClock(text) });
    const value = part === 'minutes' ? readMinutes(text) : typedClock(text);
    const changed = { ...groupAt(editor, group), [part]: value };
    editor.updateSettings({ startGroups: groupSettings(editor.stage).with(group - 1, changed) });
  },
);

const addGroup = command({ id: 'addGroup', on: 'stage' }, (editor) => {
  const groups = groupSettings(editor.stage);
  const added = { ...new StartGroup(), minutes: groups[groups.length - 1].minutes };
  editor.updateSettings({ startGroups: [...groups, added] });
});

/** Its teams join the group before it. */
const removeGroup = command(
  { id: 'removeGroup', on: 'stage', input: OnGroup },
  (editor, _, { group }) => {
    groupAt(editor, group);
    for (const {
      id,
      fields: { startGroup = 1 },
    } of editor.stage.entrants)
      if (startGroup >= group && startGroup > 1)
        editor.updateEntry(id, { startGroup: startGroup - 1 });
    editor.updateSettings({ startGroups: groupSettings(editor.stage).toSpliced(group - 1, 1) });
  },
);

const spread = command({ id: 'spread', on: 'stage' }, (editor) => {
  const teams = [...runningOrder(editor.stage)];
  sizesOf(teams.length, groupSettings(editor.stage).length).forEach((size, at) => {
    for (const { id } of teams.splice(0, size)) editor.updateEntry(id, { startGroup: at + 1 });
  });
});

export const timetableCommands = [setTime, addGroup, removeGroup, spread];
