// The ranking of a class, and rankings of a part of it.

import { addExact, fold, fraction, message, toNumber } from 'agon/sdk';
import type { Exact, OwnCriterion, Ranking, RankingContext, StandingRow, Value } from 'agon/sdk';
import type { DogSport, Stage, Status, Team } from './fields';
import type { ExtraRanking } from './records';
import { numberText, pointsText, timeText } from './rules/figures';
import { judgesIn, statusText } from './rules/sheet';
import { isStarter, isYouth, runningOrder } from './rules/teams';
import { exercisePoints, gradesOf, isOver, meanMark, runsIn } from './rules/verdict';
import { TIE_EXERCISES, verdictOf } from './rules/verdict';
import type { Verdict } from './rules/verdict';

type Criterion = OwnCriterion<DogSport>;
export type Row = StandingRow<DogSport>;

/** Below every grade, from the top. */
const UNGRADED = ['unrated', 'retired', 'dis', 'dns', 'running', 'open'] as const;
const NO_TIME = 10 ** 9;
const NO_POINTS = -1;

function ungradedText(stage: Stage, value: Value): string {
  const state = UNGRADED[-1 - Number(value)];
  if (state === 'open' || state === 'running') return state === 'open' ? '' : '…';
  return statusText(state, stage.settings);
}

const ungraded = (state: Verdict['state']): number => -1 - UNGRADED.indexOf(state as Status);

/** Rally points of one judge are whole. */
export function scoreText(stage: Stage, points: Exact | null, language: string): string {
  const { settings } = stage;
  const isMean = judgesIn(settings).length > 1 && settings.panelScore === 'mean';
  if (points === null) return '';
  const hasDecimals =
    settings.discipline === 'obedience' || (settings.discipline === 'rally' && isMean);
  return hasDecimals ? pointsText(points, language) : String(toNumber(points));
}

function singleRun(stage: Stage): Criterion[] {
  const { settings } = stage;
  const { language } = stage.event;
  const grades = gradesOf(settings);
  const of = (team: Team): Verdict => verdictOf(stage, team);
  const grade: Criterion = {
    id: 'grade',
    value: (team) =>
      of(team).grade === null ? ungraded(of(team).state) : grades.length - of(team).grade!,
    display: (value) => grades[grades.length - Number(value)]?.name ?? ungradedText(stage, value),
  };
  const points: Criterion = {
    id: 'points',
    value: (team) => (isOver(of(team)) ? of(team).points : null) ?? NO_POINTS,
    display: (value) => (value === NO_POINTS ? '' : scoreText(stage, value as Exact, language)),
    working: (team) =>
      settings.exercises.map(({ exercise, coefficient }) => ({
        text: message(`field.exercise.options.${exercise}`),
        value: meanMark(of(team).sheet, settings, exercise, coefficient) ?? '',
      })),
  };
  const unit = settings.timing === 'seconds' ? 100 : 1;
  const time: Criterion = {
    id: 'time',
    lowerIsBetter: true,
    value: (team) => Math.floor((of(team).time ?? NO_TIME) / unit) * unit,
    display: (value) =>
      value === NO_TIME
        ? ''
        : timeText(Number(value), language).slice(0, unit > 1 ? -3 : undefined),
  };
  const tie: Criterion = {
    id: 'tieSum',
    value: (team) =>
      of(team).counts ? exercisePoints(of(team).sheet, settings, TIE_EXERCISES) : NO_POINTS,
    display: points.display,
  };
  if (settings.discipline === 'rally') return [grade, points, time];
  return settings.tieExercises ? [grade, points, tie] : [grade, points];
}

/** The runs that the whole class has behind it; while there is none, the first. */
export function countedRuns(stage: Stage, upTo: number): number[] {
  return stage.memo(`counted ${upTo}`, () => {
    const complete = runsIn(stage).filter(
      (run) =>
        run <= upTo && runningOrder(stage).every((team) => isOver(verdictOf(stage, team, run))),
    );
    return complete.length > 0 ? complete : [1];
  });
}

function hoopersRuns({ stage, round }: RankingContext<DogSport>, team: Team): Verdict[] {
  return countedRuns(stage, round).map((run) => verdictOf(stage, team, run));
}

/** How many runs are graded, or below zero why the team has no place. */
function hoopersStanding(runs: readonly Verdict[]): number {
  if (runs.some(({ state }) => state === 'dis')) return ungraded('dis');
  if (runs.every(({ state }) => state === 'dns')) return ungraded('dns');
  if (!runs.some(isOver)) return ungraded('open');
  return runs.filter(({ counts }) => counts).length || ungraded('unrated');
}

function combined(context: RankingContext<DogSport>): Criterion[] {
  const { stage } = context;
  const { substitutes, unratedPoints, absentPoints, bestRunDecides, useFactor } = stage.settings;
  const runs = (team: Team): Verdict[] => hoopersRuns(context, team);
  const graded = (team: Team): number[] =>
    runs(team).flatMap(({ counts, points }) => (counts ? Number(points) : []));
  const worth = ({ counts, points, state }: Verdict): Exact => {
    if (counts || !substitutes) return counts ? points! : 0;
    return state === 'dns' ? absentPoints : unratedPoints;
  };
  const criteria: (Criterion | false)[] = [
    {
      id: substitutes ? 'rated' : 'gradedRuns',
      value: (team) => Math.min(hoopersStanding(runs(team)), substitutes ? 1 : Infinity),
      display: (value) =>
        Number(value) < 0 ? ungradedText(stage, value) : substitutes ? '✓' : String(value),
    },
    !substitutes && {
      id: 'missedRuns',
      lowerIsBetter: true,
      value: (team) => runs(team).filter(({ state }) => state === 'dns').length,
    },
    {
      id: 'faults',
      lowerIsBetter: true,
      value: (team) =>
        hoopersStanding(runs(team)) > 0 ? runs(team).map(worth).reduce(addExact, 0) : NO_POINTS,
      display: (value) => (value === NO_POINTS ? '' : String(value)),
    },
    bestRunDecides && {
      id: 'bestRuns',
      lowerIsBetter: true,
      value: (team) => graded(team).sort((a, b) => a - b),
    },
    useFactor && {
      id: 'factor',
      value: ({ fields }) => fraction(Math.round((fields.factor ?? 0) * 100), 100),
      display: (value) => numberText(Number(toNumber(value)), stage.event.language),
    },
  ];
  return criteria.filter((criterion) => criterion !== false);
}

/** What a team is ranked within; empty for the class as a whole. */
export function divisionOf(stage: Stage, team: Team): string {
  const { youthApart, countriesApart, smallUpTo, discipline } = stage.settings;
  const { country, shoulder = Infinity } = team.player.fields;
  return [
    countriesApart && country.toUpperCase(),
    discipline === 'hoopers' && smallUpTo > 0 && (shoulder <= smallUpTo ? 'Small' : 'Large'),
    youthApart && isYouth(stage, team) && 'U18',
  ]
    .filter(Boolean)
    .join(' ');
}

const isHoopers = ({ settings }: Stage): boolean => settings.discipline === 'hoopers';

export const classRanking: Ranking<DogSport> = {
  id: 'class',
  criteria: (context) =>
    (isHoopers(context.stage) ? combined(context) : singleRun(context.stage)).map((criterion) => ({
      ...criterion,
      summable: criterion.id === 'points',
    })),
  includes: (team, { stage }) =>
    stage.rounds.length > 0 ? stage.matchesOf(team.id).length > 0 : isStarter(team),
  within: (team, { stage }) => divisionOf(stage, team),
  placed: (team, context) =>
    isHoopers(context.stage)
      ? hoopersStanding(hoopersRuns(context, team)) > 0
      : verdictOf(context.stage, team).counts,
  dense: ({ stage }) => stage.settings.tieNumbering === 'dense',
  fixedPlace: ({ fields }) => fields.fixedPlace,
  listOrder: (first, second) => (first.number ?? 0) - (second.number ?? 0),
  columns: ({ stage }) =>
    (isHoopers(stage) ? runsIn(stage) : []).map((run) => ({
      id: `run${run}`,
      label: message('round.name', { round: run }),
      align: 'centre',
      text: ({ entrant }) => verdictOf(stage, entrant, run).text,
    })),
};

export const rowsOf = (stage: Stage): readonly Row[] => stage.standings(classRanking).rows;

export const rowOf = (stage: Stage, { id }: Team): Row | undefined =>
  stage.memo('rows', () => new Map(rowsOf(stage).map((row) => [row.entrant.id, row]))).get(id);

/** The class's own order, run-offs included, numbered from 1 among those whom the filter takes. */
export function extraRows(stage: Stage, { filter, value }: ExtraRanking): Row[] {
  const takes = ({ club, player, fields }: Team): boolean =>
    filter === 'ticked'
      ? fields.extra
      : fold(filter === 'club' ? club : player.fields[filter]) === fold(value);
  const rows = rowsOf(stage).filter(({ entrant }) => takes(entrant));
  return rows.map((row) => {
    const better = rows
      .filter(
        ({ within, place }) => within === row.within && (place ?? Infinity) < (row.place ?? 0),
      )
      .map(({ place }) => place);
    const ahead = stage.settings.tieNumbering === 'dense' ? new Set(better).size : better.length;
    return { ...row, place: row.place && ahead + 1 };
  });
}
