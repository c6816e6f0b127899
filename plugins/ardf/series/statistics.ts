// Medals, participation and start positions over several races.

import { compareNames, fold, groupBy } from 'agon/sdk';
import type { DocumentTable, SeriesMethod, Translate } from 'agon/sdk';
import { CLUB, columnsOf, NAME, RIGHT } from '../documents/columns';
import type { Ardf, Stage } from '../fields';
import { byCourse, categoryLists } from '../race/places';
import { runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { teamLists } from '../race/teams';
import { categoryOf, runsThrough, withLegend } from './races';

const STRONG = { ...RIGHT, strong: true };
const TENTHS = 10;

function medalTable(
  title: string,
  placings: readonly { club: string; place: number | null }[],
  t: Translate,
): DocumentTable {
  const won = placings.filter(({ club, place }) => club && place !== null && place <= 3);
  const clubs = [...groupBy(won, ({ club }) => fold(club)).values()].map((own) => {
    const [gold, silver, bronze] = [1, 2, 3].map(
      (wanted) => own.filter(({ place }) => place === wanted).length,
    );
    return { club: own[0].club, gold, silver, bronze, total: own.length };
  });
  const compare = (a: (typeof clubs)[number], b: typeof a): number =>
    b.gold - a.gold || b.silver - a.silver || b.bronze - a.bronze;
  clubs.sort((a, b) => compare(a, b) || compareNames(a.club, b.club));
  const medals = { gold: RIGHT, silver: RIGHT, bronze: RIGHT };
  return {
    title,
    columns: columnsOf(t, { place: STRONG, club: NAME, ...medals, total: STRONG }),
    rows: clubs.map((row) => ({
      ...row,
      place: clubs.findIndex((other) => compare(row, other) === 0) + 1,
    })),
  };
}

export const medals: SeriesMethod<Ardf> = {
  id: 'medals',
  tables(series) {
    const { parts, t } = series;
    const runners = parts
      .flatMap(({ stage }) => categoryLists(stage).flatMap(({ rows }) => rows))
      .map(({ item, place }) => ({ club: item.entrant.club, place }));
    const teams = parts
      .flatMap(({ stage }) => teamLists(stage).flatMap(({ rows }) => rows))
      .map(({ item, place }) => ({ club: item.members[0].entrant.club, place }));
    return withLegend(series, [
      medalTable(t('head.runners'), runners, t),
      medalTable(t('document.teams.title'), teams, t),
      medalTable(
        t('head.total'),
        teams.some(({ place }) => place) ? [...runners, ...teams] : [],
        t,
      ),
    ]);
  },
};

const takesPart = (run: Run | undefined): run is Run => !!run?.competes && run.status !== 'DNS';

/** A person counts once in each category that they ran in, and once in the total. */
export const participation: SeriesMethod<Ardf> = {
  id: 'participation',
  tables(series) {
    const { t } = series;
    const people = series.people
      .map((person) => ({ club: person.club, runs: runsThrough(series, person).filter(takesPart) }))
      .filter(({ runs }) => runs.length > 0);
    const all = people.flatMap(({ runs }) => runs).sort((a, b) => byCourse(a.course, b.course));
    const categories = [...new Set(all.map(categoryOf))];
    const rowOf = (club: string, members: typeof people): DocumentTable['rows'][number] => {
      const counts = categories.map((category, at): [string, number | null] => [
        `category${at}`,
        members.filter(({ runs }) => runs.map(categoryOf).includes(category)).length || null,
      ]);
      return { club, ...Object.fromEntries(counts), total: members.length };
    };
    const clubs = [...groupBy(people, ({ club }) => fold(club)).values()]
      .sort(([a], [b]) => compareNames(a.club, b.club))
      .map((members) => rowOf(members[0].club || '–', members));
    const columns = [
      ...columnsOf(t, { club: NAME }),
      ...categories.map((name, at) => ({ id: `category${at}`, label: name || '–', ...RIGHT })),
      ...columnsOf(t, { total: STRONG }),
    ];
    const rows = clubs.length > 0 ? [...clubs, rowOf(t('head.total'), people)] : [];
    return withLegend(series, [{ columns, rows }]);
  },
};

const startOf = ({ start, listed }: Run): number | null => start ?? listed;

/** From 0: the tenth of the span from the race's first start to its last. */
function tenthOf(stage: Stage, run: Run | undefined): number | null {
  const start = takesPart(run) ? startOf(run) : null;
  if (start === null) return null;
  const [first, last] = stage.memo('start span', () => {
    const starts = runsOf(stage)
      .filter(takesPart)
      .flatMap((each) => startOf(each) ?? []);
    return [Math.min(...starts), Math.max(...starts)];
  });
  return Math.min(TENTHS - 1, Math.floor((TENTHS * (start - first)) / Math.max(1, last - first)));
}

export const startPositions: SeriesMethod<Ardf> = {
  id: 'startPositions',
  tables(series) {
    const { parts, people, t } = series;
    const tenths = Array.from({ length: TENTHS }, (_, at) => ({
      id: `tenth${at}`,
      label: `${(at + 1) * 10} %`,
      ...RIGHT,
    }));
    const rows = people
      .map((person) => {
        const own = runsThrough(series, person).flatMap(
          (run, at) => tenthOf(parts[at].stage, run) ?? [],
        );
        const counts = tenths.map(({ id }, at): [string, number | null] => [
          id,
          own.filter((tenth) => tenth === at).length || null,
        ]);
        const { name, club } = person;
        return { name, club, ...Object.fromEntries(counts), total: own.length };
      })
      .filter(({ total }) => total > 0)
      .sort((a, b) => compareNames(a.name, b.name));
    const columns = [
      ...columnsOf(t, { name: NAME, club: CLUB }),
      ...tenths,
      ...columnsOf(t, { total: STRONG }),
    ];
    return withLegend(series, [{ columns, rows }], t('statistics.tenths'));
  },
};
