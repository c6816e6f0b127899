// Moving through a table of boxes by keyboard, in reading order or with the arrows.

import type { KeyboardEvent } from 'react';

function boxesAround(box: HTMLInputElement): HTMLInputElement[] {
  return [
    ...(box.closest('table')?.querySelectorAll<HTMLInputElement>('input:not([readonly])') ?? []),
  ];
}

/** To the next box. The last one is left and entered again, which stores it. */
export function stepOn(box: HTMLInputElement, by = 1): void {
  const boxes = boxesAround(box);
  box.blur();
  (boxes[boxes.indexOf(box) + by] ?? box).focus();
}

function stepDown(box: HTMLInputElement, by: number): void {
  const columnOf = (each: HTMLInputElement): number | undefined => each.closest('td')?.cellIndex;
  const column = boxesAround(box).filter((each) => columnOf(each) === columnOf(box));
  column[column.indexOf(box) + by]?.focus();
}

const MOVES: Readonly<Record<string, (box: HTMLInputElement) => void>> = {
  Enter: stepOn,
  ' ': stepOn,
  Tab: stepOn,
  ArrowRight: stepOn,
  ArrowLeft: (box) => stepOn(box, -1),
  ArrowDown: (box) => stepDown(box, 1),
  ArrowUp: (box) => stepDown(box, -1),
};

export function moveFocus(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey, currentTarget: box } = event;
  const leavesTable = key === 'Tab' && boxesAround(box).at(-1) === box;
  if (altKey || ctrlKey || metaKey || shiftKey || leavesTable || !(key in MOVES)) return;
  event.preventDefault();
  MOVES[key](box);
}
