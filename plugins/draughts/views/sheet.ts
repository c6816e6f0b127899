// The arbiter's pairing sheet, with why each board was made.

import { entriesOf } from 'agon/sdk';
import type { SportScreen, TableColumn } from 'agon/sdk';
import { arbiterSheet } from '../documents/arbiter-sheet';
import type { SheetLine } from '../documents/arbiter-sheet';
import { boardLabel } from '../documents/pairings';
import { boardsOf, starNote } from '../documents/parts';
import type { Draughts } from '../fields';
import { explain } from '../pairing/explanation';
import { chooseRound } from './rounds';
import type { RoundChoice } from './rounds';
import { lastDrawn } from '../fields';

export interface SheetView extends RoundChoice {
  readonly columns: readonly TableColumn[];
  readonly lines: readonly SheetLine[];
  readonly boards: readonly { label: string; ids: number[]; players: string; why: string }[];
  readonly notes: readonly string[];
}

/** The round after the last shows the order in which it will be paired. */
export const sheetScreen: SportScreen<Draughts> = {
  id: 'sheet',
  after: 'draw',
  appliesTo: ({ format }) => format === 'swiss',
  view(stage, t, query): SheetView {
    const drawn = lastDrawn(stage);
    const hasNext = stage.isComplete && drawn < stage.settings.rounds;
    const choice = chooseRound(drawn + Number(hasNext), query.round, Math.max(1, drawn));
    const { round } = choice;
    const boards = boardsOf(stage, round).map((board) => ({
      label: board.bye
        ? t('match.bye') + boardLabel(board)
        : `${t('match.number')} ${boardLabel(board)}`,
      ids: entriesOf(board),
      players: entriesOf(board)
        .map((id) => stage.nameIn(id, round))
        .join(' – '),
      why: explain(stage, board, t),
    }));
    const notes = [t('sheet.legend'), ...starNote(boardsOf(stage, 1, round), t)];
    return { ...choice, ...arbiterSheet({ stage, round, t }), boards, notes };
  },
};
