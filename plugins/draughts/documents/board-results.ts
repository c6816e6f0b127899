// A team tournament's players by board, for the board prizes.

import { figureColumn, groupBy, nameColumn } from 'agon/sdk';
import type { DocumentTable, TableDocument } from 'agon/sdk';
import type { Draughts } from '../fields';
import { nameOf } from '../line-ups';
import { pointsText } from '../points';
import { membersAfter, totalsOnly } from '../ranking/team-members';
import type { Member } from '../ranking/team-members';
import { closingLine } from './parts';
import type { Sheet } from './parts';

/** The board played most often; of several, the highest. */
function usualBoard({ games }: Member): number {
  const counts = [...groupBy(games, ({ board }) => board)];
  return counts.sort(([a, atA], [b, atB]) => atB.length - atA.length || a - b)[0][0];
}

const isLevel = (a: Member, b: Member): boolean =>
  a.points === b.points && a.games.length === b.games.length;

export function boardResultsTable(sheet: Sheet): DocumentTable {
  const { stage, round, t } = sheet;
  const boards = [...groupBy(membersAfter(stage, round), usualBoard)].sort(([a], [b]) => a - b);
  const count = totalsOnly(stage, round).length;
  return {
    columns: [
      figureColumn('board', t('column.board'), { strong: true }),
      figureColumn('place', t('column.place')),
      nameColumn(t),
      { id: 'side', label: t('field.team.label'), grow: 2 },
      figureColumn('games', t('column.games')),
      figureColumn('points', t('criterion.points.short'), { strong: true }),
    ],
    rows: boards.flatMap(([board, members]) =>
      members.map((member, at) => ({
        // Repeated faintly, because a board's players may run over a page.
        board: at === 0 ? board : { text: String(board), tone: 'faint' as const },
        place: members.findIndex((other) => isLevel(member, other)) + 1,
        name: nameOf(member.person),
        side: member.team.name,
        games: member.games.length,
        points: pointsText(member.points, stage.settings),
      })),
    ),
    notes: [
      t('print.boardRule'),
      ...(count > 0 ? [t('print.totalsOnly', { matches: count })] : []),
      closingLine(sheet),
    ],
  };
}

export const boardResults: TableDocument<Draughts> = {
  id: 'board-results',
  scope: 'standings',
  public: 'results',
  offered: ({ settings }) => settings.contest === 'team',
  tables: (context) => [boardResultsTable(context)],
};
