// The results of the pools with their working, of a bracket, and of the whole event.

import { figureColumn, isOpen, placeColumn, placementLine, placeText } from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableDocument } from 'agon/sdk';
import type { TableTennis } from '../fields';
import { crossTable } from '../pools/cross-table';
import { isLeftEmpty } from '../pools/exits';
import { notesOn, workingTables } from '../pools/working';
import { BRACKET, POOLS } from '../settings';
import { personalColumns, playerCells, playerColumns } from './lists';

export const poolResults: TableDocument<TableTennis> = {
  id: 'pool-results',
  scope: 'stage',
  formats: [POOLS],
  public: 'results',
  tables: (context) =>
    context.stage.groups.flatMap((pool) => {
      const { stage, t, language } = context;
      const rows = crossTable(stage, pool, t);
      const title = placementLine(context, pool);
      const grid: DocumentTable = {
        title,
        columns: [
          figureColumn('position', '#'),
          ...playerColumns(t).slice(0, 2),
          ...rows.map((_, at) => ({
            id: `against${at}`,
            label: String(at + 1),
            align: 'centre' as const,
          })),
          figureColumn('matchPoints', t('criterion.matchPoints.short')),
          placeColumn(t),
        ],
        rows: rows.map(({ name, club, cells, matchPoints, place }, at) => ({
          position: at + 1,
          name,
          club,
          ...Object.fromEntries(
            cells.map((cell, column) => [
              `against${column}`,
              cell
                ? { text: cell.text, tone: cell.won ? 'strong' : undefined }
                : { text: '×', tone: 'faint' },
            ]),
          ),
          matchPoints,
          place,
        })),
        notes: notesOn(stage, pool, t),
      };
      const working = workingTables(stage, pool, t, language);
      return [grid, ...working.map((table) => ({ ...table, title: `${title} · ${table.title}` }))];
    }),
};

function resultTable(context: DocumentContext<TableTennis>, ranking: string): DocumentTable {
  const { t, stage } = context;
  const { rows } = context.standings(ranking);
  const stages = ranking === 'overall' ? stage.stages : [stage];
  const open = stages
    .flatMap(({ groups }) => groups.flatMap(({ matches }) => matches))
    .filter(isOpen);
  const undrawn = stages.some((each) => !each.field && !isLeftEmpty(each))
    ? [t('print.notAllDrawn')]
    : [];
  const entrants = rows.map(({ entrant }) => entrant);
  return {
    columns: [placeColumn(t), ...playerColumns(t), ...personalColumns(entrants, t)],
    rows: rows.map((row) => ({ place: placeText(row, t), ...playerCells(row.entrant, t) })),
    notes: open.length > 0 ? [t('print.provisional', { count: open.length })] : undrawn,
  };
}

export const bracketResult: TableDocument<TableTennis> = {
  id: 'bracket-result',
  scope: 'stage',
  formats: [BRACKET],
  public: 'results',
  tables: (context) => [resultTable(context, 'bracket')],
};

export const eventResult: TableDocument<TableTennis> = {
  id: 'standings',
  scope: 'stage',
  overall: true,
  public: 'results',
  tables: (context) => [resultTable(context, 'overall')],
};
