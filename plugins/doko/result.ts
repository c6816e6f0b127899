// A table's result: one total for each seat. Every deal moves points, so the totals add up to zero.

import { error, Int, List, refuse, Str, sum } from 'agon/sdk';
import type { MatchContext, Problem, Scoring } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Doko } from './fields';
import { MOST_POINTS, readPoints } from './points';

export class TableResult {
  @List(Int({ min: -MOST_POINTS, max: MOST_POINTS }), { min: 4, max: 5 }) points!: number[];
  /** Why a sum other than zero stands. */
  @Str({ optional: true }) reason?: string;
}

/** `+30 -10 -25 +5`, and after a `!` the reason for a sum other than zero. */
function parse(typed: string, { match }: MatchContext<Doko>): TableResult {
  const [figures, ...rest] = typed.split('!');
  const reason = rest.join('!').trim();
  const points = (figures.match(/[^\s;/]+/g) ?? []).map(
    (text) => readPoints(text) ?? refuse('result.unreadable', { text, max: MOST_POINTS }),
  );
  const seats = match.sides.length;
  if (points.length !== seats) refuse('result.seatCount', { seats, found: points.length });
  return reason && sum(points) !== 0 ? { points, reason } : { points };
}

function check(
  { points, reason }: TableResult,
  { match, settings }: MatchContext<Doko>,
): Problem[] {
  const seats = match.sides.length;
  if (points.length !== seats) return [error('result.seatCount', { seats, found: points.length })];
  const isOff = settings.zeroSum && sum(points) !== 0 && !reason;
  return isOff ? [error('result.notZero', { sum: signed(sum(points)) })] : [];
}

export const scoring: Scoring<Doko> = {
  parse,
  format: ({ points, reason }) => points.map(signed).join(' ') + (reason ? ` ! ${reason}` : ''),
  check,
  outcomes: ({ points }) => points.map(() => null),
  random(random, { match }) {
    const points = match.sides.slice(1).map(() => random.int(-25, 25) + random.int(-15, 15));
    return { points: random.shuffle([...points, 0 - sum(points)]) };
  },
  keys: ['-', ' '],
};
