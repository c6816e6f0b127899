// The database behind one queue. TypeORM shares a single SQLite connection, on which concurrent
// transactions mix, so every use waits its turn, reads included.

import type Sqlite from 'better-sqlite3';
import { Subject } from 'rxjs';
import { DataSource } from 'typeorm';
import type { EntityManager, EntitySchema, ObjectLiteral } from 'typeorm';
import { Refusal, refuse } from '../../kernel/messages';
import { Queue } from '../queue';
import { Initial1790000000000 } from './migrations/initial';
import { ENTITIES } from './schema';

const MIGRATIONS = [Initial1790000000000];

/** Well under the number of values that one statement may bind. */
const ROWS_PER_STATEMENT = 200;

export function* chunks<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let at = 0; at < items.length; at += ROWS_PER_STATEMENT) {
    yield items.slice(at, at + ROWS_PER_STATEMENT);
  }
}

export async function insertAll<Row extends ObjectLiteral>(
  manager: EntityManager,
  table: EntitySchema<Row>,
  rows: readonly Row[],
): Promise<void> {
  for (const chunk of chunks(rows)) {
    await manager
      .createQueryBuilder()
      .insert()
      .into<ObjectLiteral>(table)
      .values(chunk)
      .updateEntity(false)
      .execute();
  }
}

/** Puts one row in place of those that `where` finds; null only removes them. */
export async function replaceRow<Row extends ObjectLiteral>(
  manager: EntityManager,
  table: EntitySchema<Row>,
  where: Partial<Row>,
  row: Row | null,
): Promise<void> {
  await manager.delete(table, where);
  await insertAll(manager, table, row ? [row] : []);
}

function refuseIfOutOfOrder(thrown: unknown): never {
  const { code = '', message } = thrown as { code?: string; message: string };
  if (/^SQLITE_(FULL|READONLY|IOERR|CANTOPEN|CORRUPT|NOTADB)/.test(code)) {
    refuse('storage.failed', { cause: message }, 'unavailable');
  }
  throw thrown;
}

export class Database {
  /** Emits after each committed write. */
  readonly written = new Subject<void>();
  private readonly queue = new Queue();

  private constructor(readonly source: DataSource) {}

  /** Creates or migrates the file. One written by a newer Agon is refused untouched. */
  static async open(file: string): Promise<Database> {
    const source = new DataSource({
      type: 'better-sqlite3',
      database: file,
      entities: [...ENTITIES],
      migrations: MIGRATIONS,
      enableWAL: true,
      prepareDatabase(connection: Sqlite.Database) {
        // Halls lose power: a commit must be on the disk before it is acknowledged.
        connection.pragma('synchronous = FULL');
        // An erased person must not linger in the file's free pages.
        connection.pragma('secure_delete = ON');
      },
    });
    try {
      await source.initialize();
      const migrated = await source.createQueryRunner().hasTable('migrations');
      const applied: { name: string }[] = migrated
        ? await source.query('SELECT name FROM migrations')
        : [];
      if (applied.some(({ name }) => !MIGRATIONS.some((known) => known.name === name))) {
        refuse('storage.newer', { file });
      }
      await source.runMigrations({ transaction: 'all' });
    } catch (thrown) {
      if (source.isInitialized) await source.destroy();
      if (thrown instanceof Refusal) throw thrown;
      refuse('storage.cannotOpen', { file, cause: (thrown as Error).message }, 'unavailable');
    }
    return new Database(source);
  }

  read<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.queue.run('', () => work(this.source.manager)).catch(refuseIfOutOfOrder);
  }

  /** All or nothing, and on the disk when it resolves. */
  async write<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const result = await this.queue
      .run('', () => this.source.transaction(work))
      .catch(refuseIfOutOfOrder);
    this.written.next();
    return result;
  }

  /** Empties the write-ahead log, which may still hold what was just erased. */
  forgetOldPages(): Promise<void> {
    return this.read((manager) => manager.query('PRAGMA wal_checkpoint(TRUNCATE)'));
  }

  close(): Promise<void> {
    return this.queue.run('', () => this.source.destroy());
  }
}
