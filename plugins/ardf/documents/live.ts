// Pages for the finish area while the race runs: its displays, the speaker and who is still out.

import { groupBy } from 'agon/sdk';
import type { DocumentTable, TableDocument, Translate } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { clockText, durationText } from '../race/clock';
import { labelOf } from '../race/course';
import { categoryLists } from '../race/places';
import { raceOf } from '../race/race';
import { readingOf, runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import type { Control } from '../settings';
import { stillOut } from '../views/forest';
import { userOf } from '../views/readout';
import { CLUB, columnsOf, NAME, RIGHT, runnerCells } from './columns';
import type { Row } from './columns';
import { resultRows } from './results';
import { personalTables } from './sheets';

const STRONG = { ...RIGHT, strong: true };
const LATEST = 12;
/** Last, so that a phone shows the result without scrolling. */
const PARTICULARS = { club: CLUB, bib: RIGHT };

/** Each runner's row as the result list has it. */
function rowsByRun(stage: Stage): ReadonlyMap<Run, Row> {
  return stage.memo('rows by run', () => {
    const pairs = categoryLists(stage).flatMap(({ rows }) =>
      resultRows(stage, rows).map((cells, at) => [rows[at].item, cells] as const),
    );
    return new Map(pairs);
  });
}

export function arrivalTable(stage: Stage, t: Translate): DocumentTable {
  const rows = runsOf(stage)
    .filter(({ finish }) => finish !== null)
    .sort((a, b) => (b.finish ?? 0) - (a.finish ?? 0))
    .slice(0, LATEST)
    .map((run) => rowsByRun(stage).get(run) ?? {});
  const result = { place: STRONG, count: RIGHT, time: RIGHT, gap: RIGHT, finish: RIGHT };
  return { columns: columnsOf(t, { name: NAME, category: {}, ...result, ...PARTICULARS }), rows };
}

export function podiumTable(stage: Stage, t: Translate): DocumentTable {
  const rows = categoryLists(stage).flatMap(({ course, rows: placed }) => {
    const out = placed.filter(({ item }) => item.competes && item.status === 'OUT').length;
    return placed
      .filter(({ place }) => place !== null && place <= 3)
      .map(({ item }, at) => ({
        ...rowsByRun(stage).get(item),
        category: at === 0 ? course.category.name : '',
        out: at === 0 && out > 0 ? out : null,
      }));
  });
  const result = { count: RIGHT, time: RIGHT, club: CLUB, out: RIGHT };
  const who = { category: { strong: true }, place: STRONG, name: NAME };
  return { columns: columnsOf(t, { ...who, ...result }), rows };
}

const hasRadio = (stage: Stage): boolean =>
  stage.observations().some((observation) => readingOf(observation).kind === 'live');

/** A card's punch replaces the radio's, so a fox is known as linked by its observations alone. */
function linkedControls(stage: Stage): Control[] {
  const { byCode, settings } = raceOf(stage);
  const heard = stage
    .observations()
    .map(readingOf)
    .filter(({ kind }) => kind === 'live')
    .map(({ punches }) => byCode.get(punches.at(0)?.code ?? 0));
  return settings.controls.filter((control) => heard.includes(control));
}

/** For each radio-linked fox, the latest to pass it. */
export function radioTables(stage: Stage, t: Translate): DocumentTable[] {
  const passings = runsOf(stage).flatMap((run) =>
    run.route.flatMap(({ control, at }) => (at === null ? [] : [{ run, control, at }])),
  );
  const atControl = groupBy(passings, ({ control }) => control);
  return linkedControls(stage).map((control) => ({
    title: `${t('head.control')} ${labelOf(control)}`,
    columns: columnsOf(t, { clock: RIGHT, name: NAME, category: {}, time: STRONG, ...PARTICULARS }),
    rows: (atControl.get(control) ?? [])
      .toSorted((a, b) => b.at - a.at)
      .slice(0, LATEST)
      .map(({ run: { entrant, start }, at }) => ({
        ...runnerCells(entrant),
        clock: clockText(at),
        time: start === null ? '' : durationText(at - start),
      })),
  }));
}

const LIVE = { scope: 'stage', public: 'results' } as const;

export const arrivals: TableDocument<Ardf> = {
  ...LIVE,
  id: 'arrivals',
  tables: ({ stage, t }) => [arrivalTable(stage, t)],
};

export const podium: TableDocument<Ardf> = {
  ...LIVE,
  id: 'podium',
  tables: ({ stage, t }) => [podiumTable(stage, t)],
};

export const radio: TableDocument<Ardf> = {
  ...LIVE,
  id: 'radio',
  offered: hasRadio,
  tables: ({ stage, t }) => radioTables(stage, t),
};

export const lastRead: TableDocument<Ardf> = {
  ...LIVE,
  id: 'lastRead',
  tables({ stage, t }) {
    const read = runsOf(stage).filter(({ cardRead }) => cardRead);
    const users = groupBy(read, ({ entrant }) => String(entrant.fields.card));
    const last = stage
      .observations()
      .findLast(({ data, subject }) => data.kind === 'card' && users.has(subject));
    const run = last && userOf(stage, last, users.get(last.subject) ?? []);
    const result = { count: STRONG, time: STRONG, category: {} };
    const columns = columnsOf(t, { place: STRONG, name: NAME, ...result, ...PARTICULARS });
    if (!run) return [{ columns, rows: [] }];
    return [
      { columns, rows: [rowsByRun(stage).get(run) ?? {}] },
      ...personalTables(run.entrant, stage, t).map((table) => ({ ...table, title: undefined })),
    ];
  },
};

export const forestList: TableDocument<Ardf> = {
  id: 'forest',
  scope: 'stage',
  tables: ({ stage, t }) => [
    {
      columns: columnsOf(t, {
        start: RIGHT,
        bib: RIGHT,
        name: NAME,
        club: CLUB,
        category: {},
        card: RIGHT,
        seen: {},
      }),
      rows: stillOut(stage, t).map(({ id, startText, seen }) => ({
        ...runnerCells(stage.entrant(id)),
        start: startText,
        seen,
      })),
    },
  ],
};
