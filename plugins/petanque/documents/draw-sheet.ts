// The sheet for the wall: each round's games with a box for the score, then its byes.

import type { DocumentContext, DocumentTable, Side, TableDocument } from 'agon/sdk';
import type { Petanque } from '../types';
import { numberedName } from './names';

function roundTable(context: DocumentContext<Petanque>, round: number): DocumentTable {
  const { stage, t } = context;
  const { games, byes } = stage.round(round);
  const names = (side: Side): string =>
    side.entries.map((id) => numberedName(stage, id, round)).join('\n');
  const resting = byes.map((bye) => `${names(bye.sides[0])}${bye.manual ? '*' : ''}`);
  return {
    title: context.rounds.length > 1 ? t('round.name', { round }) : undefined,
    columns: [
      { id: 'number', label: t('match.number'), align: 'right', strong: true },
      { id: 'lane', label: t('column.lane'), align: 'centre', box: true, optional: true },
      { id: 'first', label: t('side.0'), grow: 1 },
      { id: 'against', label: '', align: 'centre' },
      { id: 'second', label: t('side.1'), grow: 1 },
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ],
    rows: games.map((game) => ({
      number: `${game.number}${game.manual ? '*' : ''}`,
      first: names(game.sides[0]),
      against: { text: t('print.against'), tone: 'faint' },
      second: names(game.sides[1]),
      result: context.resultText(game),
    })),
    notes: [
      ...(byes.length > 0 ? [t('print.byes', { names: resting, count: byes.length })] : []),
      ...([...games, ...byes].some((match) => match.manual) ? [t('print.manual')] : []),
    ],
  };
}

export const drawSheet: TableDocument<Petanque> = {
  id: 'draw',
  scope: 'rounds',
  tables: (context) => context.rounds.map((round) => roundTable(context, round)),
};
