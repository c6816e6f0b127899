// Events in the database. Rows and their journal entry are written in one transaction.

import { Injectable } from '@nestjs/common';
import { In, LessThan } from 'typeorm';
import type { EntityManager } from 'typeorm';
import type { RecordedEvent } from '../../kernel/archive/archive';
import { refuse } from '../../kernel/messages';
import { TABLE_NAMES } from '../../kernel/model';
import type { EventRow, JournalEntry, JournalLine, Snapshot } from '../../kernel/model';
import { EventState } from '../../kernel/state';
import { chunks, Database, insertAll } from './database';
import { BESIDE_EVENT, EVENT_TABLES, Events, Journal } from './schema';

export interface EventListing extends Pick<
  EventRow,
  'sport' | 'name' | 'date' | 'endDate' | 'place' | 'rehearsal' | 'shelf'
> {
  readonly id: string;
  readonly changedAt: string;
  readonly entries: number;
}

function withoutEvent<Row extends { eventId: string }>({
  eventId,
  ...row
}: Row): Omit<Row, 'eventId'> {
  return row;
}

const LINE = {
  revision: true,
  commandId: true,
  type: true,
  actor: true,
  desk: true,
  at: true,
  summary: true,
  reason: true,
  undoes: true,
} as const;

async function readState(manager: EntityManager, eventId: string): Promise<EventState | null> {
  const head = await manager.findOneBy(Events, { id: eventId });
  if (!head) return null;
  const tables = [];
  for (const name of TABLE_NAMES) {
    const rows = await manager.findBy(EVENT_TABLES[name], { eventId });
    tables.push([name, rows.map(withoutEvent)]);
  }
  return EventState.from(Object.fromEntries(tables) as Snapshot, head.revision, head.lastId);
}

async function removeEvent(manager: EntityManager, eventId: string): Promise<void> {
  for (const table of Object.values(EVENT_TABLES)) await manager.delete(table, { eventId });
  await manager.delete(Journal, { eventId });
  await manager.delete(Events, { id: eventId });
}

@Injectable()
export class EventRepository {
  constructor(private readonly database: Database) {}

  list(): Promise<EventListing[]> {
    return this.database.read(async (manager) => {
      const heads = new Map((await manager.find(Events)).map((head) => [head.id, head]));
      const counts = await manager
        .createQueryBuilder(EVENT_TABLES.entries, 'entry')
        .select('entry.eventId', 'id')
        .addSelect('COUNT(*)', 'entries')
        .groupBy('entry.eventId')
        .getRawMany<{ id: string; entries: number }>();
      const sizes = new Map(counts.map(({ id, entries }) => [id, Number(entries)]));
      return (await manager.find(EVENT_TABLES.details)).map(({ eventId: id, ...row }) => {
        const { sport, name, date, endDate, place, rehearsal, shelf } = row as unknown as EventRow;
        const changedAt = heads.get(id)?.changedAt ?? '';
        return {
          id,
          sport,
          name,
          date,
          endDate,
          place,
          rehearsal,
          shelf,
          changedAt,
          entries: sizes.get(id) ?? 0,
        };
      });
    });
  }

  load(eventId: string): Promise<EventState | null> {
    return this.database.read((manager) => readState(manager, eventId));
  }

  /** The rows and the whole journal, as of one moment. */
  loadRecorded(eventId: string): Promise<RecordedEvent | null> {
    return this.database.read(async (manager) => {
      const state = await readState(manager, eventId);
      const journal = await manager.find(Journal, {
        where: { eventId },
        order: { revision: 'ASC' },
      });
      return state && { state, journal: journal.map(withoutEvent) };
    });
  }

  /** Stores a whole event, in place of any with that id. */
  save(eventId: string, { state, journal }: RecordedEvent): Promise<void> {
    return this.database.write(async (manager) => {
      await removeEvent(manager, eventId);
      const { revision, lastId } = state;
      await insertAll(manager, Events, [
        { id: eventId, revision, lastId, changedAt: new Date().toISOString() },
      ]);
      for (const name of TABLE_NAMES) {
        await insertAll(
          manager,
          EVENT_TABLES[name],
          state.all(name).map((row) => ({ ...row, eventId })),
        );
      }
      await insertAll(
        manager,
        Journal,
        journal.map((entry) => ({ ...entry, eventId })),
      );
    });
  }

  append(eventId: string, entry: JournalEntry, lastId: number): Promise<void> {
    return this.database.write(async (manager) => {
      const { revision, at: changedAt } = entry;
      const head = {
        revision,
        changedAt,
        lastId: entry.changes.reduce((most, { id }) => Math.max(most, id), lastId),
      };
      const { affected } = await manager.update(
        Events,
        { id: eventId, revision: revision - 1 },
        head,
      );
      // A restore has replaced the event since the command read it.
      if (affected !== 1) refuse('command.conflict', undefined, 'conflict');
      await insertAll(manager, Journal, [{ ...entry, eventId }]);
      for (const name of new Set(entry.changes.map(({ table }) => table))) {
        const changes = entry.changes.filter(({ table }) => table === name);
        for (const ids of chunks(changes.filter(({ before }) => before).map(({ id }) => id))) {
          await manager.delete(EVENT_TABLES[name], { eventId, id: In(ids) });
        }
        await insertAll(
          manager,
          EVENT_TABLES[name],
          changes.flatMap(({ after }) => (after ? { ...after, eventId } : [])),
        );
      }
    });
  }

  remove(eventId: string): Promise<void> {
    return this.database.write(async (manager) => {
      await removeEvent(manager, eventId);
      for (const table of BESIDE_EVENT) await manager.delete(table, { eventId });
    });
  }

  async journalEntry(
    eventId: string,
    which: { revision: number } | { commandId: string },
  ): Promise<JournalEntry | null> {
    const entry = await this.database.read((manager) =>
      manager.findOneBy(Journal, { eventId, ...which }),
    );
    return entry && withoutEvent(entry);
  }

  /** Newest first, without their rows. */
  journalLines(eventId: string, take: number, before = 2 ** 31 - 1): Promise<JournalLine[]> {
    const where = { eventId, revision: LessThan(before) };
    return this.database.read((manager) =>
      manager.find(Journal, { select: LINE, where, order: { revision: 'DESC' }, take }),
    );
  }
}
