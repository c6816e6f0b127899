// After the race: splits, details, punches per fox, followers and routes.

import { Choice, groupBy } from 'agon/sdk';
import type { DocumentTable, TableDocument, TemplateDocument, Translate } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { clockText, modulo } from '../race/clock';
import { labelOf } from '../race/course';
import { stampsOf } from '../race/instants';
import { categoryLists } from '../race/places';
import { raceOf } from '../race/race';
import { routeLength, shortestIn, visitedBy } from '../race/routes';
import { readingOf, runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { stillOut } from '../views/forest';
import { legsOf, timeText } from '../views/runners';
import { CLUB, columnsOf, courseTitle, NAME, RIGHT, runnerCells } from './columns';
import { pictureOf } from './picture';
import { resultRows } from './results';

const CYCLE = 300;

function arrivalTables(stage: Stage, t: Translate): DocumentTable[] {
  const { settings, firstStart } = raceOf(stage);
  const steps = runsOf(stage).flatMap(({ route }) => route.filter(({ at }) => at !== null));
  const foxes = settings.controls.map((each) => ({
    id: `f${each.fox}`,
    label: labelOf(each),
    ...RIGHT,
    grow: 1,
  }));
  const table = (
    title: string,
    binOf: (at: number) => number,
    text: (bin: number) => string,
  ): DocumentTable => ({
    title,
    columns: [...columnsOf(t, { from: RIGHT }), ...foxes],
    rows: [...groupBy(steps, ({ at }) => binOf(at ?? 0))]
      .sort(([a], [b]) => a - b)
      .map(([bin, inBin]) => {
        const counts = [...groupBy(inBin, ({ control }) => `f${control?.fox}`)];
        return {
          from: text(bin),
          ...Object.fromEntries(counts.map(([id, { length }]) => [id, length])),
        };
      }),
  });
  const zero = firstStart + settings.startDelay * 60;
  return [
    table(
      t('list.inCycle'),
      (at) => Math.floor(modulo(at - zero, CYCLE) / 30) * 30,
      (bin) => `${bin} s`,
    ),
    table(t('list.overDay'), (at) => Math.floor(at / 600) * 600, clockText),
  ];
}

export const splits: TableDocument<Ardf> = {
  id: 'splits',
  scope: 'stage',
  public: 'results',
  landscape: true,
  tables({ stage, t }) {
    const tables = categoryLists(stage).map(({ course, rows }) => {
      const legs = rows.map(({ item }) => (item.finish === null ? [] : legsOf(item, t)));
      const length = Math.max(0, ...legs.map((own) => own.length));
      const stops = Array.from({ length }, (_, at) => ({
        id: `s${at}`,
        label: at ? `${at}.` : t('run.start'),
        ...RIGHT,
      }));
      return {
        title: courseTitle(course, rows.length, t),
        columns: [
          ...columnsOf(t, { place: RIGHT, name: NAME, count: RIGHT, time: RIGHT }),
          ...stops,
        ],
        rows: resultRows(stage, rows).map((cells, row) => {
          const own = legs[row].map(({ label, clock, leg, total }, at): [string, string] => [
            `s${at}`,
            at ? `${label}: ${leg}\n${total}\n${clock}` : clock,
          ]);
          return { ...cells, ...Object.fromEntries(own) };
        }),
      };
    });
    return [...tables, ...arrivalTables(stage, t)];
  },
};

function letters({ correction, listed, start, status }: Run): string {
  return [
    correction.start ? 's' : listed !== null && start === listed && 'b',
    correction.finish && 'z',
    correction.foxes !== undefined && 'f',
    correction.foxTimes.length > 0 && 't',
    status === 'DSQ' && 'd',
  ]
    .filter(Boolean)
    .join('');
}

export const details: TableDocument<Ardf> = {
  id: 'details',
  scope: 'stage',
  landscape: true,
  tables({ stage, t }) {
    const layouts = {
      place: RIGHT,
      bib: RIGHT,
      name: CLUB,
      category: {},
      card: RIGHT,
      count: RIGHT,
      time: RIGHT,
    };
    const rows = categoryLists(stage).flatMap((list) =>
      resultRows(stage, list.rows).map((cells, at) => {
        const run = list.rows[at].item;
        const times = legsOf(run, t)
          .filter(({ clock }) => clock)
          .map(({ label, clock }) => `${label}\u00a0${clock}`);
        return { ...cells, letters: letters(run), punches: times.join(' · ') };
      }),
    );
    const columns = columnsOf(t, { ...layouts, letters: {}, punches: { grow: 12 } });
    return [{ columns, rows, notes: [t('list.letters')] }];
  },
};

export const punchesPerFox: TableDocument<Ardf> = {
  id: 'perFox',
  scope: 'stage',
  tables({ stage, t }) {
    const race = raceOf(stage);
    const holders = new Map(stage.entrants.map((runner) => [String(runner.fields.card), runner]));
    const punches = stage.observations().flatMap((observation) =>
      stampsOf(race, readingOf(observation), null)
        .filter(({ state, role }) => state === 'good' && role === 'control')
        .map(({ code, at }) => ({ code, at: at ?? 0, card: observation.subject })),
    );
    const once = [
      ...new Map(punches.map((each) => [`${each.code} ${each.at} ${each.card}`, each])).values(),
    ];
    const columns = columnsOf(t, {
      clock: RIGHT,
      card: RIGHT,
      bib: RIGHT,
      name: NAME,
      category: {},
    });
    return race.settings.controls.map((control) => ({
      title: `${labelOf(control)} (${control.code})`,
      columns,
      rows: once
        .filter(({ code }) => code === control.code || code === control.reserve)
        .sort((a, b) => a.at - b.at)
        .map(({ at, card }) => {
          const holder = holders.get(card);
          return { ...(holder && runnerCells(holder)), clock: clockText(at), card };
        }),
    }));
  },
};

class FollowingOptions {
  @Choice([20, 30, 40], { literal: true }) withinSeconds = 30;
}

export const following: TableDocument<Ardf, FollowingOptions> = {
  id: 'following',
  scope: 'stage',
  options: FollowingOptions,
  tables({ stage, options, t }) {
    const visits = runsOf(stage)
      .flatMap(({ entrant, route }) =>
        route.flatMap(({ control, at, label }) =>
          control && at !== null ? [{ entrant, at, label }] : [],
        ),
      )
      .sort((a, b) => a.at - b.at);
    const meetings = [...groupBy(visits, ({ label }) => label).values()].flatMap((own) =>
      own.flatMap((first, at) =>
        own
          .slice(at + 1)
          .filter(
            (next) => next.at - first.at <= options.withinSeconds && next.entrant !== first.entrant,
          )
          .map((next) => ({
            pair: [first.entrant, next.entrant].sort((a, b) => a.id - b.id),
            text: `${first.label} (${next.at - first.at} s)`,
          })),
      ),
    );
    const rows = [...groupBy(meetings, ({ pair }) => pair.map(({ id }) => id).join()).values()]
      .filter(({ length }) => length > 1)
      .sort((a, b) => b.length - a.length)
      .map((own) => ({
        name: own[0].pair[0].name,
        companion: own[0].pair[1].name,
        together: own.map(({ text }) => text).join(', '),
      }));
    return [
      { columns: columnsOf(t, { name: NAME, companion: NAME, together: { grow: 4 } }), rows },
    ];
  },
};

class RouteOptions {
  @Choice(['shortest', 'run']) routesShown = 'shortest';
}

export const routes: TemplateDocument<Ardf, RouteOptions> = {
  id: 'routes',
  scope: 'stage',
  template: 'routes',
  public: 'results',
  options: RouteOptions,
  model({ stage, options, isPublic, t }) {
    const race = raceOf(stage);
    // The pictures show where the foxes are, so that they wait even without an embargo.
    const isOver = runsOf(stage).some(({ time }) => time) && stillOut(stage, t).length === 0;
    if (isPublic && !isOver && !race.settings.closed) return { withheld: true };
    const shortest = race.settings.categories.map(({ name }) => ({
      name,
      order: shortestIn(stage, race.course(name))?.order,
      runners: [],
    }));
    const run = categoryLists(stage).flatMap(({ course, rows }) => {
      const finished = rows.filter(({ item }) => item.finish !== null);
      return [...groupBy(finished, ({ item }) => visitedBy(item).map(labelOf).join()).values()].map(
        (own) => ({
          name: course.category.name,
          order: visitedBy(own[0].item),
          runners: own.map(
            ({ item, place }) => `${place ?? item.status} ${item.name} ${timeText(item)}`,
          ),
        }),
      );
    });
    const sheets = (options.routesShown === 'run' ? run : shortest).flatMap(
      ({ name, order, runners }) => {
        if (!order) return [];
        const title = `${name}: ${order.map(labelOf).join('-')}`;
        return [
          { title, metres: routeLength(race, order), picture: pictureOf(race, order), runners },
        ];
      },
    );
    return { sheets };
  },
};
