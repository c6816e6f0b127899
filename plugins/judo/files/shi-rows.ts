// The rows of a JudoShiai database, read by column name, since old files lack the later columns.

import { refuse, tidy } from 'agon/sdk';
import type { DatabaseFile, DatabaseRow } from 'agon/sdk';

export class Row {
  constructor(private readonly cells: DatabaseRow) {}

  number(column: string): number {
    const value = Number(this.cells[column] ?? 0);
    return Number.isFinite(value) ? value : 0;
  }

  text(column: string): string {
    const value = this.cells[column] ?? '';
    return tidy(typeof value === 'object' ? new TextDecoder().decode(value) : String(value));
  }

  /** Whether a bit of the column `deleted`, which holds all flags, is set. */
  has(flag: number): boolean {
    return (this.number('deleted') & flag) !== 0;
  }
}

export const DELETED = 1;

export function rowsIn(database: DatabaseFile, table: string, isNeeded = true): Row[] {
  const rows = database.rows(table) ?? (isNeeded ? refuse('shi.noTable', { table }) : []);
  return rows.map((cells) => new Row(cells)).filter((row) => !row.has(DELETED));
}
