// Columns and cells that several documents share.

import { nameColumn } from 'agon/sdk';
import type { DocumentContext, TableCell, TableColumn, Translate } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Scrabble, Stage } from '../fields';
import { winsText } from '../figures';
import type { Board } from '../results/boards';
import { wholeChange } from '../results/expectancy';
import { markOf } from '../results/notation';
import { ratingTableOf } from '../results/rating-table';

export type Context<Options = object> = DocumentContext<Scrabble, Options>;

export type Row = Record<string, TableCell | undefined>;

export const words = (id: string, label: string, grow = 2): TableColumn => ({ id, label, grow });

export const teamColumn = (t: Translate): TableColumn => ({
  ...nameColumn(t),
  label: t('field.team.label'),
});

/** What one side has from a board; empty while it is open. */
export function seatFigures(
  { game, seats }: Board,
  side: number,
  t: Translate,
): Record<'score' | 'wins' | 'diff' | 'change', string> {
  const { value, change } = seats[side];
  const mark = game && markOf(game, side);
  return {
    score: mark === null ? '' : mark === 'W' ? '–' : String(mark),
    wins: value ? winsText(value.halves, t) : '',
    diff: value ? signed(value.diff) : '',
    change: change === null ? '' : signed(wholeChange(change)),
  };
}

export function estimateNote(stage: Stage, t: Translate): string[] {
  return ratingTableOf(stage).table.length === 0 ? [t('note.estimate')] : [];
}

export function roundTitle({ rounds, t }: Context, round: number): string | undefined {
  return rounds.length > 1 ? t('round.name', { round }) : undefined;
}
