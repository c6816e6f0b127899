// What the server asks of its database, whichever that is.

import { BehaviorSubject, Subject } from 'rxjs';
import type { DataSource, EntityManager } from 'typeorm';
import { Refusal, refuse } from '../../kernel/messages';
import { Queue } from '../queue';
import { Initial1790000000000 } from './migrations/initial';
import { ChangeStream } from './news';
import type { News } from './news';
import { ENTITIES } from './schema';

export const SCHEMA = { entities: [...ENTITIES], migrations: [Initial1790000000000] };

export type Work<Result> = (manager: EntityManager) => Promise<Result>;

/** SQL with a `?` for each value. */
export type Statement = readonly [text: string, values: readonly unknown[]];

/**
 * `tellOthers` reaches the other nodes if, and only if, the transaction commits. The writes given
 * with it go to the database in one trip, so no two of them may touch the same row.
 */
export type Transaction<Result> = (
  manager: EntityManager,
  tellOthers: (news: News, writes?: readonly Statement[]) => Promise<void>,
) => Promise<Result>;

/** The lock of a transaction that no other may run beside. */
export const EVERYTHING = '*';

export function isStorageFault(thrown: unknown): boolean {
  return thrown instanceof Refusal && thrown.problems[0].message.key.startsWith('storage.');
}

/** Creates or migrates the tables. Those of a newer Agon are refused untouched. */
export async function migrate(source: DataSource, name: string): Promise<void> {
  const runner = source.createQueryRunner();
  const migrated = await runner.hasTable('migrations').finally(() => runner.release());
  const applied: { name: string }[] = migrated
    ? await source.query('SELECT name FROM migrations')
    : [];
  if (applied.some((one) => !SCHEMA.migrations.some((known) => known.name === one.name)))
    refuse('storage.newer', { file: name });
  await source.runMigrations({ transaction: 'all' });
}

export abstract class Database {
  /** This node's news and the others'. */
  readonly changes = new ChangeStream();
  /** Emits after each committed write of any node. */
  readonly written = new Subject<void>();
  /** True on just one node, which runs the scheduled jobs. */
  readonly leads = new BehaviorSubject(false);
  /** Whether other nodes may be using it too. */
  abstract readonly isShared: boolean;
  private readonly turns = new Queue();

  protected constructor(readonly source: DataSource) {}

  /** For one query, or several that need not agree with each other. */
  abstract read<Result>(work: Work<Result>): Promise<Result>;

  /** All its queries see one moment. */
  abstract snapshot<Result>(work: Work<Result>): Promise<Result>;

  /**
   * All or nothing, and on the disk when it resolves. Those with the same lock run one at a time;
   * one without a lock has to lock its rows.
   */
  abstract transaction<Result>(lock: string | null, work: Transaction<Result>): Promise<Result>;

  /** Passing news for the other nodes, which may be lost. */
  abstract tellOthers(news: News): void;

  /** Leaves no trace of what was just erased, as far as the database allows. */
  abstract forgetOldPages(): Promise<void>;

  abstract close(): Promise<void>;

  /** Makes this node one of those that may lead. A command on the command line never does. */
  async standForLead(): Promise<void> {
    this.leads.next(true);
  }

  /** A transaction that every node hears of, this one too. */
  async write<Result>(
    work: Work<Result>,
    { lock = 'server', news = { type: 'written' } }: { lock?: string; news?: News } = {},
  ): Promise<Result> {
    const result = await this.transaction(lock, async (manager, tellOthers) => {
      const done = await work(manager);
      await tellOthers(news);
      return done;
    });
    this.changes.next(news);
    return result;
  }

  /** Long work that no node does at the same time under the same key. It is no transaction. */
  exclusively<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    return this.turns.run(key, () => this.holding(key, work));
  }

  protected abstract holding<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
}
