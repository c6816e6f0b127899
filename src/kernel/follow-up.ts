// Tells a sport what a command did to each competition, so that it can complete it.

import type { Happened } from './contract/sport';
import { groupBy } from './group-by';
import { sameData } from './same';
import { stageEditor } from './stage-editor';
import { stagesOf } from './stage-view';
import type { Transaction } from './transaction';

export function followUp(tx: Transaction): void {
  if (!tx.sport.followUp) return;
  const changes = tx.changes();
  const entries = groupBy(
    changes.flatMap(({ table, id, before, after }) =>
      table === 'entries' && after ? [{ id, before, competitionId: after.competitionId }] : [],
    ),
    ({ competitionId }) => competitionId,
  );
  const drawn = changes.flatMap(({ table, after }) =>
    table === 'draws' && after ? [tx.state.get('stages', after.stageId).competitionId] : [],
  );
  const earlier = new Map(
    changes.flatMap(({ table, id, before }) =>
      (table === 'details' || table === 'competitions') && before ? [[id, before.settings]] : [],
    ),
  );
  const { event } = tx.state;
  for (const { id, settings } of tx.state.all('competitions')) {
    if (earlier.size === 0 && !entries.has(id) && !drawn.includes(id)) continue;
    const old = { ...(earlier.get(event.id) ?? event.settings), ...(earlier.get(id) ?? settings) };
    const isSame = earlier.size === 0 || sameData(old, { ...event.settings, ...settings });
    const happened: Happened = {
      entries: entries.get(id) ?? [],
      drawn: drawn.includes(id),
      oldSettings: isSame ? null : old,
    };
    if (happened.entries.length > 0 || happened.drawn || !isSame)
      tx.sport.followUp(stageEditor(tx, stagesOf(tx.state, id)[0].id), happened);
  }
}

/** Lets a sport that orders its stations' queues itself call what is next. */
export function dispatch(tx: Transaction): void {
  if (tx.sport.dispatch && tx.changes().some(({ table }) => table !== 'observations'))
    tx.sport.dispatch(stageEditor(tx, tx.state.all('stages')[0].id));
}
