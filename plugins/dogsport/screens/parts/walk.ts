// Where the keys lead in the mark matrix.

import type { MarkBox, MarkRow } from '../../views/marks';

export interface Spot {
  readonly row: MarkRow;
  readonly line: number;
  readonly column: number;
}

export const idOf = ({ matchId, box }: MarkBox): string => `${matchId} ${box}`;

export const boxAt = ({ row, line, column }: Spot): MarkBox => row.lines[line][column];

export const spotsIn = (rows: readonly MarkRow[]): Spot[] =>
  rows.flatMap((row) =>
    row.lines.flatMap((boxes, line) => boxes.map((_, column) => ({ row, line, column }))),
  );

export const inputAt = (spot: Spot | undefined): HTMLInputElement | null =>
  spot ? document.querySelector(`[data-box="${idOf(boxAt(spot))}"]`) : null;

/** By the box itself, which knows of a mark that is still on its way. */
export const isEmpty = (spot: Spot): boolean =>
  inputAt(spot)?.value === '' && ['open', 'running', 'scored'].includes(spot.row.state);

/**
 * Enter goes along a team's sheet, or down one column. A status, typed in any box, ends the team.
 * Past the team it goes to the next empty box.
 */
export function spotAfter(
  rows: readonly MarkRow[],
  from: Spot,
  down: boolean,
  endsTeam: boolean,
): Spot | undefined {
  const way = spotsIn(rows).filter(({ column }) => !down || column === from.column);
  const later = way.slice(way.findIndex((spot) => boxAt(spot) === boxAt(from)) + 1);
  if (later[0]?.row === from.row && !endsTeam) {
    const isFilling = inputAt(from)?.dataset.empty === 'true';
    const next = later.find((spot) => spot.row === from.row && (!isFilling || isEmpty(spot)));
    if (next) return next;
  }
  return later.find((spot) => spot.row !== from.row && isEmpty(spot));
}

export function spotBeside(rows: readonly MarkRow[], from: Spot, key: string): Spot | undefined {
  const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
  const way = spotsIn(rows).filter(({ column }) => !isVertical || column === from.column);
  const at = way.findIndex((spot) => boxAt(spot) === boxAt(from));
  return way[at + (key === 'ArrowUp' || key === 'ArrowLeft' ? -1 : 1)];
}
