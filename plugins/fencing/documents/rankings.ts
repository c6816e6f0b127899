// The ranking of a round, parted at the cut, and the final ranking.

import { displayFigure, isOpen, legendOf, placeColumn, placeText, signed } from 'agon/sdk';
import type { DocumentTable, StandingRow, TableColumn, TableDocument, Translate } from 'agon/sdk';
import type { Fencing, Stage } from '../fields';
import { finalRanking, finalRows } from '../ranking/final';
import { exemptFrom } from '../ranking/progression';
import { cutOf, roundRanking, statusIn } from '../ranking/round';
import { POOLS } from '../settings';
import { fencerCells, fencerColumns } from './columns';

function provisional(stages: readonly Stage[], t: Translate): string[] {
  const count = stages
    .flatMap(({ rounds }) => rounds.flatMap(({ games }) => games))
    .filter(isOpen).length;
  if (count > 0) return [t('print.provisional', { count })];
  return stages.every(({ field }) => field) ? [] : [t('sheet.stagesToCome')];
}

export const roundRankingList: TableDocument<Fencing> = {
  id: roundRanking.id,
  scope: 'standings',
  public: 'results',
  formats: [POOLS],
  tables({ stage, language, t }) {
    const standings = stage.standings(roundRanking);
    const cut = cutOf(stage);
    const columns: TableColumn[] = [
      placeColumn(t),
      ...fencerColumns(stage, t),
      ...standings.figures.map(({ id }): TableColumn => ({
        id,
        label: t(`criterion.${id}.short`),
        align: 'right',
        optional: !standings.criteria.some((criterion) => criterion.id === id),
      })),
      { id: 'status', label: t('column.status'), align: 'centre' },
    ];
    const line = (row: StandingRow<Fencing>): DocumentTable['rows'][number] => ({
      place: placeText(row, t),
      ...fencerCells(stage, row.entrant),
      ...Object.fromEntries(
        standings.figures.map((figure) => [
          figure.id,
          displayFigure(figure, row.values[figure.id], language),
        ]),
      ),
      indicator: signed(Number(row.values.indicator)),
      status: statusIn(stage, cut, row),
    });
    const exempt = exemptFrom(stage).map(({ entrant }) => ({
      ...fencerCells(stage, entrant),
      status: 'X',
    }));
    const others = standings.rows.filter((row) => !cut.qualified.includes(row));
    const parts = [
      { title: t('sheet.exempt'), rows: stage.field ? exempt : [] },
      { title: t('sheet.qualified'), rows: cut.qualified.map(line) },
      { title: t('sheet.notQualified'), rows: others.map(line) },
    ].filter(({ rows }) => rows.length > 0);
    const notes = [
      ...provisional([stage], t),
      ...(stage.settings.combined ? [t('sheet.combined')] : []),
      legendOf({ ...standings, figures: standings.criteria }, t),
      t('sheet.statuses'),
    ];
    if (parts.length < 2) return [{ columns, rows: parts[0]?.rows ?? [], notes }];
    return parts.map((part) => ({ ...part, columns, notes: part === parts.at(-1) ? notes : [] }));
  },
};

export const finalRankingList: TableDocument<Fencing> = {
  id: finalRanking.id,
  scope: 'standings',
  public: 'results',
  overall: true,
  tables: ({ stage, t }) => [
    {
      columns: [placeColumn(t), ...fencerColumns(stage, t)],
      rows: finalRows(stage).map((row) => ({
        place: placeText(row, t),
        ...fencerCells(stage, row.entrant),
      })),
      notes: provisional(stage.stages, t),
    },
  ],
};
