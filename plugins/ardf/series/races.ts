// What the rankings over several races have in common.

import { figureColumn, groupBy } from 'agon/sdk';
import type { DocumentTable, SeriesContext, SeriesPerson, TableCell, TableColumn } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { byCourse } from '../race/places';
import { runById, runsOf } from '../race/runs';
import type { Run } from '../race/runs';

export type Series = SeriesContext<Ardf>;

export interface Contender {
  readonly person: SeriesPerson<Ardf>;
  /** For each race, their run in this category. */
  readonly runs: readonly (Run | undefined)[];
}

export const isHeld = (stage: Stage): boolean => runsOf(stage).some(({ time }) => time !== null);

export const raceName = ({ event, competition }: Stage): string =>
  [event.name, competition.name].filter(Boolean).join(' · ');

export const runsThrough = ({ parts }: Series, { rows }: SeriesPerson<Ardf>): Contender['runs'] =>
  rows.map((row, at) => row && runById(parts[at].stage, row.entrant.id));

export const categoryOf = ({ course }: Run): string => course.category.name.toUpperCase();

/** Somebody who changed category stands in each, with the races run there. */
export function byCategory(series: Series): { title: string; contenders: Contender[] }[] {
  const all = series.people.flatMap((person) => {
    const runs = runsThrough(series, person);
    const counted = runs.flatMap((run) => (run?.competes ? [run] : []));
    return [...groupBy(counted, categoryOf).values()].map((own) => ({
      first: own[0],
      person,
      runs: runs.map((run) => (run && own.includes(run) ? run : undefined)),
    }));
  });
  all.sort((a, b) => byCourse(a.first.course, b.first.course));
  return [...groupBy(all, ({ first }) => categoryOf(first)).values()].map((contenders) => ({
    title: contenders[0].first.course.category.name || series.t('ranking.open'),
    contenders,
  }));
}

export const raceColumns = ({ parts }: Series): TableColumn[] =>
  parts.map((_, at) => figureColumn(`race${at}`, `${at + 1}.`));

export function raceCells(
  results: readonly { readonly text: string; readonly dropped: boolean }[],
): Record<string, TableCell> {
  return Object.fromEntries(
    results.map(({ text, dropped }, at) => [
      `race${at}`,
      dropped ? { text: `${text}*`, tone: 'faint' } : text,
    ]),
  );
}

/** Names the races below the last table. */
export function withLegend(
  { parts }: Series,
  tables: readonly DocumentTable[],
  ...remarks: string[]
): DocumentTable[] {
  const races = parts.map(({ stage }, at) => `${at + 1}. ${raceName(stage)}`).join(' · ');
  const notes = [races, ...remarks].filter(Boolean);
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map((table, at, { length }) => (at === length - 1 ? { ...table, notes } : table));
}
