// An arena's set-up and scoreboard layouts, and the formats behind a federation's codes.

import { Data, Group, Int, List, refuse, Str, validateAs } from 'agon/sdk';
import { unknownFields } from '../boards/layout';
import type { Editor } from '../fields';
import { Arena, arenas, LayoutFields, layouts, scales, sessions } from '../records';
import { sessionIn, setupOf } from '../views/arena';
import type { Command } from './rides';

const hidden = true;

class Setup {
  /** Null takes a value away. */
  @Data() values: object = {};
  @List(Group(LayoutFields), { max: 50, hidden }) layouts: LayoutFields[] = [];
}

class Hour {
  @Int({ min: 0, hidden }) hour!: number;
}

class Named {
  @Str({ hidden }) name!: string;
}

function checkChannels({
  startChannel,
  finishChannel,
  secondFinishChannel,
  ...arena
}: Arena): void {
  const lines = new Set([startChannel, finishChannel, secondFinishChannel]);
  const traps = arena.intermediates.flatMap(({ channel, trapChannel }) => [channel, trapChannel]);
  const { pauseChannel } = arena;
  if (pauseChannel !== undefined && (lines.has(pauseChannel) || traps.includes(pauseChannel)))
    refuse('arena.pauseChannel', { channel: pauseChannel });
  if (arena.intermediates.some(({ trapChannel, metres }) => trapChannel !== undefined && !metres))
    refuse('arena.trapLength');
}

function putLayout(editor: Editor, layout: LayoutFields): void {
  const fields = unknownFields(layout);
  if (fields.length > 0) refuse('board.unknownField', { fields });
  const old = editor.stage.records(layouts).find((own) => own.fields.name === layout.name);
  editor.putRecord(layouts, layout, old?.id);
}

const setUp: Command<'stage', Setup> = {
  id: 'setUp',
  on: 'stage',
  input: Setup,
  hidden,
  run(editor, _, input) {
    const { stage } = editor;
    const { arena } = stage.settings;
    const setup = validateAs(Arena, { ...setupOf(stage, arena), ...input.values, arena });
    checkChannels(setup);
    editor.putRecord(
      arenas,
      setup,
      stage.records(arenas).find(({ fields }) => fields.arena === arena)?.id,
    );
    for (const layout of input.layouts) putLayout(editor, layout);
  },
};

const dropLayout: Command<'stage', Named> = {
  id: 'dropLayout',
  on: 'stage',
  input: Named,
  hidden,
  run(editor, _, { name }) {
    for (const { id, fields } of editor.stage.records(layouts))
      if (fields.name === name) editor.removeRecord(id);
  },
};

/** Turns the arena's scoreboards to this class. */
const open: Command<'stage', Hour> = {
  id: 'open',
  on: 'stage',
  input: Hour,
  hidden,
  run(editor, _, { hour }) {
    const { stage } = editor;
    const { arena } = stage.settings;
    editor.putRecord(sessions, { arena, stageId: stage.id, hour }, sessionIn(stage, arena)?.id);
  },
};

/** This class's format is what its code means: for the other classes with it, and for later files. */
const learnScale: Command<'stage'> = {
  id: 'learnScale',
  on: 'stage',
  hidden,
  run(editor) {
    const { settings, eventStages } = editor.stage;
    const { scaleCode: code, scheme, againstClock, jumpOffs } = settings;
    if (!code) return;
    editor.putRecord(scales, { code, scheme, againstClock, jumpOffs });
    for (const stage of eventStages.filter((other) => other.settings.scaleCode === code))
      editor
        .of(stage)
        .updateCompetition({ settings: { scheme, againstClock, jumpOffs, scaleCode: null } });
  },
};

export const arenaCommands = [setUp, dropLayout, open, learnScale];
