// One server to a SQLite file. The lock is SQLite's own, so the system frees it however a process ends.

import Sqlite from 'better-sqlite3';
import { refuse } from '../../kernel/messages';
import { isPostgres } from './place';

/** Returns the function that gives the lock back. */
export function lockDatabase(databaseFile: string): () => void {
  if (isPostgres(databaseFile)) return () => undefined;
  let lock: Sqlite.Database | undefined;
  try {
    lock = new Sqlite(`${databaseFile}.lock`, { timeout: 500 });
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } catch (thrown) {
    lock?.close();
    const { code, message: cause } = thrown as { code?: string; message: string };
    refuse(
      code === 'SQLITE_BUSY' ? 'storage.inUse' : 'storage.cannotOpen',
      { file: databaseFile, cause },
      'unavailable',
    );
  }
  return () => void lock.close();
}
