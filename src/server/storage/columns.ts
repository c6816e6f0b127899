import { EntitySchema } from 'typeorm';
import type { EntitySchemaColumnOptions as Column } from 'typeorm';

export const text: Column = { type: 'text' };
export const int: Column = { type: 'integer' };
export const flag: Column = { type: 'boolean' };
export const json: Column = { type: 'simple-json' };
export const key = (column: Column): Column => ({ ...column, primary: true });
export const nullable = (column: Column): Column => ({ ...column, nullable: true });

export function table<Row>(
  name: string,
  columns: Record<keyof Row, Column>,
  unique: string[] = [],
): EntitySchema<Row> {
  const indices =
    unique.length > 0 ? [{ name: `${name}_unique`, columns: unique, unique: true }] : [];
  return new EntitySchema<Row>({ name, columns, indices });
}
