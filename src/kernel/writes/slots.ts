// Placing a pool or a match: its station, time and officials.

import { LIMITS } from '../limits';
import { refuse } from '../messages';
import type { Slot, Station } from '../model';
import { fold } from '../names';
import type { Transaction } from '../transaction';

export function findStation(tx: Transaction, name: string): Station | undefined {
  return tx.state.all('stations').find((station) => fold(station.name) === fold(name));
}

export function addStation(tx: Transaction, name: string): Station {
  if (tx.state.count('stations') >= LIMITS.stations)
    refuse('station.limit', { max: LIMITS.stations });
  return tx.insert('stations', { name, closed: false });
}

type SlotPatch = Partial<
  Pick<Slot, 'stationId' | 'position' | 'time' | 'officialIds' | 'printedFor'>
>;

/** Coming to a station, it joins the end of the queue. */
export function place(tx: Transaction, unitId: number, patch: SlotPatch): void {
  const group = tx.state.find('groups', unitId);
  const { stageId } = group ?? tx.state.get('matches', unitId);
  const old: Slot | undefined = tx.state.pointingAt('slots', unitId)[0];
  const arrives = patch.stationId && patch.stationId !== old?.stationId;
  const queued = arrives ? tx.state.pointingAt('slots', patch.stationId!) : [];
  const position = arrives
    ? queued.reduce((last, slot) => Math.max(last, slot.position), 0) + 1
    : (old?.position ?? 0);
  if (old) return void tx.put('slots', { ...old, position, ...patch });
  const target = group ? { groupId: unitId, matchId: null } : { groupId: null, matchId: unitId };
  tx.insert('slots', {
    stageId,
    ...target,
    stationId: null,
    position,
    time: null,
    officialIds: [],
    printedFor: null,
    ...patch,
  });
}
