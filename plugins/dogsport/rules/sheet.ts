// The boxes of a score sheet, and what each may hold.

import { error, refuse, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { Sheet } from '../fields';
import type { Start, Status } from '../fields';
import type { Official, Settings } from '../settings';
import { numberText, readTime, timeText } from './figures';
import { squeeze } from './teams';

export const TIME = 'time';
export const FAULTS = 'faults';

export const boxOf = (part: string, judge: number): string => `${part}.${judge}`;

/** Every judge who gives marks, from 0. */
export const judgesIn = ({ panel, judges }: Settings): number[] => [
  ...Array(Math.max(1, Math.min(panel, judges.length))).keys(),
];

export function judgesOfRun({ discipline, judges, panel }: Settings, run: number): Official[] {
  return discipline === 'hoopers' ? judges.slice(0, run).slice(-1) : judges.slice(0, panel);
}

/** In the order of entry: one judge's sheet after the other. */
export function boxesOf(settings: Settings): string[] {
  if (settings.discipline === 'hoopers') return [FAULTS];
  const judges = judgesIn(settings);
  if (settings.discipline === 'rally') return [...judges.map((at) => boxOf('points', at)), TIME];
  return judges.flatMap((at) => settings.exercises.map(({ exercise }) => boxOf(exercise, at)));
}

export const sheetOf = (start: Start | undefined): Sheet =>
  start?.result ?? (start?.partial as Sheet | null | undefined) ?? new Sheet();

export const isExcluded = ({ status, yellow, red }: Sheet): boolean =>
  status === 'dis' || yellow > 1 || red;

export const isBlank = ({ boxes, status, yellow, red, fouled }: Sheet): boolean =>
  Object.keys(boxes).length === 0 && !status && !yellow && !red && !fouled;

/** Fouling the ring stands in for the mark of the general impression. */
export const valueIn = (sheet: Sheet, box: string): number | undefined =>
  sheet.fouled && box.startsWith('impression.') ? 0 : sheet.boxes[box];

/** A missing time does not hold a result back. */
export const isFinished = (sheet: Sheet, settings: Settings): boolean =>
  sheet.status !== undefined ||
  isExcluded(sheet) ||
  boxesOf(settings).every((box) => box === TIME || valueIn(sheet, box) !== undefined);

const STATUS_WORDS: Readonly<Record<Status, readonly string[]>> = {
  dns: ['dns', 'na', 'abs'],
  dis: ['dis', 'disq', 'dq'],
  retired: ['ret', 'abb', 'abbr', 'ab'],
  unrated: ['nb', 'ob'],
};

export const statusIn = (text: string): Status | undefined =>
  (Object.keys(STATUS_WORDS) as Status[]).find((key) => STATUS_WORDS[key].includes(squeeze(text)));

export const statusText = (status: Status, { discipline }: Settings): string =>
  ({ dns: 'dns', dis: 'DIS', retired: 'ret', unrated: discipline === 'hoopers' ? 'o.B.' : 'nb' })[
    status
  ];

const DEDUCTIONS = /^(-\d+)+$/;

function valueProblem(box: string, value: unknown, settings: Settings): Problem | null {
  const text = String(value);
  if (typeof value !== 'number' || value < 0) return error('sheet.notNumber', { text });
  if (box === TIME) return Number.isInteger(value) ? null : error('sheet.notTime', { text });
  if (box === FAULTS)
    return value % 5 === 0 && value < 1000 ? null : error('sheet.notFaults', { text });
  if (settings.discipline === 'rally') {
    const fits = Number.isInteger(value) && value <= settings.maxPoints;
    return fits ? null : error('sheet.notPoints', { text, max: settings.maxPoints });
  }
  const isMark = value === 0 || (value >= 5 && value <= 10 && Number.isInteger(value * 2));
  return isMark ? null : error('sheet.notMark', { text });
}

/** Also `85` for the mark 8.5, `-1-3-5` for Rally deductions and `5+5` for Hoopers faults. */
export function readBox(box: string, text: string, settings: Settings): number {
  if (box === TIME) return readTime(text);
  const { discipline, maxPoints } = settings;
  const sum = (): number => text.split(/[-+]/).reduce((total, part) => total + Number(part), 0);
  let value: number;
  if (discipline === 'rally' && DEDUCTIONS.test(text)) {
    const tooMuch = text.split('-').find((part) => Number(part) > 10);
    if (tooMuch) refuse('sheet.deduction', { text: tooMuch });
    value = Math.max(0, maxPoints - sum());
  } else if (discipline === 'hoopers' && /^\d+(\+\d+)+$/.test(text)) value = sum();
  else if (discipline === 'obedience' && /^[5-9]5$/.test(text)) value = Number(text) / 10;
  else if (/^\d+([.,]\d+)?$/.test(text)) value = Number(text.replace(',', '.'));
  else refuse('sheet.notNumber', { text });
  const problem = valueProblem(box, value, settings);
  return problem ? refuse(problem.message.key, problem.message.params) : value;
}

export function boxText(sheet: Sheet, box: string, language: string): string {
  const value = sheet.boxes[box];
  if (value === undefined) return '';
  return box === TIME ? timeText(value, language) : numberText(value, language);
}

/** Errors, and doubts that the office may overrule. */
export function sheetProblems(sheet: Sheet, settings: Settings): Problem[] {
  const { boxes, status, yellow, red, fouled, reason } = sheet;
  const isObedience = settings.discipline === 'obedience';
  const values = Object.entries(boxes).flatMap(([box, v]) => valueProblem(box, v, settings) ?? []);
  const checks: [boolean, Problem][] = [
    [(yellow > 0 || red) && !(isObedience && settings.cards), error('sheet.noCards')],
    [fouled && !(isObedience && settings.fouling), error('sheet.noFouling')],
    [isObedience && status === 'dis' && !reason, error('sheet.needsReason')],
    [status === 'dns' && Object.keys(boxes).length > 0, warning('sheet.absentWithMarks')],
  ];
  return [...values, ...checks.flatMap(([holds, problem]) => (holds ? problem : []))];
}
