// Stations, and calling pools and matches to them.

import { Flag, Int, List, Str } from '../fields/decorators';
import { LIMITS } from '../limits';
import { message, refuse } from '../messages';
import { entriesIn } from '../stage-view';
import { StationQueue } from '../stations/queue';
import type { Unit } from '../stations/queue';
import type { Transaction } from '../transaction';
import { addStation, findStation, place } from '../writes/slots';
import { command, RowId } from './command';

class NewStations {
  @Int({ min: 1, max: LIMITS.stations, key: 'stationCount' }) count = 1;
}

class OnStation {
  @RowId() stationId!: number;
}

class StationEdit extends OnStation {
  @Str({ optional: true, maxLength: 40 }) name?: string;
  @Flag({ optional: true }) closed?: boolean;
}

class OnUnit {
  /** A pool's or a match's id. */
  @RowId() unitId!: number;
}

class Call extends OnUnit {
  /** Left out to take it off its station. */
  @RowId({ optional: true }) stationId?: number;
  /** Puts it at the head of the station's queue. */
  @Flag() first = false;
}

class Staffing extends OnUnit {
  @Str({ optional: true, pattern: '([01]\\d|2[0-3]):[0-5]\\d' }) time?: string;
  @List(RowId(), { distinct: true, max: 9 }) officialIds: number[] = [];
}

class Sweep {
  /** Also gives each an official who is free and has no conflict. */
  @Flag() withOfficials = false;
  /** Rather than leave a station free, calls people who have not rested yet. */
  @Flag() evenResting = false;
  /** The stations to give, in this order; by default all. */
  @List(RowId(), { optional: true, distinct: true }) stationIds?: number[];
}

class Printed {
  @List(RowId(), { min: 1, distinct: true }) unitIds!: number[];
}

function unitOf(queue: StationQueue, id: number): Unit {
  return queue.units.find((unit) => unit.id === id) ?? refuse('queue.notOpen');
}

/** Whoever has had least to do, of those who are free and have no conflict. */
function freeOfficial(tx: Transaction, queue: StationQueue, unit: Unit): number[] {
  const lists = (tx.sport.records ?? []).filter(({ officials }) => officials).map(({ id }) => id);
  const load = (id: number): number => tx.state.pointingAt('slots', id).length;
  const ids = tx.state
    .all('records')
    .filter(({ list }) => lists.includes(list))
    .map(({ id }) => id);
  const free = ids
    .sort((a, b) => load(a) - load(b))
    .find((id) => queue.officialConflicts(unit, [id]).length === 0);
  return free === undefined ? [] : [free];
}

export const stationCommands = [
  command(
    'station.add',
    'Adds stations, named by the lowest free numbers.',
    NewStations,
    (tx, { count }) => {
      for (let number = 1, added = 0; added < count; number++) {
        if (findStation(tx, String(number))) continue;
        addStation(tx, String(number));
        added++;
      }
      return message('did.addStations', { count });
    },
  ),

  command(
    'station.update',
    'Renames a station, or closes it to new work.',
    StationEdit,
    (tx, { stationId, name, closed }) => {
      const old = tx.state.get('stations', stationId);
      if (name && (findStation(tx, name) ?? old) !== old) refuse('station.nameTaken', { name });
      const station = tx.put('stations', {
        ...old,
        name: name || old.name,
        closed: closed ?? old.closed,
      });
      return message('did.updateStation', { name: station.name });
    },
  ),

  command(
    'station.remove',
    'Removes a station that has had nothing.',
    OnStation,
    (tx, { stationId }) => {
      const { name } = tx.state.get('stations', stationId);
      if (tx.state.hasReferrers(stationId)) refuse('station.used', { name });
      tx.remove('stations', stationId);
      return message('did.removeStation', { name });
    },
  ),

  command(
    'slot.call',
    'Calls a pool or a match to a station, or takes it off.',
    Call,
    (tx, { unitId, stationId, first }) => {
      const queue = new StationQueue(tx.sport, tx.state);
      const { label: what } = unitOf(queue, unitId);
      if (stationId === undefined) {
        place(tx, unitId, { stationId: null });
        return message('did.releaseSlot', { what });
      }
      const { name: station, closed } = tx.state.get('stations', stationId);
      if (closed) refuse('station.closed', { name: station });
      const head = queue.queues.get(stationId)?.[0]?.slot;
      place(tx, unitId, { stationId, ...(first && head && { position: head.position - 1 }) });
      const after = new StationQueue(tx.sport, tx.state);
      const unit = unitOf(after, unitId);
      if (after.queues.get(stationId)?.[0] === unit) {
        for (const problem of [
          ...after.busy(unit),
          ...after.officialConflicts(unit, unit.slot!.officialIds),
        ])
          tx.warn(problem);
        const minutes = Math.ceil((after.restedAt(unit) - Date.parse(tx.now)) / 60_000);
        if (minutes > 0) tx.warn(message('queue.resting', { count: minutes }));
      }
      return message('did.call', { what, station: message('station.name', { name: station }) });
    },
  ),

  command(
    'slot.staff',
    "Sets a pool's or a match's time and officials.",
    Staffing,
    (tx, { unitId, time, officialIds }) => {
      const queue = new StationQueue(tx.sport, tx.state);
      const unit = unitOf(queue, unitId);
      for (const id of officialIds) {
        const { list } = tx.state.get('records', id);
        if (!tx.sport.records?.some((declared) => declared.id === list && declared.officials))
          refuse('record.unknownList', { list });
      }
      const newcomers = officialIds.filter((id) => !unit.slot?.officialIds.includes(id));
      for (const conflict of queue.officialConflicts(unit, newcomers)) tx.warn(conflict);
      place(tx, unitId, { time: time || null, officialIds });
      return message('did.staff', { what: unit.label });
    },
  ),

  command(
    'slot.fill',
    'Gives every free station the first ready work whose people are free and rested.',
    Sweep,
    (tx, { withOfficials, evenResting, stationIds }) => {
      let count = 0;
      let queue = new StationQueue(tx.sport, tx.state);
      const stations = stationIds?.map((id) => tx.state.get('stations', id));
      for (const { id: stationId, closed } of stations ?? tx.state.all('stations')) {
        if (closed || queue.queues.get(stationId)!.length > 0) continue;
        const isFree = (unit: Unit): boolean =>
          !unit.slot?.stationId && queue.busy(unit, true).length === 0;
        const unit =
          queue.units.find((each) => queue.restedAt(each) <= Date.parse(tx.now) && isFree(each)) ??
          (evenResting ? queue.units.find(isFree) : undefined);
        if (!unit) break;
        const unstaffed = withOfficials && !unit.slot?.officialIds.length;
        place(tx, unit.id, {
          stationId,
          ...(unstaffed && { officialIds: freeOfficial(tx, queue, unit) }),
        });
        queue = new StationQueue(tx.sport, tx.state);
        count++;
      }
      return count > 0 ? message('did.fill', { count }) : refuse('queue.nothingToCall');
    },
  ),

  command(
    'slot.printed',
    'Remembers that these sheets were printed.',
    Printed,
    (tx, { unitIds }) => {
      for (const id of unitIds) place(tx, id, { printedFor: entriesIn(tx.state, id) });
      return message('did.print', { count: unitIds.length });
    },
  ),
];
