// Events in the database. Rows and their journal entry are written in one transaction.

import { Injectable } from '@nestjs/common';
import { In, LessThan } from 'typeorm';

import type { RecordedEvent } from '../../kernel/archive/archive';
import { refuse } from '../../kernel/messages';

import type { EventRow, JournalEntry, JournalLine, ListRecord } from '../../kernel/model';

import { Invitations, Users } from './access-tables';
import { Database } from './database';
import {
  entriesAfter,
  headFor,
  headOf,
  insertRows,
  readEvent,
  removeRows,
  withoutEvent,
  writesFor,
} from './event-rows';
import type { Head, StoredEvent } from './event-rows';
import { EVENT_TABLES, Events, Journal } from './event-tables';
import type { DeskNews } from './news';
import { insertAll } from './rows';
import { BESIDE_EVENT } from './schema';

export interface EventListing extends Pick<
  EventRow,
  'sport' | 'name' | 'date' | 'endDate' | 'place' | 'rehearsal' | 'shelf'
> {
  readonly id: string;
  readonly changedAt: string;
  readonly entries: number;
}

/** One event, while no other node or request can change it. */
export interface LockedEvent {
  /** Null where there is no such event. */
  readonly head: Head | null;
  entriesAfter(revision: number): Promise<JournalEntry[]>;
  /** What was stored before under the command's id. */
  earlier(): Promise<JournalEntry | null>;
  /** Returns the news that the other nodes get. */
  append(entry: JournalEntry, lastId: number, subject?: string): Promise<DeskNews>;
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

@Injectable()
export class EventRepository {
  constructor(private readonly database: Database) {}

  /** An organisation's events, or else all. */
  list(organisationId?: string): Promise<EventListing[]> {
    return this.database.read(async (manager) => {
      const rows = await manager
        .createQueryBuilder(EVENT_TABLES.details, 'details')
        .innerJoin(Events.options.name, 'head', 'head.id = details.eventId')
        .addSelect('head.changedAt', 'changed')
        .addSelect(
          (count) =>
            count
              .select('COUNT(*)')
              .from(EVENT_TABLES.entries, 'entry')
              .where('entry.eventId = head.id'),
          'size',
        )
        .where(organisationId ? 'head.organisationId = :organisationId' : '1 = 1', {
          organisationId,
        })
        .getRawAndEntities<{ changed: string; size: string }>();
      return rows.entities.map(({ eventId: id, ...row }, at) => {
        const { sport, name, date, endDate, place, rehearsal, shelf } = row as unknown as EventRow;
        const { changed: changedAt, size } = rows.raw[at];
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
          entries: Number(size),
        };
      });
    });
  }

  /** The rows of one of a sport's lists in each of these events, without opening them. */
  async records(eventIds: readonly string[], list: string): Promise<ListRecord[][]> {
    const rows = await this.database.read((manager) =>
      manager.find(EVENT_TABLES.records, {
        where: { eventId: In([...eventIds]), list },
        order: { id: 'ASC' },
      }),
    );
    return eventIds.map(
      (id) => rows.filter(({ eventId }) => eventId === id) as unknown as ListRecord[],
    );
  }

  load(eventId: string): Promise<StoredEvent | null> {
    return this.database.snapshot((manager) => readEvent(manager, eventId));
  }

  /** The rows and the whole journal, as of one moment. */
  loadRecorded(eventId: string): Promise<RecordedEvent | null> {
    return this.database.snapshot(async (manager) => {
      const stored = await readEvent(manager, eventId);
      return stored && { state: stored.state, journal: await entriesAfter(manager, eventId, 0) };
    });
  }

  /** What other nodes have added since. Null where the event is gone, or was replaced. */
  async entriesSince(
    eventId: string,
    { epoch, state }: StoredEvent,
  ): Promise<JournalEntry[] | null> {
    const head = await this.database.read((manager) => headOf(manager, eventId));
    if (head?.epoch !== epoch) return null;
    if (head.revision <= state.revision) return [];
    return this.database.snapshot(async (manager) =>
      (await headOf(manager, eventId))?.epoch === epoch
        ? entriesAfter(manager, eventId, state.revision)
        : null,
    );
  }

  /** Stores a new event, unless there is one with that id. */
  create(organisationId: string, eventId: string, event: RecordedEvent): Promise<void> {
    const news = {
      type: 'change',
      organisationId,
      eventId,
      revision: event.state.revision,
      tables: ['details'],
    } as const;
    return this.database.write(
      async (manager) => {
        if (await headOf(manager, eventId)) return;
        await insertAll(manager, Events, [
          { id: eventId, organisationId, ...headFor(event.state) },
        ]);
        await insertRows(manager, eventId, event);
      },
      { lock: `organisation ${organisationId}`, news },
    );
  }

  /** `known` is a revision that was committed before this was called. */
  locked<Result>(
    eventId: string,
    known: number,
    commandId: string | undefined,
    work: (event: LockedEvent) => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(null, async (manager, tellOthers) => {
      const head = await headOf(manager, eventId, this.database.isShared, commandId);
      return work({
        head,
        entriesAfter: (revision) => entriesAfter(manager, eventId, revision),
        async earlier() {
          // The query did not see what was committed while it waited for the lock.
          const mayBe = commandId && (head!.earlier !== null || head!.revision > known);
          const entry = mayBe && (await manager.findOneBy(Journal, { eventId, commandId }));
          return entry ? withoutEvent(entry) : null;
        },
        async append(entry, lastId, subject) {
          const tables = [...new Set(entry.changes.map(({ table }) => table))];
          const news = {
            type: 'change',
            organisationId: head!.organisationId,
            eventId,
            revision: entry.revision,
            tables,
            subject,
          } as const;
          await tellOthers(news, writesFor(manager, eventId, entry, lastId));
          return news;
        },
      });
    });
  }

  /** Replaces an event with its journal, as only an erasure may. Null leaves it as it is. */
  async rewrite(
    eventId: string,
    change: (event: RecordedEvent) => RecordedEvent | null,
  ): Promise<void> {
    const news = await this.database.transaction(
      `event ${eventId}`,
      async (manager, tellOthers) => {
        await headOf(manager, eventId, this.database.isShared);
        const stored = await readEvent(manager, eventId);
        const rewritten =
          stored &&
          change({ state: stored.state, journal: await entriesAfter(manager, eventId, 0) });
        if (!rewritten) return null;
        await manager.update(Events, { id: eventId }, headFor(rewritten.state));
        await removeRows(manager, eventId);
        await insertRows(manager, eventId, rewritten);
        const reset = { type: 'reset', organisationId: stored.organisationId } as const;
        await tellOthers(reset);
        return reset;
      },
    );
    if (news) this.database.changes.next(news);
  }

  /** Only from the bin. */
  remove(organisationId: string, eventId: string): Promise<void> {
    return this.database.write(
      async (manager) => {
        await headOf(manager, eventId, this.database.isShared);
        if (!(await manager.existsBy(EVENT_TABLES.details, { eventId, shelf: 'bin' })))
          refuse('event.notInBin', undefined, 'conflict');
        await manager.delete(Events, { id: eventId });
        await removeRows(manager, eventId);
        for (const table of [...BESIDE_EVENT, Invitations])
          await manager.delete(table, { eventId });
        for (const user of await manager.findBy(Users, { organisationId })) {
          const { [eventId]: granted, ...grants } = user.grants;
          if (granted) await manager.update(Users, { id: user.id }, { grants });
        }
      },
      { news: { type: 'reset', organisationId } },
    );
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
