// The cell that tells one round of one player, on the wall list and in the result files.

import type { EntryId } from 'agon/sdk';
import { worthOf } from '../cards';
import type { Turn } from '../cards';
import { isMcMahon } from '../settings';
import type { Settings } from '../settings';

export interface Cell {
  /** The opponent's row, or 0 without a game. */
  readonly opponent: number;
  /** `+`, `-`, `=`, or `?` without a result. */
  readonly sign: string;
  readonly byDefault?: boolean;
  readonly colour?: 'w' | 'b';
  readonly handicap?: number;
}

export const signOf = (points: number): string => '-=+'[points * 2];

export function cellOf(
  turn: Turn,
  rowNumbers: ReadonlyMap<EntryId, number>,
  settings: Readonly<Settings>,
): Cell {
  if (turn.kind !== 'game') {
    const worth = worthOf(turn, isMcMahon(settings) ? 'MMS' : 'NBW', settings);
    return { opponent: 0, sign: signOf(worth) };
  }
  const { result, fields } = turn.game;
  return {
    opponent: rowNumbers.get(turn.opponent.entrant.id)!,
    sign: result ? signOf(turn.points) : '?',
    byDefault: result?.byDefault,
    colour: !fields.knownColor ? undefined : turn.white ? 'w' : 'b',
    handicap: fields.handicap,
  };
}

/** `15+/w4`: beat row 15 with White, giving four stones. `!` marks a result by default. */
export function cellText(cell: Cell, format = 'full'): string {
  const { opponent, sign, byDefault, colour = '?', handicap = 0 } = cell;
  if (opponent === 0 || format === 'short') return `${opponent}${sign}`;
  return `${opponent}${sign}${byDefault ? '!' : '/'}${colour}${handicap}`;
}
