// A position on 64 squares: its FEN, and its diagram with Black at the top.

import { oneTo } from 'agon/sdk/basics';

export interface Diagram {
  readonly blackMoves: boolean;
  /** Columns and rows count from 0 at the top left. */
  readonly squares: readonly { readonly x: number; readonly y: number }[];
  readonly pieces: readonly { x: number; y: number; white: boolean; king: boolean }[];
}

/** The dark squares are numbered from the top left; the bottom left corner is dark. */
function placeOf(square: number): { x: number; y: number } {
  const y = Math.floor((square - 1) / 4);
  return { x: ((square - 1) % 4) * 2 + ((y + 1) % 2), y };
}

/** Null unless it is `side to move:W<squares>:B<squares>`, with no square twice. */
export function diagramOf(fen: string): Diagram | null {
  const found = /^([WB]):W([K\d,]+):B([K\d,]+)\.?$/.exec(fen.replace(/\s/g, ''));
  if (!found) return null;
  const pieces = [found[2], found[3]].flatMap((list, side) =>
    list.split(',').map((text) => ({
      square: Number(text.replace(/^K/, '')),
      white: side === 0,
      king: text.startsWith('K'),
    })),
  );
  const squares = new Set(pieces.map(({ square }) => square).filter((n) => n >= 1 && n <= 32));
  if (squares.size < pieces.length) return null;
  return {
    blackMoves: found[1] === 'B',
    squares: oneTo(32).map(placeOf),
    pieces: pieces.map(({ square, white, king }) => ({ ...placeOf(square), white, king })),
  };
}
