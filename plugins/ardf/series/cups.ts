// A cup adds up foxes and times over its races, or over the best of them.

import { compareNames, fold, groupBy, Int, sum } from 'agon/sdk';
import type { DocumentTable, SeriesMethod } from 'agon/sdk';
import { CLUB, columnsOf, NAME, RIGHT } from '../documents/columns';
import type { Ardf } from '../fields';
import { durationText } from '../race/clock';
import { byScore, isRanked, withPlaces } from '../race/places';
import type { Score } from '../race/places';
import { teamLists } from '../race/teams';
import { byCategory, raceCells, raceColumns, withLegend } from './races';
import type { Series } from './races';

interface CupEntry {
  readonly name: string;
  readonly club: string;
  /** For each race a score, or what stands in its place. */
  readonly results: readonly (Score | string)[];
}

const ABSENT = '–';
const BEST = { min: 1, max: 200, optional: true, key: 'bestRaces' };

function totalOf({ name, club, results }: CupEntry, best?: number): Score & CupTotal {
  const scores = results.filter((result) => typeof result !== 'string');
  const counted = scores.toSorted(byScore).slice(0, best);
  const cells = results.map((result) =>
    typeof result === 'string'
      ? { text: result, dropped: false }
      : {
          text: `${result.count} / ${durationText(result.time)}`,
          dropped: !counted.includes(result),
        },
  );
  return {
    name,
    club,
    cells: raceCells(cells),
    count: sum(counted.map(({ count }) => count)),
    time: counted.length > 0 ? sum(counted.map(({ time }) => time ?? 0)) : null,
  };
}

interface CupTotal extends Omit<CupEntry, 'results'> {
  readonly cells: ReturnType<typeof raceCells>;
}

function cupTables(
  series: Series,
  lists: readonly { title: string; entries: readonly CupEntry[] }[],
  who: Parameters<typeof columnsOf>[1],
  best?: number,
): DocumentTable[] {
  const { t } = series;
  const total = { ...RIGHT, strong: true };
  const columns = [
    ...columnsOf(t, { place: total, ...who }),
    ...raceColumns(series),
    ...columnsOf(t, { count: total, time: total }),
  ];
  const tables = lists.map(({ title, entries }) => {
    const totals = entries
      .map((entry) => totalOf(entry, best))
      .sort((a, b) => byScore(a, b) || compareNames(a.name, b.name));
    const rows = withPlaces(totals, ({ time }) => time !== null).map(({ item, place }) => {
      const { name, club, cells, count, time } = item;
      return { place: place ?? ABSENT, name, club, ...cells, count, time: durationText(time) };
    });
    return { title, columns, rows };
  });
  return withLegend(series, tables, best ? t('cup.best', { best }) : '');
}

class CupOptions {
  @Int(BEST) bestRaces?: number;
}

export const cup: SeriesMethod<Ardf, CupOptions> = {
  id: 'cup',
  options: CupOptions,
  tables(series) {
    const lists = byCategory(series).map(({ title, contenders }) => ({
      title,
      entries: contenders.map(({ person: { name, club }, runs }) => ({
        name,
        club,
        results: runs.map((run) => {
          if (!run || run.status === 'OUT') return ABSENT;
          return isRanked(run) ? run : run.status;
        }),
      })),
    }));
    return cupTables(series, lists, { name: NAME, club: CLUB }, series.options.bestRaces);
  },
};

class TeamCupOptions {
  @Int(BEST) bestTeamRaces?: number;
}

export const teamCup: SeriesMethod<Ardf, TeamCupOptions> = {
  id: 'teamCup',
  options: TeamCupOptions,
  tables(series) {
    const placed = series.parts.flatMap(({ stage }, race) =>
      teamLists(stage).flatMap(({ category, rows }) =>
        rows.flatMap(({ item: team, place }) => (place ? [{ race, category, team }] : [])),
      ),
    );
    const lists = [...groupBy(placed, ({ category }) => category.toUpperCase()).values()].map(
      (all) => ({
        title: all[0].category,
        entries: [...groupBy(all, ({ team }) => fold(team.name)).values()].map((own) => ({
          name: own[0].team.name,
          club: own[0].team.name,
          results: series.parts.map((_, at) => own.find(({ race }) => race === at)?.team ?? ABSENT),
        })),
      }),
    );
    return cupTables(series, lists, { club: NAME }, series.options.bestTeamRaces);
  },
};
