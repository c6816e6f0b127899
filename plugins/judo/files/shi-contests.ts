// The result in a row of JudoShiai's contests. Its `blue` is the first-listed judoka, and so our white.

import { NOTHING, opponentOf, SCORES } from '../contest/score';
import type { Method, Side, Tally } from '../contest/score';
import type { Bout } from '../fields';
import type { Row } from './shi-rows';

export const COLUMNS = ['blue', 'white'];
const NO_WINNER = 11;
const GOLDEN_SCORE = 0x100;

export const pointsIn = (row: Row): number[] =>
  COLUMNS.map((column) => row.number(`${column}_points`));

export function tallyOf(score: number): Tally {
  return {
    ippon: (score >> 16) & 15,
    wazaAri: (score >> 12) & 15,
    yuko: (score >> 8) & 15,
    shido: score & 7,
    ...(score & 8 ? { forfeit: 'hansoku' } : {}),
  };
}

const METHOD_BY_POINTS: Readonly<Partial<Record<number, Method>>> = {
  10: 'ippon',
  7: 'wazaAri',
  5: 'yuko',
};

/** The points are codes that name the winner. A result may have them and no score. */
export function boutOf(row: Row, isInPool: boolean): Bout | undefined {
  const points = pointsIn(row);
  if (points.every((code) => code === 0)) return undefined;
  const sides = COLUMNS.map((column) => tallyOf(row.number(`${column}_score`)));
  const isPenalised = ({ forfeit, shido }: Tally): boolean => !!forfeit || shido >= 3;
  const base = {
    sides,
    golden: !!(row.number('legend') & GOLDEN_SCORE),
    seconds: row.number('time'),
  };
  if (points.every((code) => code === NO_WINNER))
    return { ...base, method: isInPool && !sides.every(isPenalised) ? 'draw' : 'doubleLoss' };
  const winner: Side = points[0] > points[1] ? 0 : 1;
  const [won, lost] = [sides[winner], sides[opponentOf(winner)]];
  const method =
    SCORES.find((score) => won[score] > lost[score]) ??
    METHOD_BY_POINTS[points[winner]] ??
    'hantei';
  const score = SCORES.find((each) => each === method);
  if (score && won[score] === 0) sides[winner] = { ...NOTHING, ...won, [score]: 1 };
  return { ...base, winner, method: method === 'ippon' && isPenalised(lost) ? 'hansoku' : method };
}
