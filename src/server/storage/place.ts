// Where a server keeps its data.

import type { Database } from './database';

export interface DataPlace {
  /** Holds added languages, and what a restore has replaced. */
  readonly dataFolder: string;
  /** A SQLite file's path, or a PostgreSQL URL. */
  readonly database: string;
}

export const isPostgres = (database: string): boolean => /^postgres(ql)?:\/\//.test(database);

/** For messages: without a password. */
export function nameOf(database: string): string {
  return isPostgres(database) ? database.replace(/\/\/.*@/, '//').replace(/\?.*/, '') : database;
}

/** Loads only the driver that is needed. */
export async function openDatabase(database: string): Promise<Database> {
  return isPostgres(database)
    ? (await import('./postgres.js')).PostgresDatabase.open(database)
    : (await import('./sqlite.js')).SqliteDatabase.open(database);
}
