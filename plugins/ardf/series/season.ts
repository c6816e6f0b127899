// The DARC's season ranking (Rangliste).

import { compareNames, fold, Int, sum } from 'agon/sdk';
import type { SeriesMethod } from 'agon/sdk';
import { CLUB, columnsOf, NAME, RIGHT } from '../documents/columns';
import type { Ardf, Runner, Stage } from '../fields';
import { placeOf, withPlaces } from '../race/places';
import { pointsOf } from '../race/points';
import { isHelper } from '../race/race';
import { byCategory, isHeld, raceCells, raceColumns, withLegend } from './races';
import type { Contender, Series } from './races';

class SeasonOptions {
  @Int({ min: 1, max: 200 }) seasonRaces = 9;
  @Int({ min: 0, max: 199 }) seasonDropped = 3;
}

interface RaceResult {
  readonly points: number;
  readonly place: number | null;
  readonly text: string;
  /** Neither counted nor dropped: struck out, or not yet held. */
  readonly isVoid: boolean;
}

/** Helpers are in no ranking, so that the series does not know them: they are found by name. */
function helperNamed(stage: Stage, name: string): Runner | undefined {
  const helpers = stage.memo('helpers', () => stage.entrants.filter(isHelper));
  return helpers.find((helper) => fold(helper.name) === fold(name));
}

function resultsOf({ parts }: Series, { person, runs }: Contender): RaceResult[] {
  const marks = parts.map(
    ({ stage }, at) =>
      helperNamed(stage, person.name)?.fields.seasonMark ??
      person.rows[at]?.entrant.fields.seasonMark,
  );
  const scores = runs.map((run, at) => (run && !marks[at] ? pointsOf(parts[at].stage, run) : 0));
  const [best = 0, second = 0] = scores.toSorted((a, b) => b - a);
  return parts.map(({ stage }, at) => {
    const [run, nothing] = [runs[at], { points: 0, place: null, isVoid: false }];
    if (!isHeld(stage)) return { ...nothing, text: '', isVoid: true };
    if (marks[at] === 'struck') return { ...nothing, text: '%', isVoid: true };
    if (marks[at] === 'organiser') {
      const points = Math.round((best + second) / 2);
      return { ...nothing, points, text: `AP ${points}` };
    }
    if (!run) return { ...nothing, text: '–' };
    return { ...nothing, points: scores[at], place: placeOf(stage, run), text: `${scores[at]}` };
  });
}

/** Of equal points the worse place goes first, which helps in a tie. One result always counts. */
function worstOf(results: readonly RaceResult[], count: number): RaceResult[] {
  const worstFirst = results
    .filter(({ isVoid }) => !isVoid)
    .sort((a, b) => a.points - b.points || (b.place ?? 0) - (a.place ?? 0));
  return worstFirst.slice(0, Math.min(count, worstFirst.length - 1));
}

export const season: SeriesMethod<Ardf, SeasonOptions> = {
  id: 'darcSeason',
  options: SeasonOptions,
  tables(series) {
    const { t, parts, options } = series;
    const held = parts.filter(({ stage }) => isHeld(stage)).length;
    const drops = held >= options.seasonRaces ? options.seasonDropped : 0;
    const strong = { ...RIGHT, strong: true };
    const columns = [
      ...columnsOf(t, { place: strong, name: NAME, club: CLUB }),
      ...raceColumns(series),
      ...columnsOf(t, { total: strong, placeSum: RIGHT }),
    ];
    const tables = byCategory(series).map(({ title, contenders }) => {
      const totals = contenders.map((contender) => {
        const results = resultsOf(series, contender);
        const dropped = worstOf(results, drops);
        const counted = results.filter((result) => !dropped.includes(result));
        return {
          name: contender.person.name,
          club: contender.person.club,
          ...raceCells(results.map((own) => ({ ...own, dropped: dropped.includes(own) }))),
          total: sum(counted.map(({ points }) => points)),
          placeSum: sum(counted.map(({ place }) => place ?? 0)),
        };
      });
      totals.sort(
        (a, b) => b.total - a.total || a.placeSum - b.placeSum || compareNames(a.name, b.name),
      );
      const scores = totals.map((row) => ({ row, count: row.total, time: row.placeSum }));
      const rows = withPlaces(scores, ({ count }) => count > 0).map(({ item, place }) => ({
        ...item.row,
        place: place ?? '–',
      }));
      return { title, columns, rows };
    });
    return withLegend(
      series,
      tables,
      t('season.held', { held, races: options.seasonRaces, dropped: options.seasonDropped }),
      t('season.marks'),
    );
  },
};
