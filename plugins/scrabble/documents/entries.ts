// Who takes part: the teams, their players, and the initial ranking.

import { figureColumn, nameColumn } from 'agon/sdk';
import type { DocumentTable, TableDocument } from 'agon/sdk';
import type { Entry, Scrabble } from '../fields';
import { alphabetical, DUMMY, initialOrder, peopleOf, playerOf, seedOf } from '../people';
import { BOARDS, INTERCLUB } from '../settings';
import { codeOf } from '../teams/codes';
import { teamColumn, words } from './columns';
import type { Context } from './columns';

function teamTable({ stage, t }: Context, teams: readonly Entry[]): DocumentTable {
  const rows = teams.map((team) => ({
    name: team.name,
    code: codeOf(stage, team),
    seed: seedOf(stage, team),
  }));
  const dummy = { name: t('teams.dummy'), code: DUMMY, seed: rows.length + 1 };
  return {
    columns: [
      figureColumn('seed', t('criterion.drawNumber.label')),
      teamColumn(t),
      words('code', t('field.teamCode.label'), 1),
    ],
    rows: rows.length % 2 === 1 ? [...rows, dummy] : rows,
    notes: [t('teams.count', { count: rows.length })],
  };
}

function playerTable({ stage, t }: Context, entries: readonly Entry[]): DocumentTable {
  return {
    columns: [
      figureColumn('seed', t('column.seed')),
      nameColumn(t),
      words('club', t('field.club.label')),
      figureColumn('rating', t('field.rating.label')),
      figureColumn('series', t('field.series.label')),
      figureColumn('licence', t('field.licence.label'), { optional: true }),
    ],
    rows: entries.map((entry) => {
      const { name, club, rating, series, licence } = playerOf(stage, entry);
      return { seed: seedOf(stage, entry), name, club, rating: rating || '', series, licence };
    }),
  };
}

function rosterTable({ stage, t }: Context, team: Entry): DocumentTable {
  const people = peopleOf(stage, team);
  return {
    title: `${team.name} (${codeOf(stage, team)})`,
    columns: [
      figureColumn('board', t('field.board.label')),
      nameColumn(t),
      figureColumn('rating', t('field.rating.label')),
      figureColumn('series', t('field.series.label')),
      figureColumn('k', t('field.k.label'), { optional: true }),
      figureColumn('licence', t('field.licence.label'), { optional: true }),
    ],
    rows: Array.from({ length: BOARDS }, (_, at) => {
      const { name = DUMMY, rating, series, k, licence } = people.at(at) ?? {};
      return { board: at + 1, name, rating, series, k, licence };
    }),
  };
}

export const teamList: TableDocument<Scrabble> = {
  id: 'teams',
  scope: 'stage',
  public: 'start',
  formats: [INTERCLUB],
  tables: (context) => [teamTable(context, alphabetical(context.stage))],
};

export const playerList: TableDocument<Scrabble> = {
  id: 'players',
  scope: 'stage',
  public: 'start',
  tables(context) {
    const entries = alphabetical(context.stage);
    return context.stage.settings.teams
      ? entries.map((team) => rosterTable(context, team))
      : [playerTable(context, entries)];
  },
};

export const initialList: TableDocument<Scrabble> = {
  id: 'initial',
  scope: 'stage',
  tables(context) {
    const { stage } = context;
    return [(stage.settings.teams ? teamTable : playerTable)(context, initialOrder(stage))];
  },
};
