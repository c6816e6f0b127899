// The scoreboard of one mat, and its mirror for the public.

import { upTo } from 'agon/sdk';
import type { SportScreen, Translate } from 'agon/sdk';
import type { Mark } from '../contest/board';
import { marksOf } from '../contest/console';
import type { Rules } from '../contest/rules';
import { rulesOf } from '../contest/rules-of';
import type { Category, Judo } from '../fields';
import { hallOf, matCount } from '../mats/queue';
import type { Settings } from '../settings';
import { boardQueue, lookOf } from './cards';
import type { BoardCard, Look } from './cards';

/** So many are sent ahead, for a board that loses the network to go on with. */
const AHEAD = 20;

export interface BoardView {
  readonly mat: number;
  readonly mats: number;
  readonly queue: readonly BoardCard[];
  readonly look: Look;
  /** For contests outside the tournament. */
  readonly free: { readonly rules: Rules; readonly layout: Settings['layout'] };
}

export const boardScreen: SportScreen<Judo> = {
  id: 'board',
  bare: true,
  view(stage, t, query): BoardView {
    const hall = hallOf(stage);
    const mat = Number(query.mat) || 0;
    return {
      mat,
      mats: hall.mats.length,
      queue: boardQueue(hall, hall.mats[mat - 1], AHEAD, t),
      look: lookOf(stage),
      free: { rules: rulesOf(stage, 'pool'), layout: stage.settings.layout },
    };
  },
};

/** All that the board's face needs. */
export interface Showing {
  readonly mat: number;
  readonly card: BoardCard | null;
  readonly next: BoardCard | null;
  readonly marks: readonly Mark[];
  readonly look: Look;
}

export function forEachMat(
  stage: Category,
  t: Translate,
  key: string,
): { title: string; query: Record<string, string> }[] {
  return upTo(matCount(stage)).map((at) => ({
    title: t(key, { mat: at + 1 }),
    query: { mat: String(at + 1) },
  }));
}

export const mirrorScreen: SportScreen<Judo> = {
  id: 'mirror',
  bare: true,
  hidden: true,
  onDisplays: (stage, t) => forEachMat(stage, t, 'display.board'),
  view(stage, t, query): Showing {
    const hall = hallOf(stage);
    const mat = Number(query.mat) || 1;
    const [card = null, next = null] = boardQueue(hall, hall.mats[mat - 1], 2, t);
    return {
      mat,
      card,
      next,
      marks: card ? marksOf(stage, card.subject) : [],
      look: lookOf(stage),
    };
  },
};
