// The games of a cross table. Each must stand in both players' rows, with opposite colours.

import { error, onLine } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { GameCell, PlayerRow } from './table-rows';

export interface TableGame {
  readonly round: number;
  /** White and Black, or the one who met the dummy. */
  readonly rows: readonly PlayerRow[];
  readonly cells: readonly GameCell[];
}

const MOST_PROBLEMS = 20;

/** Shared or blank places leave only the order of the rows to number them by. */
function numbered(rows: readonly PlayerRow[]): Map<number | null, PlayerRow> {
  const byPlace = new Map(rows.map((row) => [row.place, row]));
  const isWhole = byPlace.size === rows.length && !byPlace.has(null);
  return isWhole ? byPlace : new Map(rows.map((row, at) => [at + 1, row]));
}

export function gamesOf(rows: readonly PlayerRow[]): { games: TableGame[]; problems: Problem[] } {
  const byNumber = numbered(rows);
  const games: TableGame[] = [];
  const problems: Problem[] = [];
  for (const row of rows.filter(({ isDummy }) => !isDummy)) {
    for (const [at, cell] of row.cells.entries()) {
      if (!cell) continue;
      const round = at + 1;
      const other = byNumber.get(cell.opponent);
      const answer = other?.cells[at];
      const params = {
        round,
        text: cell.text,
        name: other?.name ?? '',
        other: answer?.text ?? '–',
      };
      const fail = (problem: Problem): void => void problems.push(onLine(row.line, problem));
      if (!other || other === row)
        fail(error('cross.noOpponent', { ...params, row: cell.opponent }));
      else if (other.isDummy) games.push({ round, rows: [row], cells: [cell] });
      else if (!answer || byNumber.get(answer.opponent) !== row)
        fail(error('cross.oneSided', params));
      else if (other.line < row.line) continue;
      else if (!cell.colour || !answer.colour || cell.colour === answer.colour)
        fail(error('cross.sameColour', params));
      else if ((cell.points === null) !== (answer.points === null))
        fail(error('cross.halfResult', params));
      else if (cell.colour === 'w')
        games.push({ round, rows: [row, other], cells: [cell, answer] });
      else games.push({ round, rows: [other, row], cells: [answer, cell] });
    }
  }
  return { games, problems: problems.slice(0, MOST_PROBLEMS) };
}
