// A runner and a run as the screens and the ticket show them.

import type { Translate } from 'agon/sdk';
import type { Stage } from '../fields';
import { clockText, durationText } from '../race/clock';
import type { Status } from '../race/evaluation';
import { finalFrom, placeOf } from '../race/places';
import type { Run } from '../race/runs';
import { routeText } from '../race/visits';

export interface RunnerLine {
  readonly id: number;
  readonly bib: number | null;
  readonly name: string;
  readonly club: string;
  readonly category: string;
  readonly card: number | null;
  readonly mark?: string;
}

export interface Leg {
  readonly label: string;
  readonly clock: string;
  readonly leg: string;
  readonly total: string;
}

export interface RunView extends RunnerLine {
  readonly status: Status;
  readonly statusText: string;
  readonly place: number | null;
  readonly count: number;
  readonly time: string;
  readonly route: string;
  readonly flags: readonly string[];
  readonly loanDue: boolean;
}

export interface RunDetail extends RunView {
  readonly legs: readonly Leg[];
  /** In seconds of the race's day. */
  readonly finalFrom: number | null;
}

export function runnerLine({ entrant, name, course }: Run): RunnerLine {
  const { id, number: bib, club, fields } = entrant;
  const { card = null, mark } = fields;
  return { id, bib, name, club, category: course.category.name, card, mark };
}

/** A bonus is marked `+` and a penalty `-`. */
export function timeText({ time, bonus }: Run, style?: string): string {
  return time === null ? '' : durationText(time, style) + ['-', '', '+'][Math.sign(bonus) + 1];
}

export function runView(stage: Stage, run: Run, t: Translate): RunView {
  const { loan, loanReturned } = run.entrant.fields;
  return {
    ...runnerLine(run),
    status: run.status,
    statusText: t(`status.${run.status === 'OK' && !run.competes ? 'AK' : run.status}`),
    place: placeOf(stage, run),
    count: run.count,
    time: timeText(run),
    route: routeText(run.route, run.finish !== null),
    flags: run.flags.map((flag) => t(`flag.${flag}`)),
    loanDue: loan && !loanReturned,
  };
}

export function legsOf({ start, finish, route }: Run, t: Translate): Leg[] {
  const since = (from: number | null, at: number | null): string =>
    from === null || at === null ? '' : durationText(at - from);
  let previous = start;
  const stops = [...route, { mark: '', label: t('run.finish'), at: finish }];
  const legs = stops.map(({ mark, label, at }) => {
    const leg = mark === '+' ? '' : since(previous, at);
    if (leg) previous = at;
    return { label: mark + label, clock: clockText(at), leg, total: since(start, at) };
  });
  return [{ label: t('run.start'), clock: clockText(start), leg: '', total: '' }, ...legs];
}

export function runDetail(stage: Stage, run: Run, t: Translate): RunDetail {
  const view = runView(stage, run, t);
  const final = view.place === null ? null : finalFrom(stage, run);
  return { ...view, legs: legsOf(run, t), finalFrom: final };
}
