// Result lists of runners and of teams.

import { Choice, Flag, fold, Str } from 'agon/sdk';
import type { DocumentTable, TableDocument, Translate } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { clockText, durationText } from '../race/clock';
import { listsOf, placeRuns } from '../race/places';
import type { Placed } from '../race/places';
import { diplomaPoints, helperPoints, pointsIn } from '../race/points';
import { isHelper, raceOf } from '../race/race';
import { routeLength, visitedBy } from '../race/routes';
import { runsOf } from '../race/runs';
import { teamLists } from '../race/teams';
import { routeText } from '../race/visits';
import { timeText } from '../views/runners';
import {
  CLUB,
  columnsOf,
  courseTitle,
  headed,
  NAME,
  OPTIONAL,
  RIGHT,
  runnerCells,
} from './columns';
import type { Row } from './columns';

class TimeOptions {
  @Choice(['minutes', 'hours']) timeStyle = 'minutes';
}

class ResultOptions extends TimeOptions {
  @Flag() asOne = false;
  @Flag() withGuests = false;
  @Str() onlyTag = '';
  @Str() onlyClub = '';
}

const PODIUM = 3;

/** The cells of one ranked list, points included. */
export function resultRows(stage: Stage, placed: readonly Placed[], style?: string): Row[] {
  const { level } = stage.settings;
  const points = pointsIn(stage, placed);
  const [winner] = points.keys();
  const best = { count: winner?.count, time: winner?.time ?? 0 };
  const starters = placed.filter(({ item }) => item.status !== 'DNS').length;
  return placed.map(({ item: run, place }) => {
    const { entrant, status, finish, time, count } = run;
    const gap = place && count === best.count ? (time ?? 0) - best.time : 0;
    return {
      ...runnerCells(entrant),
      place: place ?? (status === 'OUT' ? '…' : status.replace('OK', 'aK')),
      time: timeText(run, style),
      count: finish === null && count === 0 ? '' : count,
      gap: gap ? `+${durationText(gap, style)}` : '',
      percent: gap && best.time ? `+${Math.round((100 * gap) / best.time)} %` : '',
      start: clockText(run.start),
      finish: clockText(finish),
      route: routeText(run.route, finish !== null),
      length: finish === null ? null : routeLength(raceOf(stage), visitedBy(run)),
      bonus: run.bonus ? durationText(run.bonus) : '',
      points: points.get(run) ?? 0,
      diploma:
        status === 'DNS' ? 0 : diplomaPoints(level, place, starters, entrant.player.fields.master),
    };
  });
}

function statusNotes(placed: readonly Placed[], t: Translate): string[] {
  const statuses = new Set(
    placed.map(({ item }) => item.status).filter((status) => status !== 'OK'),
  );
  const legend = [...statuses].map(
    (status) => `${status.replace('OUT', '…')} ${t(`status.${status}`)}`,
  );
  return legend.length > 0 ? [legend.join(' · ')] : [];
}

function helperTable(stage: Stage, t: Translate): DocumentTable[] {
  const rows = stage.entrants.filter(isHelper).map((helper) => {
    const organises = helper.fields.category.toUpperCase() === 'ORG';
    const diploma = helperPoints(stage.settings.level, organises, helper.player.fields.master);
    return { ...runnerCells(helper), diploma };
  });
  const columns = columnsOf(t, { name: NAME, club: CLUB, callSign: {}, diploma: OPTIONAL });
  return rows.length > 0 ? [{ title: t('list.helpers'), columns, rows }] : [];
}

export const results: TableDocument<Ardf, ResultOptions> = {
  id: 'results',
  scope: 'stage',
  public: 'results',
  options: ResultOptions,
  tables({ stage, options, t }) {
    const { asOne, withGuests, onlyTag, onlyClub, timeStyle } = options;
    const runs = runsOf(stage)
      .filter(({ competes }) => competes || withGuests)
      .filter(({ entrant }) => !onlyTag || fold(entrant.fields.tag) === fold(onlyTag));
    const lists =
      asOne || runs.length === 0
        ? [{ title: t('ranking.open'), rows: placeRuns(runs) }]
        : listsOf(runs).map(({ course, rows }) => ({
            title: courseTitle(course, rows.length, t),
            rows,
          }));
    const columns = columnsOf(t, {
      place: { ...RIGHT, strong: true },
      name: NAME,
      club: CLUB,
      category: { optional: !asOne },
      callSign: { optional: runs.every(({ entrant }) => !entrant.player.fields.callSign) },
      birthYear: OPTIONAL,
      count: { ...RIGHT, strong: true },
      time: { ...RIGHT, strong: true },
      gap: OPTIONAL,
      percent: OPTIONAL,
      start: OPTIONAL,
      finish: OPTIONAL,
      route: { optional: true },
      length: OPTIONAL,
      bonus: OPTIONAL,
      points: OPTIONAL,
      diploma: OPTIONAL,
      bib: RIGHT,
      card: OPTIONAL,
    });
    const isShown = ({ item, place }: Placed): boolean =>
      !onlyClub || (place ?? Infinity) <= PODIUM || fold(item.entrant.club) === fold(onlyClub);
    const tables = lists.map(({ title, rows }) => {
      const isOpen = rows.some(({ item }) => item.status === 'OUT' || item.status === 'ERR');
      return {
        title: isOpen ? `${title} · ${t('list.provisional')}` : title,
        columns,
        rows: resultRows(stage, rows, timeStyle).filter((_, at) => isShown(rows[at])),
        notes: statusNotes(rows.filter(isShown), t),
      };
    });
    return headed(stage, [...tables, ...helperTable(stage, t)]);
  },
};

export function teamTables(stage: Stage, t: Translate, timeStyle?: string): DocumentTable[] {
  const columns = columnsOf(t, {
    place: { ...RIGHT, strong: true },
    club: { grow: 2, strong: true },
    totalCount: { ...RIGHT, strong: true },
    totalTime: { ...RIGHT, strong: true },
    name: { grow: 3 },
    category: { optional: !stage.settings.mixedTeams },
    count: RIGHT,
    time: RIGHT,
  });
  const tables = teamLists(stage).map(({ category, rows }) => ({
    title: category || undefined,
    columns,
    rows: rows.flatMap(({ item: team, place }) =>
      team.counting.map((run, at) => ({
        name: run.entrant.name,
        category: run.course.category.name,
        count: run.count,
        time: timeText(run, timeStyle),
        ...(at === 0 && {
          place: place ?? '–',
          club: team.name,
          totalCount: team.count,
          totalTime: durationText(team.time, timeStyle),
        }),
      })),
    ),
  }));
  const filled = tables.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : [{ columns, rows: [] }];
}

export const teams: TableDocument<Ardf, TimeOptions> = {
  id: 'teams',
  scope: 'stage',
  public: 'results',
  options: TimeOptions,
  tables: ({ stage, options, t }) => headed(stage, teamTables(stage, t, options.timeStyle)),
};
