import { Badge } from '@mantine/core';
import { memo } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type {
  ColumnView,
  GroupStandingsView,
  StandingRowView,
} from '../../src/kernel/views/standings';
import { useWords } from '../kit/words';

function Heads({ columns }: { columns: readonly ColumnView[] }): ReactNode {
  return columns.map(({ id, label, title, align }) => (
    <th key={id} className={`tight ${align}`} title={title}>
      {label}
    </th>
  ));
}

interface RowProps {
  readonly row: StandingRowView;
  readonly columns: readonly ColumnView[];
  readonly withClub: boolean;
  readonly current: boolean;
  readonly open: (entryId: number) => void;
}

const Row = memo(function Row({ row, columns, withClub, current, open }: RowProps): ReactNode {
  const { t } = useWords();
  const step = ({ key, currentTarget, ...event }: KeyboardEvent): void => {
    const next =
      key === 'ArrowDown'
        ? currentTarget.nextElementSibling
        : key === 'ArrowUp'
          ? currentTarget.previousElementSibling
          : null;
    const button = next?.querySelector('button');
    if (button) event.nativeEvent.preventDefault();
    button?.focus();
    button?.click();
  };
  const cells = columns.map(({ id, align, decides }, at) => (
    <td
      key={id}
      className={`tight ${align}${decides ? '' : ' dim'}${row.decidedBy === id ? ' decided' : ''}`}
    >
      {row.cells[at]}
    </td>
  ));
  return (
    <tr
      className={current ? 'opens current' : 'opens'}
      onClick={() => open(row.entryId)}
      onKeyDown={step}
    >
      {cells.filter((_, at) => columns[at].leading)}
      <td className="right strong">
        {row.place ??
          (row.status === 'disqualified'
            ? t('place.disqualified')
            : row.unranked
              ? t('place.unranked')
              : '–')}
      </td>
      <td style={{ whiteSpace: 'nowrap' }}>
        <button type="button" className="plain strong" title={row.name}>
          {row.name}
        </button>
        {row.status !== 'active' && (
          <Badge variant="default" size="sm" ml={6}>
            {t(`field.status.options.${row.status}`)}
          </Badge>
        )}
      </td>
      {withClub && (
        <td className="dim club" title={row.club}>
          {row.club}
        </td>
      )}
      {cells.filter((_, at) => !columns[at].leading)}
    </tr>
  );
});

interface EntryTableProps extends Pick<RowProps, 'columns' | 'open'> {
  readonly rows: readonly StandingRowView[];
  readonly opened?: string;
}

export function EntryTable({ rows, columns, opened, open }: EntryTableProps): ReactNode {
  const { t } = useWords();
  const withClub = rows.some(({ club }) => club);
  return (
    <table
      className={columns.length > (opened ? 7 : 12) ? 'table standings dense' : 'table standings'}
    >
      <thead>
        <tr>
          <Heads columns={columns.filter(({ leading }) => leading)} />
          <th className="right">{t('column.place')}</th>
          <th>{t('field.name.label')}</th>
          {withClub && <th>{t('field.club.label')}</th>}
          <Heads columns={columns.filter(({ leading }) => !leading)} />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row
            key={row.entryId}
            {...{ row, columns, withClub, open }}
            current={String(row.entryId) === opened}
          />
        ))}
      </tbody>
    </table>
  );
}

export function GroupTable({
  view,
  label,
}: {
  view: GroupStandingsView;
  label: string;
}): ReactNode {
  const { t } = useWords();
  return (
    <table className="table standings">
      <thead>
        <tr>
          <th className="right">{t('column.place')}</th>
          <th>{label}</th>
          <th>{t('standings.counting')}</th>
          <Heads columns={view.columns} />
        </tr>
      </thead>
      <tbody>
        {view.rows.map(({ name, place, members, cells }) => (
          <tr key={name}>
            <td className="right strong">{place ?? '–'}</td>
            <td className="tight strong">{name}</td>
            <td className="dim small">{members.join(', ')}</td>
            {cells.map((cell, at) => (
              <td key={at} className="right">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
