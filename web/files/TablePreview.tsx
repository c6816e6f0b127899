// A file's first rows under what each column is taken for, with faulty cells marked.

import { NativeSelect } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { TablePreview as Table } from '../../src/host/files/read-file';
import { labelOf } from '../../src/kernel/fields/field';
import type { ProblemView } from '../../src/kernel/views/context';
import { useWords } from '../kit/words';

interface TablePreviewProps {
  readonly table: Table;
  readonly problems: readonly ProblemView[];
  readonly onMap: (column: number, field: string) => void;
}

export function TablePreview({ table, problems, onMap }: TablePreviewProps): ReactNode {
  const { t } = useWords();
  const choices = [
    { value: '', label: t('import.leaveOut') },
    ...table.fields.map((field) => ({ value: field.name, label: t(labelOf(field)) })),
  ];
  const faultAt = (line: number, column?: number): string | undefined =>
    problems.find(
      (problem) => problem.line === line && (column === undefined || problem.column === column),
    )?.text;
  const faultyFirst = table.rows.toSorted(
    (a, b) => Number(!faultAt(a.line)) - Number(!faultAt(b.line)),
  );
  return (
    <div className="panel" style={{ maxHeight: '40vh', overflow: 'auto' }} tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th className="right">{t('import.line')}</th>
            {table.columns.map(({ header, field }, at) => (
              <th key={at}>
                <NativeSelect
                  size="xs"
                  miw={130}
                  label={header || t('import.column', { number: at + 1 })}
                  data={choices}
                  value={field ?? ''}
                  onChange={({ target }) => onMap(at, target.value)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {faultyFirst.map(({ line, cells }) => (
            <tr key={line}>
              <td className="right dim" title={faultAt(line)}>
                {faultAt(line) && (
                  <IconAlertCircle size={14} color="var(--bad)" style={{ verticalAlign: -2 }} />
                )}{' '}
                {line}
              </td>
              {table.columns.map(({ field }, at) => {
                const fault = faultAt(line, at);
                const style = fault
                  ? { background: 'var(--bad-soft)', color: 'var(--bad)', fontWeight: 600 }
                  : undefined;
                return (
                  <td key={at} className={field ? undefined : 'dim'} title={fault} style={style}>
                    {cells[at]}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
