// The pairing checker's findings: a line for each round, then every board that differs.

import { entriesOf, figureColumn } from 'agon/sdk';
import type { DocumentTable, EntryId, TableDocument } from 'agon/sdk';
import type { Draughts } from '../fields';
import { checkRound } from '../pairing/checker';
import { startNumber } from '../start-numbers';
import { boardLabel } from './pairings';
import { boardsOf, closingLine, starNote } from './parts';
import type { Sheet } from './parts';

const KINDS = ['same', 'colours', 'opponents', 'starred'] as const;

export function checkTables(sheet: Sheet): DocumentTable[] {
  const { stage, t } = sheet;
  const rounds = stage.rounds.map(({ number }) => ({
    number,
    verdicts: checkRound(stage, number),
  }));
  const round = figureColumn('round', t('field.round.label'), { strong: true });
  const pairText = (ids: readonly EntryId[]): string => {
    const names = ids.map((id) => `${startNumber(stage, id)} ${stage.entrant(id).name}`);
    return `${names[0]} – ${names[1] ?? t('match.bye')}`;
  };
  const summary: DocumentTable = {
    columns: [round, ...KINDS.map((id) => figureColumn(id, t(`check.${id}`)))],
    rows: rounds.map(({ number, verdicts }) => ({
      round: number,
      ...Object.fromEntries(
        KINDS.map((id) => [id, verdicts.filter(({ kind }) => kind === id).length || '']),
      ),
    })),
    notes: [t('check.method'), closingLine(sheet)],
  };
  const differing = rounds.flatMap(({ verdicts }) => verdicts.filter((v) => v.kind !== 'same'));
  if (differing.length === 0) return [summary];
  const differences: DocumentTable = {
    title: t('check.differences'),
    columns: [
      round,
      figureColumn('board', t('match.number')),
      { id: 'played', label: t('check.played'), grow: 1 },
      { id: 'expected', label: t('check.expected'), grow: 1 },
      { id: 'kind', label: t('check.finding') },
    ],
    rows: differing.map(({ board, kind, expected }) => ({
      round: board.round,
      board: boardLabel(board),
      played: pairText(entriesOf(board)),
      expected:
        expected.map(({ ids }) => pairText(ids)).join('\n') ||
        (kind === 'starred' ? '' : t('check.impossible')),
      kind: t(`check.${kind}`),
    })),
    notes: starNote(boardsOf(stage, 1, Infinity), t),
  };
  return [summary, differences];
}

export const checkDocument: TableDocument<Draughts> = {
  id: 'check',
  scope: 'stage',
  tables: checkTables,
};
