// When a class's draw may no longer be made again.

import { refuse } from 'agon/sdk';
import type { Editor, Stage } from '../fields';
import { setState, stateOf } from '../records';
import { isBlank, sheetOf } from '../rules/sheet';
import { dayOf } from '../rules/teams';

export const hasMarks = (stage: Stage): boolean =>
  stage.rounds.some(({ games }) => games.some((start) => !isBlank(sheetOf(start))));

/** By the button, or by the first mark unless it was unlocked on purpose. */
export const isLocked = (stage: Stage): boolean => stateOf(stage).locked ?? hasMarks(stage);

/** The day from which a class that has had an order locks by itself; null for never. */
export function locksOn(stage: Stage): string | null {
  const { locked, ordered } = stateOf(stage);
  return ordered && locked !== false && !stage.event.rehearsal ? dayOf(stage) : null;
}

export function isLockedAt(stage: Stage, now: number): boolean {
  const day = locksOn(stage);
  return isLocked(stage) || (day !== null && new Date(now).toLocaleDateString('sv') >= day);
}

/** A class's first order may be made on its day too. */
export function noteNewOrder(editor: Editor): void {
  const { ordered } = stateOf(editor.stage);
  if (!ordered) setState(editor, { ordered: true });
  else if (isLockedAt(editor.stage, editor.now)) refuse('order.isLocked');
}
