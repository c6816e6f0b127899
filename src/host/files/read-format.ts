// A file in one of a sport's own formats. A SQLite file is opened here, since plugins do no I/O.

import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import type { DatabaseRow, FileFormat, ImportedEvent } from '../../kernel/contract/file-format';
import { LIMITS } from '../../kernel/limits';
import { refuse } from '../../kernel/messages';

/** Where the header says whether a write-ahead log belongs to the file. */
const JOURNAL_BYTES = [18, 20] as const;

/** Only stored tables are read: a view or a virtual table would run what the file's maker wrote. */
function rowsOf(database: Sqlite.Database, table: string): DatabaseRow[] | null {
  const stored = `SELECT 1 FROM sqlite_master WHERE type = 'table' AND rootpage > 0 AND name = ?`;
  if (!database.prepare(stored).get(table)) return null;
  const all = `SELECT * FROM "${table.replaceAll('"', '""')}" LIMIT ?`;
  const rows = database.prepare(all).all(LIMITS.registerRows + 1) as DatabaseRow[];
  if (rows.length > LIMITS.registerRows) refuse('table.tooManyRows', { max: LIMITS.registerRows });
  return rows;
}

export function readFormat(format: FileFormat, bytes: Uint8Array): ImportedEvent {
  if (format.read) return format.read(bytes);
  const Database = createRequire(__filename)('better-sqlite3') as typeof Sqlite;
  let database: Sqlite.Database | undefined;
  try {
    // A database in memory has no log, and refuses a header that asks for one.
    const opened = (database = new Database(Buffer.from(bytes).fill(1, ...JOURNAL_BYTES), {
      readonly: true,
    }));
    opened.pragma('trusted_schema = OFF');
    return format.readDatabase!({ rows: (table) => rowsOf(opened, table) });
  } catch (thrown) {
    const { code, message: cause } = thrown as Error & { code?: string };
    if (code?.startsWith('SQLITE_')) refuse('file.brokenDatabase', { cause });
    throw thrown;
  } finally {
    database?.close();
  }
}
