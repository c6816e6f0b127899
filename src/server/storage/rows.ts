// Writing many rows at once.

import type { EntityManager, EntitySchema, ObjectLiteral } from 'typeorm';
import type { Statement } from './database';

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

export const marks = (count: number): string => `(${Array(count).fill('?').join(', ')})`;

/** With `replacing`, each row takes the place of any with its key. */
export function inserts(
  manager: EntityManager,
  table: EntitySchema,
  rows: readonly ObjectLiteral[],
  replacing = false,
): Statement[] {
  const { driver } = manager.dataSource;
  const { tableName, columns, primaryColumns } = manager.dataSource.getMetadata(table);
  const [names, keys] = [columns, primaryColumns].map((some) =>
    some.map(({ databaseName }) => `"${databaseName}"`),
  );
  const replaced = names.map((name) => `${name} = excluded.${name}`);
  const clash = replacing ? `ON CONFLICT (${keys.join()}) DO UPDATE SET ${replaced.join()}` : '';
  return [...chunks(rows)].map((chunk) => [
    `INSERT INTO "${tableName}" (${names.join()}) VALUES ${chunk.map(() => marks(names.length)).join()} ${clash}`,
    chunk.flatMap((row) =>
      columns.map(
        (column): unknown =>
          driver.preparePersistentValue(row[column.propertyName], column) ?? null,
      ),
    ),
  ]);
}

const ROWS_AT_ONCE = 5000;

/** Adds a table's rows to the same table of another database. */
export async function copyRows(
  from: EntityManager,
  to: EntityManager,
  table: EntitySchema,
): Promise<void> {
  const keys = from.dataSource
    .getMetadata(table)
    .primaryColumns.map(({ propertyName }) => propertyName);
  const columns = keys.map((key) => `row.${key}`);
  for (let last: ObjectLiteral | undefined, more = true; more;) {
    const page = from.createQueryBuilder(table, 'row').limit(ROWS_AT_ONCE);
    columns.forEach((column) => page.addOrderBy(column));
    if (last)
      page.where(`( ${columns.join(' , ')} ) > (:...after)`, {
        after: keys.map((key) => last![key]),
      });
    const rows = await page.getMany();
    await insertAll(to, table, rows);
    [last, more] = [rows.at(-1), rows.length === ROWS_AT_ONCE];
  }
}
