// Events in memory, and the one path by which they change: apply, commit, publish.

import { createHash, randomInt, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { InstalledSport } from '../../host/installed-sports';
import type { RecordedEvent } from '../../kernel/archive/archive';
import type { Sport } from '../../kernel/contract/sport';
import { consoleOf } from '../../kernel/devices/observers';
import { commit, Conflict, execute, Unconfirmed } from '../../kernel/execute';
import type { Envelope } from '../../kernel/execute';
import { LocalEvent } from '../../kernel/local-event';
import { refuse } from '../../kernel/messages';
import type { JournalEntry } from '../../kernel/model';
import { MAX_SEED } from '../../kernel/random';
import type { EventState } from '../../kernel/state';
import type { Operation } from '../../kernel/transaction';
import { dataVersionOf, upgradedEvent } from '../../kernel/upgrading';
import type { ViewContext } from '../../kernel/views/context';
import { commandOutcome, conflictView } from '../../kernel/views/history';
import type { CommandOutcome } from '../../kernel/views/history';
import type { Actor, Caller } from '../http/caller';
import { HttpRefusal } from '../http/problem-filter';

import { Queue } from '../queue';
import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { EventRepository } from '../storage/event-repository';
import type { LockedEvent } from '../storage/event-repository';
import type { StoredEvent } from '../storage/event-rows';
import type { DeskNews } from '../storage/news';

/** More than this many events in memory, and the one longest unused is dropped. */
const MOST_CACHED = 200;

export interface OpenEvent extends ViewContext {
  readonly id: string;
  readonly organisationId: string;
  readonly installed: InstalledSport;
}

export type Sent = Partial<Pick<Envelope, 'expect' | 'confirm' | 'reason' | 'dryRun'>> & {
  readonly id?: string;
  /** Sees what the command would change, and may refuse it. */
  readonly vet?: (entry: JournalEntry) => void;
};

/** A request sent twice names the same new thing, and never one of another organisation. */
export function idFrom(organisationId: string, commandId: string = randomUUID()): string {
  return createHash('sha256').update(`${organisationId} ${commandId}`).digest('hex').slice(0, 12);
}

/** Another request may have applied some of them meanwhile. */
function catchUp(state: EventState, entries: readonly JournalEntry[]): void {
  for (const entry of entries) if (entry.revision === state.revision + 1) commit(state, entry);
}

interface Performed {
  readonly outcome: CommandOutcome;
  readonly added?: { readonly entry: JournalEntry; readonly news: DeskNews };
}

async function performLocked(
  event: OpenEvent,
  locked: LockedEvent,
  caller: Actor,
  { vet, ...sent }: Sent,
  prepare: (event: OpenEvent) => Operation,
): Promise<Performed> {
  const { sport, state, t } = event;
  if (locked.head!.revision > state.revision)
    catchUp(state, await locked.entriesAfter(state.revision));
  const earlier = await locked.earlier();
  if (earlier)
    return { outcome: commandOutcome({ entry: earlier, problems: [], cleared: [] }, true, t) };
  const execution = execute(sport, state, prepare(event), {
    ...sent,
    commandId: sent.id ?? randomUUID(),
    actor: caller.name,
    desk: caller.desk,
    at: new Date().toISOString(),
    seed: randomInt(MAX_SEED),
  });
  const { entry } = execution;
  vet?.(entry);
  if (sent.dryRun || entry.changes.length === 0)
    return { outcome: commandOutcome(execution, false, t) };
  const outcome = commandOutcome(execution, true, t);
  const [{ after }, other] = entry.changes;
  const isKey = !other && after && 'subject' in after && consoleOf(sport, after.device);
  return {
    outcome,
    added: {
      entry,
      news: await locked.append(entry, state.lastId, isKey ? after.subject : undefined),
    },
  };
}

@Injectable()
export class EventStore {
  private readonly held = new Map<string, Promise<StoredEvent | null>>();
  private readonly locks = new Queue();

  constructor(
    private readonly repository: EventRepository,
    private readonly sports: Sports,
    private readonly database: Database,
  ) {
    // A shared database is asked on every use whether the event in memory still holds.
    if (!database.isShared)
      database.changes.subscribe(({ type }) => type === 'reset' && this.held.clear());
  }

  /** Null where there is no such event. */
  async organisationOf(id: string): Promise<string | null> {
    return (await this.inMemory(id))?.organisationId ?? null;
  }

  /** Its sport, without asking whether another node has changed it. */
  async sportOf(id: string): Promise<Sport> {
    return this.opened(id, await this.existing(id), { languages: [] }).sport;
  }

  /** With all that any node has committed. */
  async open(id: string, caller: Pick<Caller, 'languages'>): Promise<OpenEvent> {
    for (;;) {
      const stored = await this.existing(id);
      const entries = this.database.isShared ? await this.repository.entriesSince(id, stored) : [];
      if (entries) {
        catchUp(stored.state, entries);
        return this.opened(id, stored, caller);
      }
      await this.forget(id, stored);
    }
  }

  /** The outcome of a command with this id that was stored before. */
  async earlierOutcome({ id, t }: OpenEvent, commandId?: string): Promise<CommandOutcome | null> {
    const entry = commandId && (await this.repository.journalEntry(id, { commandId }));
    return entry ? commandOutcome({ entry, problems: [], cleared: [] }, true, t) : null;
  }

  /** Resolves only once the change is on the disk. `prepare` sees the state that it applies to. */
  perform(
    id: string,
    caller: Actor,
    sent: Sent,
    prepare: (event: OpenEvent) => Operation,
  ): Promise<CommandOutcome> {
    return this.locks.run(id, async () => {
      for (;;) {
        const stored = await this.existing(id);
        const event = this.opened(id, stored, caller);
        const performed = await this.repository
          .locked(id, stored.state.revision, sent.id, async (locked) =>
            locked.head?.epoch === stored.epoch
              ? performLocked(event, locked, caller, sent, prepare)
              : null,
          )
          .catch(async (thrown: unknown) => Promise.reject(await this.explained(event, thrown)));
        if (performed?.added) {
          catchUp(stored.state, [performed.added.entry]);
          // Dropped from memory meanwhile, the event may have been read again too early.
          if ((await this.held.get(id)?.catch(() => null)) !== stored) this.held.delete(id);
          this.database.changes.next(performed.added.news);
        }
        if (performed) return performed.outcome;
        await this.forget(id, stored);
      }
    });
  }

  /** An event in memory, for `create` to store once it has been built. */
  draft(installed: InstalledSport, caller: Pick<Caller, 'name'>, from?: RecordedEvent): LocalEvent {
    const options = {
      actor: caller.name,
      seed: randomInt(MAX_SEED),
      now: () => new Date().toISOString(),
    };
    return new LocalEvent(installed.sport, from?.state, from && [...from.journal], options);
  }

  async create(organisationId: string, event: RecordedEvent, commandId?: string): Promise<string> {
    const id = idFrom(organisationId, commandId);
    await this.repository.create(organisationId, id, event);
    return id;
  }

  private opened(
    id: string,
    { organisationId, state }: StoredEvent,
    caller: Pick<Caller, 'languages'>,
  ): OpenEvent {
    const { sport, name, dataVersion } = state.event;
    const installed =
      this.sports.find(sport) ?? refuse('event.needsSport', { name, sport }, 'unavailable');
    if (dataVersion > dataVersionOf(installed.sport))
      refuse('event.needsNewerSport', { name, sport }, 'unavailable');
    return {
      id,
      organisationId,
      installed,
      sport: installed.sport,
      state,
      ...this.sports.speech(caller.languages, sport),
    };
  }

  private async existing(id: string): Promise<StoredEvent> {
    return (await this.inMemory(id)) ?? refuse('event.notFound', undefined, 'missing');
  }

  private async forget(id: string, outdated: StoredEvent): Promise<void> {
    if ((await this.held.get(id)) === outdated) this.held.delete(id);
  }

  /** An event from an earlier version of its plugin is upgraded when it is first used. */
  private async load(id: string): Promise<StoredEvent | null> {
    const stored = await this.repository.load(id);
    const sport = stored && this.sports.find(stored.state.event.sport)?.sport;
    if (!sport || stored.state.event.dataVersion >= dataVersionOf(sport)) return stored;
    await this.repository.rewrite(id, (recorded) => upgradedEvent(sport, recorded));
    return this.repository.load(id);
  }

  private async inMemory(id: string): Promise<StoredEvent | null> {
    const loading = this.held.get(id) ?? this.load(id);
    this.held.delete(id);
    this.held.set(id, loading);
    if (this.held.size > MOST_CACHED) this.held.delete(this.held.keys().next().value!);
    let stored: StoredEvent | null = null;
    try {
      return (stored = await loading);
    } finally {
      if (!stored) this.held.delete(id);
    }
  }

  /** Adds what the operator needs in order to decide: the effects, or the other desk's values. */
  private async explained(event: OpenEvent, thrown: unknown): Promise<unknown> {
    if (thrown instanceof Unconfirmed) {
      const { summary, cleared } = commandOutcome(thrown.execution, false, event.t);
      return new HttpRefusal(409, 'unconfirmed', thrown.problems, { summary, cleared });
    }
    if (!(thrown instanceof Conflict)) return thrown;
    const current = thrown.rowIds.map((id) => conflictView(event, id));
    const revision = Math.max(0, ...current.map(({ version }) => version ?? 0));
    const [line] = await this.repository.journalLines(event.id, 1, revision + 1);
    return new HttpRefusal(409, 'stale', thrown.problems, { current, actor: line?.actor });
  }
}
