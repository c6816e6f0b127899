// Before the race: start lists, the start notice, bibs and loan cards.

import { Choice, compareNames, Flag, groupBy, tick } from 'agon/sdk';
import type { TableDocument, TemplateDocument } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText, durationText } from '../race/clock';
import { byCourse } from '../race/places';
import { raceOf } from '../race/race';
import { shortestIn } from '../race/routes';
import { runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import {
  CLUB,
  columnsOf,
  courseTitle,
  foxesText,
  headed,
  NAME,
  OPTIONAL,
  RIGHT,
  runnerCells,
} from './columns';

const byBib = (a: Run, b: Run): number => (a.entrant.number ?? 0) - (b.entrant.number ?? 0);
const byStart = (a: Run, b: Run): number => (a.listed ?? 1e9) - (b.listed ?? 1e9);

const ORDERS = {
  slot: (a, b) => byStart(a, b) || byCourse(a.course, b.course),
  bib: byBib,
  category: (a, b) => byCourse(a.course, b.course) || byStart(a, b),
  club: (a, b) => compareNames(a.entrant.club, b.entrant.club) || byStart(a, b),
} satisfies Record<string, (a: Run, b: Run) => number>;

class StartListOptions {
  @Choice(Object.keys(ORDERS)) listOrder: keyof typeof ORDERS = 'slot';
  @Flag() fromZero = false;
}

export const startList: TableDocument<Ardf, StartListOptions> = {
  id: 'starts',
  scope: 'stage',
  public: 'start',
  options: StartListOptions,
  tables({ stage, options: { listOrder, fromZero }, t }) {
    const zero = raceOf(stage).firstStart + stage.settings.startDelay * 60;
    const titleOf = ({ course, entrant }: Run): string | undefined =>
      ({ category: course.category.name, club: entrant.club })[listOrder as string];
    const runs = runsOf(stage).toSorted(ORDERS[listOrder]);
    const columns = columnsOf(t, {
      start: { ...RIGHT, strong: true },
      bib: RIGHT,
      name: NAME,
      club: CLUB,
      category: {},
      corridor: { align: 'centre', optional: runs.every(({ course }) => !course.corridor) },
      callSign: OPTIONAL,
      birthYear: RIGHT,
      card: RIGHT,
      started: { box: true, private: true, optional: listOrder !== 'slot' },
    });
    const tables = [...groupBy(runs, titleOf)].map(([title, members]) => ({
      title: listOrder === 'category' ? courseTitle(members[0].course, members.length, t) : title,
      columns,
      rows: members.map(({ entrant, listed, course }, at) => {
        const text = fromZero && listed !== null ? durationText(listed - zero) : clockText(listed);
        const repeats = listOrder === 'slot' && listed === members[at - 1]?.listed;
        const start = repeats ? { text, tone: 'faint' as const } : text;
        return { ...runnerCells(entrant), start, corridor: course.corridor };
      }),
    }));
    return headed(stage, tables.length > 0 ? tables : [{ columns, rows: [] }]);
  },
};

export const startNotice: TemplateDocument<Ardf> = {
  id: 'notice',
  scope: 'stage',
  template: 'notice',
  model({ stage, t }) {
    const { settings, ...race } = raceOf(stage);
    const usual = settings.band.split('+').map((band) => {
      const isSprint = band === '80' && settings.discipline === 'sprint';
      return t(`notice.${isSprint ? 'sprint' : band}`);
    });
    const categories = settings.categories.map(({ name }) => {
      const course = race.course(name);
      const metres = shortestIn(stage, course)?.metres;
      return {
        name,
        foxes: foxesText(course),
        best: course.best < Infinity ? t('notice.best', { best: course.best }) : '',
        corridor: course.corridor,
        limit: course.limit ? `${course.limit / 60} min` : '',
        length: metres ? `${metres} m` : '',
      };
    });
    const longest = Math.max(0, ...categories.map(({ foxes }) => foxes.length));
    return {
      categories,
      size: Math.min(
        26,
        Math.floor(300 / (categories.length + 1)),
        Math.floor(430 / (longest + 1)),
      ),
      hasCorridors: categories.some(({ corridor }) => corridor),
      hasLengths: categories.some(({ length }) => length),
      frequencies: settings.frequencies ? settings.frequencies.split('\n') : usual,
    };
  },
};

export const bibs: TemplateDocument<Ardf> = {
  id: 'bibs',
  scope: 'stage',
  template: 'bibs',
  bare: true,
  model: ({ stage }) => ({
    runners: runsOf(stage)
      .toSorted(byBib)
      .map(({ entrant, name, listed }) => ({
        ...runnerCells(entrant),
        name,
        start: clockText(listed),
      })),
  }),
};

export const loanCards: TableDocument<Ardf> = {
  id: 'loans',
  scope: 'stage',
  tables({ stage, t }) {
    const rows = stage.entrants
      .filter(({ fields }) => fields.loan)
      .sort((a, b) => (a.fields.card ?? 0) - (b.fields.card ?? 0))
      .map((runner) => ({
        ...runnerCells(runner),
        returned: tick(runner.fields.loanReturned),
      }));
    const layouts = { card: RIGHT, bib: RIGHT, name: NAME, club: CLUB, returned: { box: true } };
    return [{ columns: columnsOf(t, layouts), rows }];
  },
};
