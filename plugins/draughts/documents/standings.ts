// The standings, the sub-rankings, and the ranking of federations or clubs.

import { displayFigure, figureColumn, isOpen, legendOf, placeColumn, placeText } from 'agon/sdk';
import type { DocumentTable, StandingRow, TableColumn, TableDocument } from 'agon/sdk';
import type { Draughts } from '../fields';
import { subRankings } from '../lists';
import { pointsText } from '../points';
import { standings } from '../ranking/standings';
import { subRanking } from '../ranking/sub-rankings';
import { teamRanking } from '../ranking/teams';
import { boardsOf, closingLine, personCells, personColumns } from './parts';
import type { Row, Sheet } from './parts';

export function figureColumns({ stage, round, t }: Sheet): TableColumn[] {
  return stage.standings(standings, round).figures.map(({ id }) => ({
    id: `figure-${id}`,
    label: t(`criterion.${id}.short`),
    align: 'right',
    strong: id === 'points',
    // It would tell little in a column; the standings screen has its working.
    optional: id === 'fromTheTop',
  }));
}

export function figureCells({ stage, round }: Sheet, { values }: StandingRow<Draughts>): Row {
  const { figures } = stage.standings(standings, round);
  return Object.fromEntries(figures.map((f) => [`figure-${f.id}`, displayFigure(f, values[f.id])]));
}

export function standingsNotes(sheet: Sheet): string[] {
  const { stage, round, t } = sheet;
  const ranked = stage.standings(standings, round);
  const open = boardsOf(stage, 1, round).filter(isOpen).length;
  const criteria = ranked.criteria.map(({ id }) => t(`criterion.${id}.label`));
  return [
    ...(open > 0 ? [t('print.provisional', { count: open })] : []),
    t('print.rankedBy', { criteria }),
    legendOf(ranked, t),
    closingLine(sheet),
  ];
}

function rankingRow(sheet: Sheet, row: StandingRow<Draughts>): Row {
  const place = placeText(row, sheet.t);
  return { place, ...personCells(sheet.stage, row.entrant), ...figureCells(sheet, row) };
}

function rankingColumns(sheet: Sheet): TableColumn[] {
  const isInternational = sheet.stage.entrants.some(({ player }) => player.fields.federation);
  const person = personColumns(sheet, isInternational ? ['club'] : []);
  return [placeColumn(sheet.t), ...person, ...figureColumns(sheet)];
}

export function subRankingTables(sheet: Sheet): DocumentTable[] {
  const { stage, round, t } = sheet;
  const rules = stage.records(subRankings).map(({ fields }) => fields);
  const overall: TableColumn = figureColumn('overall', t('column.overall'));
  if (rules.length === 0) return [{ columns: rankingColumns(sheet), rows: [] }];
  return rules.map((rule, at) => ({
    title: rule.name,
    columns: [...rankingColumns(sheet), overall],
    rows: subRanking(stage, stage.standings(standings, round).rows, rule).map((row) => ({
      ...rankingRow(sheet, row),
      overall: row.overall,
    })),
    notes: at === rules.length - 1 ? standingsNotes(sheet) : [],
  }));
}

export function teamsTable(sheet: Sheet): DocumentTable {
  const { stage, round, t } = sheet;
  const { settings } = stage;
  const rows = teamRanking(stage, stage.standings(standings, round)).flatMap((team) =>
    team.members.map(({ player, score, place, counts }, at): Row => {
      const tone = counts ? 'strong' : 'faint';
      return {
        ...(at === 0 && {
          place: team.place,
          side: team.name,
          total: pointsText(team.total, settings),
        }),
        name: { text: player.name, tone },
        points: { text: pointsText(score, settings), tone },
        overall: place,
      };
    }),
  );
  const columns: TableColumn[] = [
    placeColumn(sheet.t),
    { id: 'side', label: t('field.team.label'), grow: 1, strong: true },
    figureColumn('total', t('column.total'), { strong: true }),
    { id: 'name', label: t('column.players'), grow: 2 },
    figureColumn('points', t('criterion.points.short')),
    figureColumn('overall', t('column.overall')),
  ];
  return {
    columns,
    rows,
    groupsOpenWith: 'side',
    notes: [t('print.teamRule', { best: settings.teamBest }), closingLine(sheet)],
  };
}

const HEAD = { scope: 'standings', public: 'results' } as const;

export const standingsList: TableDocument<Draughts> = {
  ...HEAD,
  id: 'standings',
  tables: (context) => [
    {
      columns: rankingColumns(context),
      rows: context.standings().rows.map((row) => rankingRow(context, row)),
      notes: standingsNotes(context),
    },
  ],
};

export const subRankingsDocument: TableDocument<Draughts> = {
  ...HEAD,
  id: 'sub-rankings',
  offered: (stage) => stage.records(subRankings).length > 0,
  tables: subRankingTables,
};

export const teamsDocument: TableDocument<Draughts> = {
  ...HEAD,
  id: 'teams',
  offered: ({ settings }) => settings.teamsBy !== 'none',
  tables: (context) => [teamsTable(context)],
};
