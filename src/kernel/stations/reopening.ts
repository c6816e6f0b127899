// A correction can reopen a pool or a match, or put other people into it, long after it was called.

import type { Change } from '../model';
import { entriesOf, isOpen } from '../references';
import { sameData } from '../same';
import type { Transaction } from '../transaction';
import { place } from '../writes/slots';
import { StationQueue } from './queue';

function wasRunning(tx: Transaction, groupId: number, changes: readonly Change[]): boolean {
  const changed = new Set(changes.map(({ id }) => id));
  return [
    ...tx.state.pointingAt('matches', groupId).filter(({ id }) => !changed.has(id)),
    ...changes.flatMap(({ table, before }) => (table === 'matches' && before ? [before] : [])),
  ].some((match) => match.groupId === groupId && isOpen(match));
}

/** Such work waits to be called again where its station has other work, or its people are busy. */
export function releaseReopened(tx: Transaction): void {
  const isCalled = (id: number | null): id is number =>
    id !== null && !!tx.state.pointingAt('slots', id).at(0)?.stationId;
  const changes = tx.changes();
  const reopened = new Set<number>();
  for (const { table, before, after } of changes) {
    if (table !== 'matches' || !after || !isOpen(after)) continue;
    const isOther = before && (!isOpen(before) || !sameData(entriesOf(before), entriesOf(after)));
    if (isOther && isCalled(after.id)) reopened.add(after.id);
    if (isCalled(after.groupId) && !wasRunning(tx, after.groupId, changes))
      reopened.add(after.groupId);
  }
  for (const id of reopened) {
    const queue = new StationQueue(tx.sport, tx.state);
    const unit = queue.units.find((candidate) => candidate.id === id);
    const isInPlace =
      unit &&
      queue.queues.get(unit.slot!.stationId!)!.length === 1 &&
      queue.busy(unit).length === 0;
    if (!isInPlace) place(tx, id, { stationId: null });
  }
}
