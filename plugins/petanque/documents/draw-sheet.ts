// The sheet for the wall: each round's games with a box for the score, then its byes.

import { figureColumn, spell } from 'agon/sdk';
import type {
  DocumentContext,
  DocumentTable,
  EntryId,
  Side,
  StageView,
  TableDocument,
} from 'agon/sdk';
import { laneCell } from '../lanes';
import { BY_ROUNDS } from '../settings';
import type { Petanque } from '../types';

/** The name of whoever plays in that round, followed by the player's number. */
export function numberedName(stage: StageView<Petanque>, id: EntryId, round: number): string {
  const { number } = stage.entrant(id);
  const name = stage.nameIn(id, round);
  return number === null ? name : `${name}\u00a0(${number})`;
}

function roundTable(context: DocumentContext<Petanque>, round: number): DocumentTable {
  const { stage, t } = context;
  const { games, byes } = stage.round(round);
  const matches = [...games, ...byes];
  const hasLanes = games.some((game) => laneCell(stage, game));
  const names = (side: Side): string =>
    side.entries.map((id) => numberedName(stage, id, round)).join('\n');
  return {
    title: context.rounds.length > 1 ? t('round.name', { round }) : undefined,
    columns: [
      figureColumn('number', t('match.number'), { strong: true }),
      {
        id: 'lane',
        label: t('column.lane'),
        align: 'centre',
        strong: true,
        box: !hasLanes,
        optional: !hasLanes,
      },
      { id: 'first', label: t('side.0'), grow: 1 },
      { id: 'against', label: '', align: 'centre' },
      { id: 'second', label: t('side.1'), grow: 1 },
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ],
    rows: matches.map((match) => ({
      number: `${match.number ?? ''}${match.manual ? '*' : ''}`,
      lane: spell(laneCell(stage, match), t),
      first: names(match.sides[0]),
      against: match.bye ? null : { text: t('print.against'), tone: 'faint' },
      second: match.bye ? { text: t('print.bye'), tone: 'strong' } : names(match.sides[1]),
      result: context.resultText(match),
    })),
    notes: matches.some((match) => match.manual) ? [t('print.manual')] : [],
  };
}

export const drawSheet: TableDocument<Petanque> = {
  id: 'draw',
  scope: 'rounds',
  formats: BY_ROUNDS,
  public: 'start',
  tables: (context) => context.rounds.map((round) => roundTable(context, round)),
};
