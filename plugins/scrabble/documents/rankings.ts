// The rankings on paper, and the new ratings.

import { compareNames, figureColumn, groupBy, nameColumn, standingsTable } from 'agon/sdk';
import type { DocumentTable, TableDocument } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Scrabble } from '../fields';
import { winsText } from '../figures';
import { individualRounds, teamPlan } from '../pairing/plan';
import { performances, rankTeamPlayers } from '../ranking/players';
import { totalOf } from '../ranking/record';
import { INDIVIDUAL, INTERCLUB, isFrench } from '../settings';
import { estimateNote, words } from './columns';
import type { Context } from './columns';

function rankingTable(context: Context, id: string): DocumentTable {
  const { stage, round, t } = context;
  const { teams } = stage.settings;
  const table = standingsTable(context, id);
  const { rows } = context.standings(id);
  const isDecidedBy = (criterion: string): boolean =>
    rows.some(({ separation }) => separation?.criterion === criterion);
  const isIdle = (column: string): boolean =>
    teams &&
    (column === 'club' || (['mutual', 'drawNumber'].includes(column) && !isDecidedBy(column)));
  return {
    ...table,
    columns: table.columns.map((column) => ({
      ...column,
      ...(teams && column.id === 'name' && { label: t('field.team.label') }),
      ...(isIdle(column.id) && { optional: true }),
    })),
    rows: rows.map(({ entrant }, at) => ({
      ...table.rows[at],
      wins: winsText(totalOf(stage, entrant, round, 'halves'), t),
      losses: winsText(totalOf(stage, entrant, round, 'lost'), t),
    })),
  };
}

export const ranking: TableDocument<Scrabble> = {
  id: 'standings',
  scope: 'standings',
  public: 'results',
  tables: (context) => [rankingTable(context, 'main')],
};

export const classList: TableDocument<Scrabble> = {
  id: 'classes',
  scope: 'standings',
  formats: [INDIVIDUAL],
  tables(context) {
    const table = rankingTable(context, 'classes');
    const { rows } = context.standings('classes');
    const classes = [...groupBy([...rows.keys()], (at) => rows[at].within ?? '')].sort(([a], [b]) =>
      compareNames(a, b),
    );
    return classes.map(([name, positions], at) => ({
      ...table,
      title: name ? context.t('prize.series', { name }) : context.t('prize.noSeries'),
      rows: positions.map((position) => table.rows[position]),
      notes: at === classes.length - 1 ? table.notes : [],
    }));
  },
};

export const playerRanking: TableDocument<Scrabble> = {
  id: 'player-ranking',
  scope: 'standings',
  public: 'results',
  formats: [INTERCLUB],
  tables: ({ stage, round, t }) => [
    {
      columns: [
        figureColumn('place', t('column.place'), { strong: true }),
        nameColumn(t),
        words('team', t('field.team.label')),
        figureColumn('series', t('field.series.label')),
        figureColumn('played', t('column.games')),
        figureColumn('wins', t('criterion.wins.short'), { strong: true }),
        figureColumn('diff', t('criterion.diff.short')),
      ],
      rows: rankTeamPlayers(stage, round).map(({ place, performance }) => ({
        place,
        name: performance.person.name,
        team: performance.person.entry.name,
        series: performance.person.series,
        played: performance.games.length,
        wins: winsText(performance.halves, t),
        diff: signed(performance.diff),
      })),
      notes: [t('note.playerRanking')],
    },
  ],
};

export const newRatings: TableDocument<Scrabble> = {
  id: 'ratings',
  scope: 'standings',
  offered: ({ settings }) => isFrench(settings),
  tables({ stage, round, t }) {
    const { teams } = stage.settings;
    const last = teams ? teamPlan(stage).rounds : individualRounds(stage);
    const rows = performances(stage, round).map(({ person, change }) => ({
      name: person.name,
      team: teams ? person.entry.name : person.club,
      licence: person.licence,
      rating: person.rating,
      k: person.k,
      change: signed(change),
      newRating: person.rating + change,
    }));
    return [
      {
        columns: [
          nameColumn(t),
          words('team', t(teams ? 'field.team.label' : 'field.club.label')),
          figureColumn('licence', t('field.licence.label'), { optional: true }),
          figureColumn('rating', t('column.oldRating')),
          figureColumn('k', t('field.k.label')),
          figureColumn('change', t('column.change')),
          figureColumn('newRating', t('column.newRating'), { strong: true }),
        ],
        rows: rows.sort((first, second) => compareNames(first.name, second.name)),
        notes: [
          ...(round === last && stage.isComplete ? [] : [t('note.provisionalRatings')]),
          ...estimateNote(stage, t),
        ],
      },
    ];
  },
};
