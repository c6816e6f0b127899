// From a sheet to points and a grade, exactly.

import { addExact, compareValues, fraction, matchIn, sum } from 'agon/sdk';
import type { Exact } from 'agon/sdk';
import type { Sheet, Stage, Status, Team } from '../fields';
import type { Grade, Settings } from '../settings';
import { boxOf, FAULTS, isBlank, isExcluded, isFinished, judgesIn } from './sheet';
import { sheetOf, statusText, TIME, valueIn } from './sheet';
import { timeLimit } from './teams';

export const GROUP_EXERCISES = ['dogs', 'sit', 'down', 'downRecall'];
export const TIE_EXERCISES = ['heel', 'recall', 'square'];

export interface Verdict {
  /** `open` has nothing on its sheet, and `running` has empty boxes. */
  readonly state: 'scored' | 'open' | 'running' | Status;
  /** So far, while it is running. In Hoopers, fault points. */
  readonly points: Exact | null;
  readonly time: number | null;
  /** A position in `gradesOf`; null unless it is scored. */
  readonly grade: number | null;
  /** The grade or the status, as printed. */
  readonly text: string;
  /** Good enough for a place. */
  readonly counts: boolean;
  readonly overTime: boolean;
  readonly sheet: Sheet;
}

/** Best first. In Hoopers fewer points are better. */
export const gradesOf = ({ grades, discipline }: Settings): Grade[] =>
  grades.toSorted((a, b) => (discipline === 'hoopers' ? a.from - b.from : b.from - a.from));

function gradeFor(points: Exact, settings: Settings): number {
  const reaches = ({ from }: Grade): boolean =>
    compareValues(points, fraction(Math.round(from * 100), 100)) >= 0;
  const grades = gradesOf(settings);
  if (settings.discipline === 'hoopers') return Math.max(0, grades.findLastIndex(reaches));
  const at = grades.findIndex(reaches);
  return at < 0 ? grades.length - 1 : at;
}

/** The judges' marks of one exercise, added in half points; null while one is missing. */
function halves(sheet: Sheet, settings: Settings, exercise: string): number | null {
  const marks = judgesIn(settings).map((judge) => valueIn(sheet, boxOf(exercise, judge)));
  return marks.includes(undefined) ? null : 2 * sum(marks.map(Number));
}

/** The judges' mean, unrounded, times a coefficient. */
export function meanMark(
  sheet: Sheet,
  settings: Settings,
  exercise: string,
  times = 1,
): Exact | null {
  const added = halves(sheet, settings, exercise);
  return added === null ? null : fraction(added * times, 2 * judgesIn(settings).length);
}

export function exercisePoints(sheet: Sheet, settings: Settings, only?: readonly string[]): Exact {
  const parts = 2 * judgesIn(settings).length;
  const total = sum(
    settings.exercises
      .filter(({ exercise }) => only?.includes(exercise) ?? true)
      .map((each) => (halves(sheet, settings, each.exercise) ?? 0) * each.coefficient),
  );
  return fraction(
    Math.max(0, total - (only ? 0 : sheet.yellow * settings.yellowCost * parts)),
    parts,
  );
}

/** While a sheet is typed, each exercise counts with the judges who have marked it. */
export function pointsSoFar(sheet: Sheet, settings: Settings): Exact {
  return settings.exercises
    .map(({ exercise, coefficient }) => {
      const marks = judgesIn(settings).flatMap(
        (judge) => valueIn(sheet, boxOf(exercise, judge)) ?? [],
      );
      return fraction(2 * sum(marks) * coefficient, 2 * (marks.length || 1));
    })
    .reduce(addExact, 0);
}

/** What is shown and ranked, and what the grade comes from: a panel's mean, even in a sum. */
function scoreOf(sheet: Sheet, settings: Settings): { shown: Exact; graded: Exact } | null {
  if (settings.discipline === 'rally') {
    const given = judgesIn(settings).map((judge) => sheet.boxes[boxOf('points', judge)]);
    if (given.includes(undefined)) return null;
    const total = sum(given.map(Number));
    const mean = fraction(total, given.length);
    return { shown: settings.panelScore === 'sum' ? total : mean, graded: mean };
  }
  if (Object.keys(sheet.boxes).length === 0) return null;
  const points =
    settings.discipline === 'hoopers'
      ? (sheet.boxes[FAULTS] ?? 0)
      : exercisePoints(sheet, settings);
  return { shown: points, graded: points };
}

function judge(stage: Stage, team: Team, run: number): Verdict {
  const { settings } = stage;
  const sheet = sheetOf(matchIn(stage, team.id, run));
  const score = scoreOf(sheet, settings);
  const time = sheet.boxes[TIME] ?? null;
  const overTime = (time ?? 0) > (timeLimit(stage, team) ?? Infinity);
  const base = { sheet, time, overTime, points: score?.shown ?? null, grade: null, counts: false };
  const ended = (state: Status, more: Partial<Verdict> = {}): Verdict => ({
    ...base,
    state,
    text: statusText(state, settings),
    ...more,
  });
  if (isExcluded(sheet) || team.status === 'disqualified')
    return ended('dis', { points: settings.discipline === 'obedience' ? 0 : null, time: null });
  if (sheet.status === 'dns') return ended('dns', { points: null, time: null });
  if (sheet.status) return ended(sheet.status);
  if (isBlank(sheet)) return { ...base, state: 'open', text: '' };
  if (!score || !isFinished(sheet, settings)) return { ...base, state: 'running', text: '…' };
  if (overTime && settings.overTimeFails) return ended('unrated');
  const grades = gradesOf(settings);
  const grade = gradeFor(score.graded, settings);
  const counts = settings.lowestPlaced || grade < grades.length - 1;
  const faults = settings.discipline === 'hoopers' && counts ? sheet.boxes[FAULTS] : '';
  return { ...base, state: 'scored', grade, counts, text: `${grades[grade].name}${faults}` };
}

export const verdictOf = (stage: Stage, team: Team, run = 1): Verdict =>
  stage.memoOf(team.id, `verdict ${run}`, () => judge(stage, team, run));

export const runsIn = ({ settings }: Stage): number[] =>
  settings.discipline === 'hoopers' ? [1, 2, 3].slice(0, settings.runs) : [1];

export const verdictsOf = (stage: Stage, team: Team): Verdict[] =>
  runsIn(stage).map((run) => verdictOf(stage, team, run));

export const isOver = ({ state }: Verdict): boolean => state !== 'open' && state !== 'running';

export const hasStarted = (stage: Stage, team: Team): boolean =>
  verdictsOf(stage, team).some(({ state }) => state !== 'open' && state !== 'dns');

/** The Swiss training badge (AKZ): one of the two best grades, and every exercise passed. */
export function earnsBadge(stage: Stage, team: Team): boolean {
  const { settings } = stage;
  const { grade, sheet } = verdictOf(stage, team);
  const passed = ({ exercise }: { exercise: string }): boolean =>
    compareValues(
      meanMark(sheet, settings, exercise) ?? 0,
      fraction(Math.round(settings.passMark * 100), 100),
    ) >= 0;
  return settings.badges && grade !== null && grade <= 1 && settings.exercises.every(passed);
}
