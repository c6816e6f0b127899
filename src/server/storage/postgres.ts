// PostgreSQL, which any number of nodes share. Its locks are advisory locks on a hash of their name.

import { DataSource } from 'typeorm';
import type { EntityManager } from 'typeorm';
import { Refusal, refuse } from '../../kernel/messages';
import { log } from '../log';
import { Database, EVERYTHING, migrate, SCHEMA } from './database';
import type { Statement, Transaction, Work } from './database';
import type { News } from './news';
import { Peers } from './peers';
import { nameOf } from './place';

const CONNECTIONS = 10;
const CONNECT_MS = 5000;
/** A node that hangs in a transaction loses it after this time, and its event's lock with it. */
const IDLE_IN_TRANSACTION_MS = 30_000;
const QUERY_MS = 300_000;

const AWAY = /^(08...|57P0.|25P03|53300|40001|40P01|E[A-Z_]+)$/;
const AWAY_WITHOUT_CODE =
  /connection (terminated|error)|not queryable|already released|timeout (exceeded|expired)|read timeout/i;

function refuseIfOutOfOrder(thrown: unknown): never {
  const { code = '', message: cause = '' } = thrown as { code?: string; message?: string };
  if (thrown instanceof Refusal) throw thrown;
  if (AWAY.test(code) || AWAY_WITHOUT_CODE.test(cause))
    refuse('storage.away', { cause: cause || code }, 'unavailable');
  if (/^(53...|58...|25006|XX00[12])$/.test(code))
    refuse('storage.failed', { cause }, 'unavailable');
  // A text with a zero byte, or a number too large for any row.
  if (/^22(021|003)$/.test(code)) refuse('http.notFound', undefined, 'missing');
  throw thrown;
}

/** Well under the number of values that one statement may bind. */
const MOST_VALUES = 20_000;

/** Runs writes as parts of a last statement. A trip to the database costs more than a small write. */
async function runTogether(
  manager: EntityManager,
  writes: readonly Statement[],
  [last, given]: Statement,
): Promise<void> {
  const numbered = ([text, values]: Statement, all: unknown[]): string => {
    let at = 0;
    return text.replaceAll('?', () => `$${all.push(values[at++])}`);
  };
  const all = [...given];
  const parts: string[] = [];
  for (const write of writes) {
    const own: unknown[] = [];
    if (all.length + write[1].length > MOST_VALUES) await manager.query(numbered(write, own), own);
    else parts.push(`part${parts.length} AS (${numbered(write, all)})`);
  }
  await manager.query(parts.length > 0 ? `WITH ${parts.join(', ')} ${last}` : last, all);
}

async function warnIfUnsafe(source: DataSource): Promise<void> {
  const unsafe: { name: string }[] = await source.query(
    "SELECT name FROM pg_settings WHERE name IN ('fsync', 'synchronous_commit') AND setting = 'off'",
  );
  for (const { name } of unsafe)
    log.warn({ setting: name }, 'With this off, PostgreSQL can lose acknowledged results');
}

export class PostgresDatabase extends Database {
  readonly isShared = true;

  private constructor(
    source: DataSource,
    private readonly peers: Peers,
  ) {
    super(source);
    peers.news.subscribe((news) => {
      if (['change', 'reset', 'written', 'access', 'stale'].includes(news.type))
        this.written.next();
      this.changes.next(news);
    });
  }

  static async open(url: string): Promise<PostgresDatabase> {
    const source = new DataSource({
      ...SCHEMA,
      type: 'postgres',
      url,
      applicationName: 'agon',
      installExtensions: false,
      poolSize: CONNECTIONS,
      connectTimeoutMS: CONNECT_MS,
      poolErrorHandler: ({ message }: Error) =>
        log.warn({ cause: message }, 'A database connection broke'),
      extra: {
        keepAlive: true,
        query_timeout: QUERY_MS,
        idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
      },
    });
    const peers = new Peers(url);
    const database = new PostgresDatabase(source, peers);
    try {
      await source.initialize();
      await peers.join();
      await database.exclusively('migrations', () => migrate(source, nameOf(url)));
      await warnIfUnsafe(source);
    } catch (thrown) {
      await database.close();
      if (thrown instanceof Refusal) throw thrown;
      const { message, code } = thrown as NodeJS.ErrnoException;
      refuse(
        'storage.cannotOpen',
        { file: nameOf(url), cause: message || String(code) },
        'unavailable',
      );
    }
    return database;
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return work(this.source.manager).catch(refuseIfOutOfOrder);
  }

  snapshot<Result>(work: Work<Result>): Promise<Result> {
    return this.source.transaction('REPEATABLE READ', work).catch(refuseIfOutOfOrder);
  }

  async transaction<Result>(lock: string | null, work: Transaction<Result>): Promise<Result> {
    let hasNews = false;
    const result = await this.source
      .transaction(async (manager) => {
        if (lock === EVERYTHING) {
          await manager.query(
            'SET LOCAL idle_in_transaction_session_timeout = 0; SELECT pg_advisory_xact_lock(0)',
          );
        } else if (lock !== null) {
          await manager.query(
            'SELECT pg_advisory_xact_lock_shared(0), pg_advisory_xact_lock(hashtextextended($1, 0))',
            [lock],
          );
        }
        return work(manager, async (news, writes = []) => {
          hasNews = true;
          await runTogether(manager, writes, this.peers.statementFor(news));
        });
      })
      .catch(refuseIfOutOfOrder);
    if (hasNews) this.written.next();
    return result;
  }

  override standForLead(): Promise<void> {
    return this.peers.standForLead(this.leads);
  }

  tellOthers(news: News): void {
    this.peers.tell(news);
  }

  async forgetOldPages(): Promise<void> {
    await this.read((manager) => manager.query('VACUUM journal, players, register_rows, series'));
  }

  async close(): Promise<void> {
    await this.peers.leave();
    if (this.source.isInitialized) await this.source.destroy();
  }

  protected holding<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    return this.peers.holding(key, work).catch(refuseIfOutOfOrder);
  }
}
