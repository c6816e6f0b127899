// Pairs a round again for those who played in it, and compares. Starred boards stay as they are.

import { entriesOf, sameData } from 'agon/sdk';
import type { EntryId } from 'agon/sdk';
import { isStarred } from '../fields';
import type { Board, Stage } from '../fields';
import type { Basis } from './basis';
import { pairRound } from './round';
import { bergerBoards } from './round-robin';

export interface Verdict {
  readonly board: Board;
  readonly kind: 'same' | 'starred' | 'colours' | 'opponents';
  /** The boards that the rules give its players. */
  readonly expected: readonly { readonly ids: readonly EntryId[]; readonly basis?: Basis }[];
}

function compare(stage: Stage, round: number): Verdict[] {
  const { games, byes } = stage.round(round);
  const boards = [...games, ...byes];
  const free = boards.filter((board) => !isStarred(board)).flatMap(entriesOf);
  const table = stage.format === 'swiss' ? null : bergerBoards(stage, round);
  const byRules: Verdict['expected'] = table
    ? [...free.map((id) => [id]), ...table].map((ids) => ({ ids }))
    : (pairRound(stage, round, free) ?? []);
  const boardOf = new Map(byRules.flatMap((board) => board.ids.map((id) => [id, board])));
  return boards.map((board): Verdict => {
    const ids = entriesOf(board);
    if (isStarred(board)) return { board, kind: 'starred', expected: [] };
    const expected = [...new Set(ids.flatMap((id) => boardOf.get(id) ?? []))];
    const gives = (wanted: readonly EntryId[]): boolean => sameData(expected[0]?.ids, wanted);
    const isSame = gives(ids) || board.fields.unopposed;
    const kind = isSame ? 'same' : gives(ids.toReversed()) ? 'colours' : 'opponents';
    return { board, kind, expected };
  });
}

export function checkRound(stage: Stage, round: number): Verdict[] {
  return stage.memo(`check ${round}`, () => compare(stage, round));
}
