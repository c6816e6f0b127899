// Rows of declared fields, each with a menu to edit or remove it.

import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import { RowMenu } from './controls';
import { useWords } from './words';

interface FieldTableProps<Row> {
  readonly fields: readonly Field[];
  readonly rows: readonly Row[];
  readonly text: (field: Field, row: Row) => string;
  readonly onEdit: (row: Row) => void;
  readonly onRemove: (row: Row) => void;
}

export function FieldTable<Row extends { id: number }>({
  fields,
  rows,
  text,
  onEdit,
  onRemove,
}: FieldTableProps<Row>): ReactNode {
  const { t } = useWords();
  if (rows.length === 0) return null;
  return (
    <table className="table">
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field.name}>{t(labelOf(field))}</th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            {fields.map((field) => (
              <td key={field.name}>{text(field, row)}</td>
            ))}
            <td className="right">
              <RowMenu>
                <Menu.Item onClick={() => onEdit(row)}>{t('action.edit')}</Menu.Item>
                <Menu.Item onClick={() => onRemove(row)}>{t('action.remove')}</Menu.Item>
              </RowMenu>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
