// Reading and writing one event's rows, within a transaction.

import { randomUUID } from 'node:crypto';
import { MoreThan } from 'typeorm';
import type { EntityManager } from 'typeorm';
import type { RecordedEvent } from '../../kernel/archive/archive';
import { groupBy } from '../../kernel/group-by';
import { TABLE_NAMES } from '../../kernel/model';
import type { JournalEntry, Snapshot } from '../../kernel/model';
import { EventState } from '../../kernel/state';
import type { Statement } from './database';
import { EVENT_TABLES, Events, Journal } from './event-tables';
import type { EventHead } from './event-tables';
import { chunks, insertAll, inserts, marks } from './rows';

export type Head = Pick<EventHead, 'organisationId' | 'epoch' | 'revision'>;

export interface StoredEvent extends Omit<Head, 'revision'> {
  readonly state: EventState;
}

export function withoutEvent<Row extends { eventId: string }>({
  eventId,
  ...row
}: Row): Omit<Row, 'eventId'> {
  return row;
}

export async function readEvent(
  manager: EntityManager,
  eventId: string,
): Promise<StoredEvent | null> {
  const head = await manager.findOneBy(Events, { id: eventId });
  if (!head) return null;
  const tables = [];
  for (const name of TABLE_NAMES) {
    const rows = await manager.findBy(EVENT_TABLES[name], { eventId });
    tables.push([name, rows.map(withoutEvent)]);
  }
  const { organisationId, epoch, revision, lastId } = head;
  return {
    organisationId,
    epoch,
    state: EventState.from(Object.fromEntries(tables) as Snapshot, revision, lastId),
  };
}

export async function entriesAfter(
  manager: EntityManager,
  eventId: string,
  revision: number,
): Promise<JournalEntry[]> {
  const where = { eventId, revision: MoreThan(revision) };
  return (await manager.find(Journal, { where, order: { revision: 'ASC' } })).map(withoutEvent);
}

/** Asked with every request, and so written by hand. `earlier` is the revision that has that command's id. */
export async function headOf(
  manager: EntityManager,
  eventId: string,
  locking = false,
  commandId = '',
): Promise<(Head & { earlier: number | null }) | null> {
  const lock = (): string => (locking ? 'FOR UPDATE' : '');
  const [head] = await manager.sql<(Head & { earlier: number | null })[]>`
SELECT "organisationId", epoch, revision,
  (SELECT revision FROM journal WHERE "eventId" = ${eventId} AND "commandId" = ${commandId}) AS earlier
FROM events WHERE id = ${eventId} ${lock}`;
  return head ?? null;
}

export function headFor({
  revision,
  lastId,
}: EventState): Omit<EventHead, 'id' | 'organisationId'> {
  return { epoch: randomUUID(), revision, lastId, changedAt: new Date().toISOString() };
}

export async function removeRows(manager: EntityManager, eventId: string): Promise<void> {
  for (const table of [...Object.values(EVENT_TABLES), Journal])
    await manager.delete(table, { eventId });
}

export async function insertRows(
  manager: EntityManager,
  eventId: string,
  { state, journal }: RecordedEvent,
): Promise<void> {
  for (const name of TABLE_NAMES)
    await insertAll(
      manager,
      EVENT_TABLES[name],
      state.all(name).map((row) => ({ ...row, eventId })),
    );
  await insertAll(
    manager,
    Journal,
    journal.map((entry) => ({ ...entry, eventId })),
  );
}

export function writesFor(
  manager: EntityManager,
  eventId: string,
  entry: JournalEntry,
  lastId: number,
): Statement[] {
  const greatest = entry.changes.reduce((most, { id }) => Math.max(most, id), lastId);
  const writes: Statement[] = [
    [
      'UPDATE events SET revision = ?, "changedAt" = ?, "lastId" = ? WHERE id = ?',
      [entry.revision, entry.at, greatest, eventId],
    ],
    ...inserts(manager, Journal, [{ ...entry, eventId }]),
  ];
  for (const [name, changes] of groupBy(entry.changes, ({ table }) => table)) {
    for (const ids of chunks(changes.filter(({ after }) => !after).map(({ id }) => id)))
      writes.push([
        `DELETE FROM "${name}" WHERE "eventId" = ? AND id IN ${marks(ids.length)}`,
        [eventId, ...ids],
      ]);
    writes.push(
      ...inserts(
        manager,
        EVENT_TABLES[name],
        changes.flatMap(({ after }) => (after ? { ...after, eventId } : [])),
        true,
      ),
    );
  }
  return writes;
}
