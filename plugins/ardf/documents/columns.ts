// What the lists have in common: a runner's columns, a category's title and the race's particulars.

import type { DocumentTable, TableCell, TableColumn, Translate } from 'agon/sdk';
import type { Runner, Stage } from '../fields';
import { clockText } from '../race/clock';
import { labelOf } from '../race/course';
import type { Course } from '../race/course';
import { raceOf } from '../race/race';

export type Row = Record<string, TableCell | undefined>;
type Layout = Omit<TableColumn, 'id' | 'label'>;

export const RIGHT: Layout = { align: 'right' };
export const OPTIONAL: Layout = { align: 'right', optional: true };
export const NAME: Layout = { grow: 3, strong: true };
export const CLUB: Layout = { grow: 2 };

/** Each is headed by `head.<id>`. */
export function columnsOf(t: Translate, layouts: Readonly<Record<string, Layout>>): TableColumn[] {
  return Object.entries(layouts).map(([id, layout]) => ({ id, label: t(`head.${id}`), ...layout }));
}

export function runnerCells({ number, name, club, fields, player }: Runner): Row {
  return {
    bib: number,
    name,
    club,
    category: fields.category,
    card: String(fields.card ?? ''),
    birthYear: String(player.fields.birthYear ?? ''),
    callSign: player.fields.callSign,
  };
}

export const dayText = (date: string, language: string): string =>
  new Date(date).toLocaleDateString(language, { dateStyle: 'medium', timeZone: 'UTC' });

export const foxesText = ({ foxes }: Course): string => foxes.map(labelOf).join(' ');

export function courseTitle(course: Course, count: number, t: Translate): string {
  const { name, title, limit, band } = course.category;
  return [
    [name, title].filter(Boolean).join(' ') || t('ranking.open'),
    t('list.runners', { count }),
    t('list.foxes', { foxes: foxesText(course) }),
    limit && t('list.limit', { minutes: limit }),
    band && t(`field.band.options.${band}`),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function raceCaption(stage: Stage, t: Translate): string {
  const { band, limit, startDelay, raceDate } = stage.settings;
  return [
    raceDate,
    t(`field.band.options.${band}`),
    t('list.firstStart', { time: clockText(raceOf(stage).firstStart + startDelay * 60) }),
    limit && t('list.limit', { minutes: limit }),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Puts the organiser's header lines above a list. */
export function headed(stage: Stage, tables: readonly DocumentTable[]): DocumentTable[] {
  const [title, ...lines] = stage.settings.headerLines.split('\n').filter(Boolean);
  if (!title) return [...tables];
  const columns = [{ id: 'line', label: lines.length > 0 ? title : '', grow: 1 }];
  return [
    { columns, rows: (lines.length > 0 ? lines : [title]).map((line) => ({ line })) },
    ...tables,
  ];
}
