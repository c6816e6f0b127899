// One round: the team matches, the games, and where each player sits.

import { compareNames, figureColumn, nameColumn } from 'agon/sdk';
import type { DocumentTable, TableColumn, TableDocument, Translate } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Match, Scrabble, Stage } from '../fields';
import { winsText } from '../figures';
import { DUMMY, initialOrder } from '../people';
import { opponentIn, recordOf } from '../ranking/record';
import { boardsOf, finalGames, nameAt, sheetOrder, sidesOf, tariffOf } from '../results/boards';
import type { Board } from '../results/boards';
import { matchValue } from '../results/values';
import type { MatchValue } from '../results/values';
import { INTERCLUB, isFrench } from '../settings';
import { codeOf } from '../teams/codes';
import { estimateNote, roundTitle, seatFigures, words } from './columns';
import type { Context, Row } from './columns';

/** The games by table, then the free wins. */
function matchesIn(stage: Stage, round: number): Match[] {
  const { games, byes } = stage.round(round);
  return [...games, ...byes];
}

const forBoth = (id: string, label: string, more?: Partial<TableColumn>): TableColumn[] =>
  [1, 2].map((side) => figureColumn(`${id}${side}`, `${label}${side}`, more));

function valueCells({ points, halves, diff }: MatchValue, side: number, t: Translate): Row {
  return {
    [`points${side + 1}`]: points,
    [`wins${side + 1}`]: winsText(halves, t),
    [`diff${side + 1}`]: signed(diff),
  };
}

function matchRow({ stage, t }: Context, match: Match): Row {
  const [first] = sidesOf(stage, match);
  const other = opponentIn(stage, match, 0);
  const games = finalGames(stage, match);
  const tariff = tariffOf(stage, match);
  const absent = match.bye && other;
  return Object.assign(
    {
      match: match.number,
      first: match.bye ? first.name : `${first.name} *`,
      second: absent ? t('teams.absentName', { name: other.name }) : (other?.name ?? DUMMY),
    },
    ...(games ? [0, 1].map((side) => valueCells(matchValue(games, side, tariff), side, t)) : []),
  );
}

function matchTable(context: Context, round: number): DocumentTable {
  const { stage, t } = context;
  const matches = matchesIn(stage, round);
  const named = matches.map((match) => opponentIn(stage, match, 0));
  const forfeits = initialOrder(stage)
    .filter((team) => !named.includes(team))
    .flatMap((team): Row[] => {
      const line = recordOf(stage, team).find((one) => one.round === round);
      const first = t('teams.absentName', { name: team.name });
      return line?.worth && !line.match ? [{ first, ...valueCells(line.worth, 0, t) }] : [];
    });
  return {
    title: roundTitle(context, round),
    columns: [
      figureColumn('match', t('column.match'), { strong: true }),
      words('first', t('column.team', { side: 1 })),
      words('second', t('column.team', { side: 2 })),
      ...forBoth('points', t('criterion.points.short'), { strong: true }),
      ...forBoth('wins', t('criterion.wins.short')),
      ...forBoth('diff', t('criterion.diff.short')),
    ],
    rows: [...matches.map((match) => matchRow(context, match)), ...forfeits],
    notes: [t('note.teamStarts')],
  };
}

export const matchList: TableDocument<Scrabble> = {
  id: 'matches',
  scope: 'rounds',
  public: 'start',
  formats: [INTERCLUB],
  tables: (context) => context.rounds.map((round) => matchTable(context, round)),
};

function gameRow({ stage, t }: Context, board: Board): Row {
  const teams = [sidesOf(stage, board.match)[0], opponentIn(stage, board.match, 0)];
  const cells = sheetOrder(board).flatMap((side, at) =>
    Object.entries({
      player: nameAt(board.seats[side]),
      code: stage.settings.teams ? codeOf(stage, teams[side]) : '',
      ...seatFigures(board, side, t),
    }).map(([id, cell]) => [`${id}${at + 1}`, cell]),
  );
  return { table: board.table, ...Object.fromEntries(cells) };
}

function gameTable(context: Context, round: number): DocumentTable {
  const { stage, t } = context;
  const { teams } = stage.settings;
  const rated = isFrench(stage.settings);
  const boards = matchesIn(stage, round).flatMap((match) => boardsOf(stage, match));
  const isKnown = boards.every(({ match }) => !match.fields.startUnknown);
  return {
    title: roundTitle(context, round),
    columns: [
      figureColumn('table', t('column.table'), { strong: true }),
      ...[1, 2].flatMap((side) => [
        words(`player${side}`, t('column.player', { side })),
        ...(teams ? [{ id: `code${side}`, label: t('field.teamCode.label') }] : []),
      ]),
      ...forBoth('score', `${t('column.score')} `, { strong: true }),
      ...forBoth('wins', t('criterion.wins.short')),
      ...forBoth('diff', t('criterion.diff.short')),
      ...(rated ? forBoth('change', `${t('column.changeShort')} `) : []),
    ],
    rows: boards.map((board) => gameRow(context, board)),
    notes: [...(isKnown ? [t('note.playerStarts')] : []), ...(rated ? estimateNote(stage, t) : [])],
  };
}

export const gameList: TableDocument<Scrabble> = {
  id: 'games',
  scope: 'rounds',
  public: 'start',
  tables: (context) => context.rounds.map((round) => gameTable(context, round)),
};

function seatTable(context: Context, round: number): DocumentTable {
  const { stage, t } = context;
  const boards = matchesIn(stage, round).flatMap((match) => boardsOf(stage, match));
  const rows = boards.flatMap(({ match, seats, table, starter }) =>
    seats.flatMap(({ person }, side) => {
      const other = seats[1 - side];
      const isKnown = other.person && !match.fields.startUnknown;
      const start = isKnown ? t(side === starter ? 'note.starts' : 'note.replies') : '';
      return person ? { name: person.name, table, start, opponent: nameAt(other) } : [];
    }),
  );
  return {
    title: roundTitle(context, round),
    columns: [
      nameColumn(t),
      figureColumn('table', t('column.table'), { strong: true }),
      { id: 'start', label: t('column.start') },
      words('opponent', t('column.opponent'), 3),
    ],
    rows: rows.sort((first, second) => compareNames(first.name, second.name)),
  };
}

export const whereToPlay: TableDocument<Scrabble> = {
  id: 'seats',
  scope: 'rounds',
  tables: (context) => context.rounds.map((round) => seatTable(context, round)),
};
