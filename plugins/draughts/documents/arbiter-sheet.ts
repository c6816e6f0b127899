// The arbiter's pairing sheet: the pairing order with all that the round was, or will be, paired on.

import { displayFigure, entriesOf, figureColumn, matchIn, sideOf, signed } from 'agon/sdk';
import type { EntryId, TableColumn, TableDocument } from 'agon/sdk';
import { cardsAfter } from '../cards';
import type { Turn } from '../cards';
import { starOf } from '../fields';
import type { Draughts } from '../fields';
import { balanceOf } from '../pairing/colours';
import { explain } from '../pairing/explanation';
import { pairingOrder, seatAsPaired } from '../pairing/seats';
import { pointsText } from '../points';
import { criteriaAfter } from '../ranking/tiebreaks';
import { startNumber } from '../start-numbers';
import { boardLabel } from './pairings';
import { boardsOf, closingLine, starNote } from './parts';
import type { Row, Sheet } from './parts';

export interface SheetLine {
  readonly id: EntryId;
  readonly opensGroup: boolean;
  readonly met: readonly EntryId[];
  readonly opponent: EntryId | null;
  readonly cells: Readonly<Record<string, string>>;
}

const ARROWS = { up: '↑', down: '↓' };

export function arbiterSheet({ stage, round, t }: Sheet): {
  columns: TableColumn[];
  lines: SheetLine[];
} {
  const seats = stage.entrants
    .filter((player) => matchIn(stage, player.id, round) ?? stage.attends(player, round))
    .map(({ id }) => seatAsPaired(stage, round, id))
    .sort(pairingOrder);
  const criteria = criteriaAfter(stage, round - 1);
  const figures = Object.values(criteria).filter(({ id }) => id in (seats[0]?.values ?? {}));
  const order = Object.keys(seats[0]?.values ?? {});
  figures.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const opponentText = (turn: Turn): string => {
    if (turn.kind === 'absent') return '–';
    const number =
      turn.kind === 'game' ? String(startNumber(stage, turn.opponent)) : t('cross.bye');
    return (turn.kind === 'game' && !turn.played ? `(${number})` : number) + starOf(turn.board);
  };
  const lines = seats.map((seat, at): SheetLine => {
    const { id, score, colours, floats, values } = seat;
    const board = matchIn(stage, id, round);
    const opponent = (board && entriesOf(board).find((other) => other !== id)) ?? null;
    const balance = balanceOf(seat);
    const against = opponent === null ? t('cross.bye') : startNumber(stage, opponent);
    const colour = board && !board.bye ? `${'○●'[sideOf(board, id)]} ` : '';
    const cells = {
      position: String(at + 1),
      number: String(startNumber(stage, id) ?? ''),
      name: stage.nameIn(id, round),
      score: pointsText(score, stage.settings),
      ...Object.fromEntries(figures.map((f) => [f.id, displayFigure(f, values[f.id] ?? 0)])),
      opponents: cardsAfter(
        stage,
        round - 1,
      )(id)
        .turns.map(opponentText)
        .join(', '),
      colours: colours.map((had) => (had === 'w' ? '○' : '●')).join(''),
      balance: balance === 0 ? '' : signed(balance),
      floats: floats.some(Boolean) ? floats.map((way) => (way ? ARROWS[way] : '·')).join(' ') : '',
      board: board ? boardLabel(board) : '',
      against: board ? `${colour}${against}` : '',
    };
    return { id, opensGroup: score !== seats[at - 1]?.score, met: [...seat.met], opponent, cells };
  });
  const columns: TableColumn[] = [
    figureColumn('position', '#'),
    figureColumn('number', t('column.number')),
    { id: 'name', label: t('field.name.label'), grow: 1 },
    figureColumn('score', t('criterion.points.short'), { strong: true }),
    ...figures.map(({ id }) => figureColumn(id, t(`criterion.${id}.short`))),
    { id: 'opponents', label: t('column.opponents') },
    { id: 'colours', label: t('column.colours') },
    figureColumn('balance', '±'),
    { id: 'floats', label: t('column.floats'), align: 'centre' },
    figureColumn('board', t('match.number'), { strong: true }),
    { id: 'against', label: t('column.opponent') },
  ];
  return { columns, lines };
}

export const arbiterSheetDocument: TableDocument<Draughts> = {
  id: 'arbiter-sheet',
  scope: 'round',
  formats: ['swiss'],
  tables(context) {
    const { stage, round, t } = context;
    const { columns, lines } = arbiterSheet(context);
    const rows = lines.flatMap(({ opensGroup, cells }): Row[] => {
      const heading = { text: t('sheet.group', { score: cells.score }), tone: 'strong' } as const;
      return opensGroup && round > 1 ? [{ name: heading }, cells] : [cells];
    });
    const stars = starNote(boardsOf(stage, 1, round), t);
    return [{ columns, rows, notes: [t('sheet.legend'), ...stars, closingLine(context)] }];
  },
};

export const reasonsDocument: TableDocument<Draughts> = {
  id: 'reasons',
  scope: 'round',
  formats: ['swiss'],
  public: 'results',
  tables(context) {
    const { stage, round, t } = context;
    const boards = boardsOf(stage, round);
    const columns: TableColumn[] = [
      figureColumn('board', t('match.number'), { strong: true }),
      { id: 'players', label: t('column.players'), grow: 1, strong: true },
      { id: 'why', label: t('column.why'), grow: 6 },
    ];
    const rows = boards.map((board) => ({
      board: boardLabel(board),
      players: entriesOf(board)
        .map((id) => stage.nameIn(id, round))
        .join('\n'),
      why: explain(stage, board, t),
    }));
    return [{ columns, rows, notes: [...starNote(boards, t), closingLine(context)] }];
  },
};
