// Events in memory, and the one path by which they change: apply, commit, publish.

import { createHash, randomInt, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { InstalledSport } from '../../host/installed-sports';
import type { RecordedEvent } from '../../kernel/archive/archive';
import { commit, Conflict, execute, Unconfirmed } from '../../kernel/execute';
import type { Envelope } from '../../kernel/execute';
import { LocalEvent } from '../../kernel/local-event';
import { refuse } from '../../kernel/messages';
import { MAX_SEED } from '../../kernel/random';
import type { EventState } from '../../kernel/state';
import type { Operation } from '../../kernel/transaction';
import type { ViewContext } from '../../kernel/views/context';
import { commandOutcome, conflictView } from '../../kernel/views/history';
import type { CommandOutcome } from '../../kernel/views/history';
import type { Caller } from '../http/caller';
import { HttpRefusal } from '../http/problem-filter';
import { ChangeStream } from '../live/change-stream';
import { Queue } from '../queue';
import { Sports } from '../sports/sports';
import { EventRepository } from '../storage/event-repository';

/** More than this many events in memory, and the one longest unused is dropped. */
const MOST_CACHED = 200;

export interface OpenEvent extends ViewContext {
  readonly id: string;
  readonly installed: InstalledSport;
}

export type Sent = Partial<Pick<Envelope, 'expect' | 'confirm' | 'reason' | 'dryRun'>> & {
  readonly id?: string;
};

/** A request sent twice names the same new thing. */
export function idFrom(commandId: string = randomUUID()): string {
  return createHash('sha256').update(commandId).digest('hex').slice(0, 12);
}

@Injectable()
export class EventStore {
  private readonly states = new Map<string, Promise<EventState | null>>();
  private readonly locks = new Queue();

  constructor(
    private readonly repository: EventRepository,
    private readonly sports: Sports,
    private readonly changes: ChangeStream,
  ) {
    changes.subscribe((message) => message.type === 'reset' && this.states.clear());
  }

  async open(id: string, caller: Pick<Caller, 'languages'>): Promise<OpenEvent> {
    const state = (await this.stateOf(id)) ?? refuse('event.notFound', undefined, 'missing');
    const { sport, name } = state.event;
    const installed =
      this.sports.find(sport) ?? refuse('event.needsSport', { name, sport }, 'unavailable');
    return {
      id,
      installed,
      sport: installed.sport,
      state,
      ...this.sports.speech(caller.languages, sport),
    };
  }

  /** The outcome of a command with this id that was stored before. */
  async earlierOutcome({ id, t }: OpenEvent, commandId?: string): Promise<CommandOutcome | null> {
    const entry = commandId && (await this.repository.journalEntry(id, { commandId }));
    return entry ? commandOutcome({ entry, problems: [], cleared: [] }, true, t) : null;
  }

  /** Resolves only once the change is on the disk. `prepare` sees the state that it applies to. */
  perform(
    id: string,
    caller: Caller,
    sent: Sent,
    prepare: (event: OpenEvent) => Operation,
  ): Promise<CommandOutcome> {
    return this.locks.run(id, async () => {
      const event = await this.open(id, caller);
      const { sport, state, t } = event;
      const earlier = await this.earlierOutcome(event, sent.id);
      if (earlier) return earlier;
      try {
        const execution = execute(sport, state, prepare(event), {
          ...sent,
          commandId: sent.id ?? randomUUID(),
          actor: caller.name,
          desk: caller.desk,
          at: new Date().toISOString(),
          seed: randomInt(MAX_SEED),
        });
        const { entry } = execution;
        if (sent.dryRun || entry.changes.length === 0) return commandOutcome(execution, false, t);
        await this.repository.append(id, entry, state.lastId);
        commit(state, entry);
        // Dropped from the cache meanwhile, the event may have been read again too early.
        if ((await this.states.get(id)) !== state) this.states.delete(id);
        const tables = [...new Set(entry.changes.map(({ table }) => table))];
        this.changes.next({ type: 'change', eventId: id, revision: entry.revision, tables });
        return commandOutcome(execution, true, t);
      } catch (thrown) {
        throw await this.explained(event, thrown);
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

  async create(event: RecordedEvent, commandId?: string): Promise<string> {
    const id = idFrom(commandId);
    await this.locks.run(id, async () => {
      if (await this.stateOf(id)) return;
      await this.repository.save(id, event);
      this.changes.next({
        type: 'change',
        eventId: id,
        revision: event.state.revision,
        tables: ['details'],
      });
    });
    return id;
  }

  /** Replaces an event with its journal, as only an erasure may. Null leaves it as it is. */
  rewrite(id: string, change: (event: RecordedEvent) => RecordedEvent | null): Promise<void> {
    return this.locks.run(id, async () => {
      const recorded = await this.repository.loadRecorded(id);
      const rewritten = recorded && change(recorded);
      if (!rewritten) return;
      await this.repository.save(id, rewritten);
      this.changes.next({ type: 'reset' });
    });
  }

  destroy(id: string): Promise<void> {
    return this.locks.run(id, async () => {
      const state = (await this.stateOf(id)) ?? refuse('event.notFound', undefined, 'missing');
      if (state.event.shelf !== 'bin') refuse('event.notInBin', undefined, 'conflict');
      await this.repository.remove(id);
      this.changes.next({ type: 'reset' });
    });
  }

  private async stateOf(id: string): Promise<EventState | null> {
    const loading = this.states.get(id) ?? this.repository.load(id);
    this.states.delete(id);
    this.states.set(id, loading);
    if (this.states.size > MOST_CACHED) this.states.delete(this.states.keys().next().value!);
    let state: EventState | null = null;
    try {
      return (state = await loading);
    } finally {
      if (!state) this.states.delete(id);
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
