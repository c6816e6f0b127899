// Zwischenstand, Einzelwertung, Mannschaftswertung, Gemeinschaftswertung and Rundenstatistik.

import {
  Choice,
  figureColumn,
  nameColumn,
  placeBy,
  placeColumn,
  placeText,
  standingsTable,
  sum,
} from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableCell, TableDocument } from 'agon/sdk';
import { oneTo, signed } from 'agon/sdk/basics';
import type { Doko } from '../fields';
import { legendOfMarks, markedName } from '../marks';
import { individual } from '../ranking/players';
import { pointsIn, totalOf } from '../ranking/points';
import { teamSizes, teamStandings } from '../ranking/teams';
import { sorted } from './columns';

type Context = DocumentContext<Doko>;

const RESULTS = { scope: 'standings', public: 'results' } as const;

class Ranked {
  @Choice(['players', 'teams'], { key: 'ranked' }) of: 'players' | 'teams' = 'players';
}

function playersTable(context: Context, ranking: string): DocumentTable {
  const { stage, t } = context;
  const { columns, rows, notes = [] } = standingsTable(context, ranking);
  const names = context.standings(ranking).rows.map(({ entrant }) => markedName(stage, entrant));
  return {
    columns: columns.map((column) =>
      column.id === 'replaces' ? { ...column, grow: 2, optional: true } : column,
    ),
    rows: rows.map((row, at) => ({ ...row, name: names[at] })),
    notes: [...notes, ...legendOfMarks(stage, t)],
  };
}

function teamsTable(
  { stage, round, t }: Context,
  form: 'compact' | 'members' | 'combined',
): DocumentTable {
  const { teamBest } = stage.settings;
  const rows = teamStandings(stage, round, form === 'combined').flatMap(
    ({ place, name, today, carryIn, members }): Record<string, TableCell>[] => [
      {
        place: place ?? '–',
        name: { text: name, tone: 'strong' },
        carryIn: signed(carryIn),
        total: signed(today),
        combined: signed(today + carryIn),
      },
      ...(form === 'members' ? members : []).map(({ players, total, counts }) => ({
        name: `\u2003${players.map((player) => markedName(stage, player)).join(' / ')}`,
        member: counts ? signed(total) : { text: `(${signed(total)})`, tone: 'faint' as const },
      })),
    ],
  );
  const figures = {
    compact: ['total'],
    members: ['total'],
    combined: ['carryIn', 'total', 'combined'],
  }[form];
  const isUneven = !teamBest && new Set(teamSizes(stage)).size > 1;
  return {
    columns: [
      placeColumn(t),
      { id: 'name', label: t('field.team.label'), grow: 1 },
      ...(form === 'members' ? [figureColumn('member', t('column.points'))] : []),
      ...figures.map((id) =>
        figureColumn(id, t(`criterion.${id}.short`), { strong: id === figures.at(-1) }),
      ),
    ],
    rows,
    groupsOpenWith: 'total',
    notes: [
      ...(teamBest ? [t('print.teamBest', { count: teamBest })] : []),
      ...(isUneven ? [t('print.unequalTeams')] : []),
      ...(form === 'members' ? legendOfMarks(stage, t) : []),
    ],
  };
}

export const interimList: TableDocument<Doko, Ranked> = {
  id: 'interim',
  scope: 'standings',
  options: Ranked,
  tables(context) {
    if (context.options.of === 'teams') return [teamsTable(context, 'compact')];
    const table = playersTable(context, 'individual');
    return [
      {
        ...table,
        columns: table.columns.filter(({ id }) => ['place', 'name', 'total'].includes(id)),
      },
    ];
  },
};

export const individualList: TableDocument<Doko> = {
  id: 'standings',
  ...RESULTS,
  tables: (context) => [playersTable(context, 'individual')],
};

export const teamList: TableDocument<Doko> = {
  id: 'teams',
  ...RESULTS,
  offered: (stage) => teamSizes(stage).length > 0,
  tables: (context) => [teamsTable(context, 'members')],
};

export const combinedList: TableDocument<Doko, Ranked> = {
  id: 'combined',
  ...RESULTS,
  options: Ranked,
  tables: (context) => [
    context.options.of === 'teams'
      ? teamsTable(context, 'combined')
      : playersTable(context, 'combined'),
  ],
};

class StatisticsOptions {
  @Choice(['cumulative', 'single'], { key: 'counting' }) counting: 'cumulative' | 'single' =
    'cumulative';
  @Choice(['ranking', 'name'], { key: 'listOrder' }) order: 'ranking' | 'name' = 'ranking';
}

/** For each player who has any: the points of that round alone, with the place that they give. */
function singleRound(context: Context, round: number): Map<number, TableCell> {
  const { stage } = context;
  const scores = context.standings('individual').rows.flatMap(({ entrant, place }) => {
    const points = pointsIn(stage, entrant, round);
    return points === undefined
      ? []
      : { id: entrant.id, name: entrant.name, sums: [points], short: place === null };
  });
  return new Map(
    placeBy([{}], scores).map(({ id, sums, place }) => [id, cellOf(sum(sums), place)]),
  );
}

const cellOf = (points: number, place: number | null): TableCell =>
  `${signed(points)} (${place ?? '–'})`;

export const statistics: TableDocument<Doko, StatisticsOptions> = {
  id: 'statistics',
  ...RESULTS,
  options: StatisticsOptions,
  tables(context) {
    const { stage, options, t } = context;
    const rounds = oneTo(context.round);
    const afterRound = (round: number): Map<number, TableCell> =>
      new Map(
        stage
          .standings(individual, round)
          .rows.map(({ entrant, place }) => [
            entrant.id,
            cellOf(totalOf(stage, entrant, round), place),
          ]),
      );
    const cells = rounds.map((round) =>
      options.counting === 'single' ? singleRound(context, round) : afterRound(round),
    );
    const { rows: ranked } = context.standings('individual');
    const places = new Map(ranked.map((row) => [row.entrant.id, placeText(row, t)]));
    const players = ranked.map(({ entrant }) => entrant);
    const rows = (options.order === 'name' ? sorted(stage, players, 'name') : players).map(
      (player) => ({
        place: places.get(player.id),
        name: markedName(stage, player),
        ...Object.fromEntries(
          rounds.map((round, at) => [`round${round}`, cells[at].get(player.id) ?? '–']),
        ),
      }),
    );
    const columns = [
      placeColumn(t),
      nameColumn(t),
      ...rounds.map((round) => figureColumn(`round${round}`, t('column.round', { round }))),
    ];
    return [{ columns, rows, notes: [t(`print.${options.counting}`), ...legendOfMarks(stage, t)] }];
  },
};
