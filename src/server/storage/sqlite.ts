// SQLite behind one queue. TypeORM shares a single connection, on which concurrent transactions
// mix, so every use waits its turn, reads included.

import type Sqlite from 'better-sqlite3';
import { DataSource } from 'typeorm';
import { Refusal, refuse } from '../../kernel/messages';
import { Queue } from '../queue';
import { Database, migrate, SCHEMA } from './database';
import type { Transaction, Work } from './database';

function refuseIfOutOfOrder(thrown: unknown): never {
  const { code = '', message } = thrown as { code?: string; message: string };
  if (/^SQLITE_(FULL|READONLY|IOERR|CANTOPEN|CORRUPT|NOTADB)/.test(code))
    refuse('storage.failed', { cause: message }, 'unavailable');
  throw thrown;
}

export class SqliteDatabase extends Database {
  readonly isShared = false;
  private readonly queue = new Queue();

  static async open(file: string): Promise<SqliteDatabase> {
    const source = new DataSource({
      ...SCHEMA,
      type: 'better-sqlite3',
      database: file,
      enableWAL: true,
      prepareDatabase(connection: Sqlite.Database) {
        // Halls lose power: a commit must be on the disk before it is acknowledged.
        connection.pragma('synchronous = FULL');
        // An erased person must not linger in the file's free pages.
        connection.pragma('secure_delete = ON');
      },
    });
    try {
      await migrate(await source.initialize(), file);
    } catch (thrown) {
      if (source.isInitialized) await source.destroy();
      if (thrown instanceof Refusal) throw thrown;
      refuse('storage.cannotOpen', { file, cause: (thrown as Error).message }, 'unavailable');
    }
    return new SqliteDatabase(source);
  }

  read<Result>(work: Work<Result>): Promise<Result> {
    return this.queue.run('', () => work(this.source.manager)).catch(refuseIfOutOfOrder);
  }

  snapshot<Result>(work: Work<Result>): Promise<Result> {
    return this.read(work);
  }

  async transaction<Result>(_: string | null, work: Transaction<Result>): Promise<Result> {
    let hasNews = false;
    const result = await this.read(async (manager) => {
      // TypeORM loses count of its transactions when SQLite rolls one back itself, on a full disk.
      await manager.query('BEGIN IMMEDIATE');
      try {
        const done = await work(manager, async (_news, writes = []) => {
          hasNews = true;
          for (const [text, values] of writes) await manager.query(text, [...values]);
        });
        await manager.query('COMMIT');
        return done;
      } catch (thrown) {
        await manager.query('ROLLBACK').catch(() => undefined);
        throw thrown;
      }
    });
    if (hasNews) this.written.next();
    return result;
  }

  tellOthers(): void {
    // There are none.
  }

  forgetOldPages(): Promise<void> {
    return this.read((manager) => manager.query('PRAGMA wal_checkpoint(TRUNCATE)'));
  }

  close(): Promise<void> {
    return this.queue.run('', () => this.source.destroy());
  }

  protected holding<Result>(_: string, work: () => Promise<Result>): Promise<Result> {
    return work();
  }
}
