// A round's boards for the wall: by board, and by name so that everyone finds their seat at once.

import { compareNames, entriesOf, figureColumn, matchIn, sideOf } from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableColumn, TableDocument } from 'agon/sdk';
import { ballotsOf, openingAt } from '../ballot/ballot';
import { hasBallot } from '../ballot/tables';
import { cardsAfter } from '../cards';
import { starOf } from '../fields';
import type { Board, Draughts, Player, Stage } from '../fields';
import { nameOf, singleGames } from '../line-ups';
import { pointsText } from '../points';
import { scoreText, totalText } from '../results';
import { startNumber, takesPart } from '../start-numbers';
import { boardsOf, closingLine, sideLabel, starNote, startText } from './parts';
import type { Row } from './parts';

type Context = DocumentContext<Draughts>;

export const boardLabel = (board: Board): string => `${board.number ?? ''}${starOf(board)}`;

const absentFrom = (stage: Stage, round: number): Player[] =>
  stage.entrants.filter((p) => takesPart(stage, p) && !matchIn(stage, p.id, round));

/** On a phone both names must be in view, so a public page puts the title and points after them. */
function sideCells({ stage, isPublic }: Context, board: Board): Row {
  const before = cardsAfter(stage, board.round - 1);
  const isKnown = board.round <= stage.lastPlayedRound + 1;
  const cells = entriesOf(board).flatMap((id, side) => {
    const [name, { title }] = [stage.nameIn(id, board.round), stage.entrant(id).player.fields];
    const points = isKnown ? pointsText(before(id).score, stage.settings) : '';
    const small = [title, points && `(${points})`].filter(Boolean).join(' ');
    return [
      [`number${side}`, startNumber(stage, id)],
      [`title${side}`, title],
      [`name${side}`, isPublic ? { text: name, small } : name],
      [`points${side}`, points],
    ];
  });
  return Object.fromEntries(cells) as Row;
}

function teamRows(stage: Stage, board: Board): Row[] {
  return singleGames(stage, board).map(({ people, white, score }, at) => ({
    board: { text: `${board.number}.${at + 1}`, tone: 'faint' },
    ...Object.fromEntries(
      people.map((person, side) => [
        `name${side}`,
        { text: `${side === white ? '○' : '●'} ${nameOf(person)}`, tone: 'faint' as const },
      ]),
    ),
    result: score && scoreText(score, stage.settings),
  }));
}

function boardRows(context: Context, board: Board): Row[] {
  const { stage, t } = context;
  const row = { board: boardLabel(board), ...sideCells(context, board) };
  if (board.bye) {
    const name1 = { text: t('match.bye'), tone: 'faint' } as const;
    return [{ ...row, name1, result: context.resultText(board) }];
  }
  const { settings } = stage;
  const games =
    settings.contest === 'micro' && board.result?.games.length ? context.resultText(board) : '';
  const result = board.result && { text: totalText(board.result, settings), small: games };
  return [
    { ...row, result, opening: openingAt(stage, board)?.code },
    ...(settings.contest === 'team' ? teamRows(stage, board) : []),
  ];
}

function pairingTable(context: Context, round: number): DocumentTable {
  const { stage, t, language, isPublic } = context;
  const boards = boardsOf(stage, round);
  const untitled = stage.entrants.every(({ player }) => !player.fields.title);
  const sideColumns = (side: number): TableColumn[] => [
    figureColumn(`number${side}`, t('column.number'), { optional: isPublic }),
    { id: `title${side}`, label: t('column.title'), optional: untitled || isPublic },
    { id: `name${side}`, label: sideLabel(context, side), grow: 1, strong: true },
    figureColumn(`points${side}`, t('criterion.points.short'), { optional: isPublic }),
  ];
  const drawn = hasBallot(stage) ? ballotsOf(stage, round).map(({ fields }) => fields) : [];
  const opening = drawn.find(({ board }) => board === undefined);
  const absent = boards.length > 0 ? absentFrom(stage, round).map(({ name }) => name) : [];
  const name = context.rounds.length > 1 ? t('round.name', { round }) : '';
  return {
    title: [name, startText(stage, round, language)].filter(Boolean).join(' · ') || undefined,
    columns: [
      figureColumn('board', t('match.number'), { strong: true }),
      ...sideColumns(0),
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
      ...sideColumns(1),
      ...(drawn.some(({ board }) => board) ? [{ id: 'opening', label: t('column.opening') }] : []),
    ],
    rows: boards.flatMap((board) => boardRows(context, board)),
    groupsOpenWith: 'number0',
    notes: [
      ...starNote(boards, t),
      ...(absent.length > 0 ? [t('print.absent', { names: absent })] : []),
      ...(opening ? [t('print.opening', { code: opening.code, moves: opening.moves })] : []),
      ...(round === context.round ? [closingLine(context)] : []),
    ],
  };
}

export const pairings: TableDocument<Draughts> = {
  id: 'pairings',
  scope: 'round',
  public: 'start',
  tables: (context) => [pairingTable(context, context.round)],
};

export const allRounds: TableDocument<Draughts> = {
  id: 'results',
  scope: 'rounds',
  public: 'results',
  tables: (context) => context.rounds.map((round) => pairingTable(context, round)),
};

export const pairingsByName: TableDocument<Draughts> = {
  id: 'pairings-by-name',
  scope: 'round',
  public: 'start',
  tables(context) {
    const { stage, round, t } = context;
    const boards = boardsOf(stage, round);
    const seats = boards.flatMap((board) =>
      entriesOf(board).map((id) => ({ board, id, name: stage.nameIn(id, round) })),
    );
    const rows = seats
      .sort((a, b) => compareNames(a.name, b.name))
      .map(({ board, id, name }): Row => {
        const row = { name, board: boardLabel(board) };
        if (board.bye) return { ...row, opponent: { text: t('match.bye'), tone: 'faint' } };
        const side = sideOf(board, id);
        const opponent = stage.nameIn(entriesOf(board)[1 - side], round);
        return { ...row, opponent, colour: `${'○●'[side]} ${sideLabel(context, side)}` };
      });
    const columns: TableColumn[] = [
      { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
      figureColumn('board', t('match.number'), { strong: true }),
      { id: 'colour', label: t('column.colour') },
      { id: 'opponent', label: t('column.opponent'), grow: 1 },
    ];
    return [{ columns, rows, notes: [...starNote(boards, t), closingLine(context)] }];
  },
};
