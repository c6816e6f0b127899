// Closing a pool by putting its players in order. It invents no result.

import { EntryRef, groupLabel, isOpen, List, message, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import type { Pool, TableTennis } from '../fields';
import { POOLS } from '../settings';
import { isManual } from './ranking';

class Order {
  @List(EntryRef(), { min: 2, distinct: true, hidden: true }) order!: number[];
}

export const orderPool: SportCommand<TableTennis, 'group', Order> = {
  id: 'orderPool',
  on: 'group',
  formats: [POOLS],
  hidden: true,
  input: Order,
  run(editor, { entries, matches }, { order }) {
    if (order.length !== entries.length || entries.some((id) => !order.includes(id)))
      refuse('order.notThePool');
    for (const match of matches) {
      const [first, second] = match.sides.map((side) => order.indexOf(side.entries[0]));
      editor.updateMatch(match.id, {
        fields: { ahead: Number(second < first) },
        ...(isOpen(match) && { result: { ending: 'unscored' } }),
      });
    }
  },
};

function reopen(editor: StageEditor<TableTennis>, { matches }: Pool): void {
  for (const { id, result } of matches) {
    editor.updateMatch(id, {
      fields: { ahead: undefined },
      ...(result?.ending === 'unscored' && { result: null }),
    });
  }
}

export const reopenPool: SportCommand<TableTennis, 'group'> = {
  id: 'reopenPool',
  on: 'group',
  formats: [POOLS],
  hidden: true,
  run: reopen,
};

/** An order says nothing of somebody who joins the pool, so it lapses. */
export function reopenChangedPools(editor: StageEditor<TableTennis>): void {
  for (const pool of editor.stage.groups) {
    if (isManual(pool) || pool.matches.every(({ fields }) => fields.ahead === undefined)) continue;
    editor.warn(message('order.lapses', { pool: groupLabel(pool) }));
    reopen(editor, pool);
  }
}
