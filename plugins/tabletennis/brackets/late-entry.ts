// A late player takes a bye whose beneficiary has not played yet.

import { refuse, seedLines } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import type { Competitor, Stage, TableTennis } from '../fields';
import { BRACKET } from '../settings';
import { linesIn, planOn } from './format';

/** The line of the lowest draw number that is free, so that the byes left stay with the best. */
function freeLine(stage: Stage): number | undefined {
  const lines = linesIn(stage);
  const numbers = seedLines(lines.length);
  const hasBegun = (id: number | null): boolean =>
    id !== null &&
    stage.matchesOf(id).some((match) => match.result ?? stage.placementOf(match.id).station);
  return [...lines.keys()]
    .filter((line) => lines[line] === null && !hasBegun(lines[line ^ 1]))
    .sort((a, b) => numbers[a] - numbers[b])
    .at(0);
}

/** The brackets of the event that somebody could stand in. */
const drawnBrackets = ({ stages }: Stage): Stage[] =>
  stages.filter(({ format, field }) => format === BRACKET && field);

function addLate(editor: StageEditor<TableTennis>, { id, name }: Competitor): void {
  const { stage } = editor;
  if (!stage.field) refuse('stage.notDrawn');
  if (drawnBrackets(stage).some((other) => other.matchesOf(id).length > 0))
    refuse('late.alreadyIn', { name });
  const line = freeLine(stage) ?? refuse('late.noBye', { name });
  editor.redraw(planOn(stage, linesIn(stage).with(line, id)), [
    ...stage.field.map((entrant) => entrant.id),
    id,
  ]);
  editor.updateEntry(id, { checkedIn: true, status: 'active' });
}

export const takeBye: SportCommand<TableTennis, 'entries'> = {
  id: 'takeBye',
  on: 'entries',
  formats: [BRACKET],
  run: (editor, entrants) => entrants.forEach((entrant) => addLate(editor, entrant)),
};
