// The scoreboard's marks, kept as observations.

import { Choice, Flag, Int, message } from 'agon/sdk';
import type { Message, OperatorConsole } from 'agon/sdk';
import type { Category, Contest } from '../fields';
import { MARK_TYPES } from './board';
import type { Mark } from './board';
import { SIDES } from './score';
import type { Side } from './score';

class MarkFields implements Mark {
  @Int({ min: 0 }) at!: number;
  @Choice(MARK_TYPES) type!: Mark['type'];
  @Choice(SIDES, { optional: true }) side?: Side;
  @Flag({ optional: true }) back?: boolean;
  @Int({ min: 0, max: 59_999, optional: true }) value?: number;
}

export function describeMark({ type, side, back }: Mark): Message {
  const name = message(`mark.${type}`);
  const mark =
    side === undefined ? name : message('mark.for', { name, side: message(`side.${side}`) });
  return back ? message('mark.back', { mark }) : mark;
}

export const boardConsole: OperatorConsole<Mark> = {
  id: 'board',
  data: MarkFields,
  describe: describeMark,
};

/** It names both entries, so that marks never pass to others who come to stand in the contest. */
export function subjectOf({ id, sides }: Contest, slot: number | null = null): string {
  return ['contest', id, ...sides.flatMap(({ entries }) => entries), slot ?? ''].join(' ').trim();
}

export function marksOf(category: Category, subject: string): Mark[] {
  return category.observations(subject).map(({ data }) => data as object as Mark);
}
