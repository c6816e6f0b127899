// How the hall's tables are handed out. It is kept with the tournament, so that all desks agree.

import { Flag, Group, Int, List } from 'agon/sdk';
import type { RecordList, SportCommand, StageEditor } from 'agon/sdk';
import type { Stage, TableTennis } from './fields';

class OnTable {
  @Int({ min: 1, hidden: true }) stationId!: number;
}

class PutFirst extends OnTable {
  /** In milliseconds since 1970. */
  @Int({ min: 0, max: Number.MAX_SAFE_INTEGER, hidden: true }) at!: number;
}

class Automatic {
  @Flag({ hidden: true }) automatic = false;
}

export class Handing extends Automatic {
  @List(Group(PutFirst), { hidden: true }) putFirst: PutFirst[] = [];
}

export const handing: RecordList<Handing> = {
  id: 'handing',
  fields: Handing,
  hidden: true,
  ofPlay: true,
};

export const handingOf = (stage: Stage): Handing =>
  stage.records(handing).at(0)?.fields ?? new Handing();

function change(editor: StageEditor<TableTennis>, values: Partial<Handing>): void {
  const { stage } = editor;
  editor.putRecord(handing, { ...handingOf(stage), ...values }, stage.records(handing).at(0)?.id);
}

const giveFirst: SportCommand<TableTennis, 'stage', OnTable> = {
  id: 'giveFirst',
  on: 'stage',
  hidden: true,
  input: OnTable,
  run(editor, _, { stationId }) {
    const others = handingOf(editor.stage).putFirst.filter((one) => one.stationId !== stationId);
    change(editor, { putFirst: [...others, { stationId, at: editor.now }] });
  },
};

const callAutomatically: SportCommand<TableTennis, 'stage', Automatic> = {
  id: 'callAutomatically',
  on: 'stage',
  hidden: true,
  input: Automatic,
  run: (editor, _, { automatic }) => change(editor, { automatic }),
};

export const hallCommands = [giveFirst, callAutomatically];
