// A ride's figures as the columns of a list. Time penalties stand apart (FEI 2026, art. 217.1.2).

import type { TableColumn, Translate } from 'agon/sdk';
import { totalText } from '../rules/ride';
import type { Leg, Verdict } from '../rules/ride';
import { pointsText, secondsText } from '../rules/time';

export type Figures = Readonly<Record<'jumping' | 'late' | 'total' | 'time' | 'reason', string>>;

const NONE: Figures = { jumping: '', late: '', total: '', time: '', reason: '' };

export function figuresOf(verdict: Verdict | undefined, leg: Leg, t: Translate): Figures {
  if (!verdict) return NONE;
  const { status, reason, time, jumping, timePenalties, total } = verdict;
  if (status)
    return { ...NONE, total: status, reason: reason ? t(`field.ground.options.${reason}`) : '' };
  return {
    jumping: pointsText(jumping),
    late: leg.table === 'C' ? '' : pointsText(timePenalties),
    total: totalText(total, leg),
    time: time === null ? '' : secondsText(time),
    reason: '',
  };
}

const HEADS: Record<Leg['table'], Partial<Record<keyof Figures, string>>> = {
  A: { jumping: 'jumping', late: 'late', total: 'total', time: 'time' },
  C: { time: 'time', jumping: 'added', total: 'score' },
  points: { jumping: 'won', late: 'late', total: 'points', time: 'time' },
};

/** Each id ends in the round's number. `title` stands above the first of them. */
export function figureColumns({ table, round }: Leg, t: Translate, title?: string): TableColumn[] {
  return Object.entries(HEADS[table]).map(([id, head], at) => ({
    id: `${id}${round}`,
    label: `${title && at === 0 ? `${title}: ` : ''}${t(`head.${head}`)}`,
    align: 'right',
    strong: id === 'total',
  }));
}

export const figureCells = (figures: Figures, { round }: Leg): Record<string, string> =>
  Object.fromEntries(Object.entries(figures).map(([id, text]) => [`${id}${round}`, text]));

export const money = (cents: number, language: string): string =>
  cents > 0 ? (cents / 100).toLocaleString(language, { minimumFractionDigits: 2 }) : '';
