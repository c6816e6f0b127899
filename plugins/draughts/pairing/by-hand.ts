// What both formats do about boards that the arbiter makes.

import { entriesOf, message, warning } from 'agon/sdk';
import type { EntryId, Message, Problem } from 'agon/sdk';
import { isStarred } from '../fields';
import type { Board, Stage } from '../fields';

/** The other rounds in which two players meet. A forfeit was no meeting. */
export function meetings(stage: Stage, [one, other]: readonly EntryId[], round: number): number[] {
  return stage
    .matchesOf(one)
    .filter((m) => m.round !== round && !m.result?.forfeit && entriesOf(m).includes(other))
    .map((board) => board.round);
}

export function rematchWarnings(stage: Stage, ids: readonly EntryId[], round: number): Problem[] {
  const rounds = meetings(stage, ids, round).map(String);
  const allowed = stage.format === 'round-robin' ? stage.settings.cycles - 1 : 0;
  const [first, second] = ids.map((id) => stage.entrant(id).name);
  return rounds.length > allowed ? [warning('pairing.rematch', { first, second, rounds })] : [];
}

export const starRemark = (_: Stage, board: Board): Message | null =>
  isStarred(board) ? message('pairing.starred') : null;
