// What stands in a board's two boxes, and the game that it means.

import type { Game } from '../../fields';
import { gameOf, gameText, markOf, NOTHING, readMark } from '../../results/notation';
import type { BoardView } from '../../views/board-entry';

export interface Draft {
  /** By side. */
  readonly texts: readonly string[];
  /** The game as it stood when typing began. */
  readonly seen: string;
  readonly fault?: string;
  readonly sent?: boolean;
  /** The side whose 0 may mean a forfeit. */
  readonly asking?: number;
}

export function draftOf({ game }: BoardView): Draft {
  const marks = [0, 1].map((side) => (game ? markOf(game, side) : 'W'));
  return {
    texts: marks.map((mark) => (mark === 'W' ? '' : String(mark))),
    seen: game ? gameText(game) : NOTHING,
  };
}

/** X always forfeits, and opposite a forfeit the box may stay empty. */
export function gameIn({ texts }: Draft, { seats }: BoardView): Game | null {
  const [first, second] = texts.map((text, side) =>
    seats[side].isDummy ? 'F' : text.trim() ? readMark(text) : 'W',
  );
  return first === null || second === null ? null : gameOf(first, second);
}
