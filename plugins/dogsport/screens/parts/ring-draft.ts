// A sheet as a phone in the ring fills it in, and what is sent of it.

import type { OutcomeInput } from '../../commands/marks';
import type { RingPart, RingView } from '../../views/ring';

export interface Draft {
  /** By part: its mark, or what has been deducted for it. */
  readonly values: Readonly<Partial<Record<string, number>>>;
  readonly time: string;
  readonly outcome: Partial<OutcomeInput>;
}

export const BLANK: Draft = { values: {}, time: '', outcome: {} };

/** A mark replaces the one before; deductions and faults add up. Null clears the part. */
export function pressed(draft: Draft, part: RingPart, key: number | null): Draft {
  const before = part.coefficient ? 0 : (draft.values[part.id] ?? 0);
  const value = key === null ? undefined : Math.min(part.most ?? Infinity, before + key);
  return { ...draft, values: { ...draft.values, [part.id]: value } };
}

export function totalOf({ parts, discipline, maxPoints }: RingView, { values }: Draft): number {
  const sum = parts.reduce(
    (all, { id, coefficient = 1 }) => all + coefficient * (values[id] ?? 0),
    0,
  );
  return discipline === 'rally' ? Math.max(0, maxPoints - sum) : sum;
}

function boxesIn(view: RingView, draft: Draft): { box: string; text: string }[] {
  const { parts, timeBox, discipline } = view;
  const { values, time, outcome } = draft;
  if (outcome.status === 'dns' || (outcome.status && discipline !== 'obedience')) return [];
  if (discipline === 'obedience')
    return parts.flatMap(({ id, box }) =>
      values[id] === undefined ? [] : { box, text: String(values[id]) },
    );
  const total = { box: parts[0].box, text: String(totalOf(view, draft)) };
  return timeBox && time.trim() ? [total, { box: timeBox, text: time.trim() }] : [total];
}

/** The input of the command `sendSheet`, but for the team. */
export function sentOf(view: RingView, draft: Draft): object {
  const { run, judge, parts, discipline } = view;
  const detail = (discipline === 'rally' ? parts : [])
    .flatMap(({ id }) => (draft.values[id] ? `${id}: −${draft.values[id]}` : []))
    .join(', ');
  return { run, judge, detail, boxes: boxesIn(view, draft), outcome: draft.outcome };
}
