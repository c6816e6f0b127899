// A game in writing: `510-432`, or `W-F` where the second player forfeits. The screens use this too.

import type { Game } from '../fields';
import { forfeitBy, forfeits } from './values';

/** A score, `F` for a forfeit, or `W` for the win that it gives. */
export type Mark = number | 'F' | 'W';

/** How a desk tells the server that it saw an empty board. */
export const NOTHING = '-';

export function readMark(text: string): Mark | null {
  const bare = text.trim().replace('−', '-').toUpperCase();
  if (bare === 'F' || bare === 'W') return bare;
  return /^[+-]?\d{1,4}$/.test(bare) ? Number(bare) || 0 : null;
}

/** A hyphen is a minus only where a figure follows and neither a figure nor a letter precedes it. */
export function wordsOf(text: string): string[] {
  return text.replace(/[−–]/g, '-').match(/(?<![\p{L}\d])-\d[^\s:;/-]*|[^\s:;/-]+/gu) ?? [];
}

/** Null where a `W` has no forfeit opposite. */
export function gameOf(first: Mark, second: Mark): Game | null {
  if (first === 'F' || second === 'F') return forfeitBy(first === 'F', second === 'F');
  return first === 'W' || second === 'W' ? null : { scores: [first, second] };
}

export const markOf = (game: Game, side: number): Mark =>
  game.scores?.[side] ?? (forfeits(game, side) ? 'F' : 'W');

export const gameText = (game: Game): string => `${markOf(game, 0)}-${markOf(game, 1)}`;
