// How a table is read, where Agon's guess is wrong: sheet, header, encoding, dates, saved mappings.

import { Button, Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { TablePreview } from '../../src/host/files/read-file';
import type { SavedMapping } from '../../src/server/storage/schema';
import type { Mapping } from '../../src/toolkit/tables/columns';
import { api } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { complain } from '../kit/feedback';
import { useWords } from '../kit/words';

export interface Reading {
  readonly mapping?: Mapping;
  readonly headerLine?: number;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly dateOrder?: string;
}

const ENCODINGS = [
  'windows-1252',
  'iso-8859-15',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'macintosh',
  'cp850',
  'gb18030',
  'shift_jis',
  'euc-kr',
];
const HEADER_LINES = 12;

export function useMappings(sport: string): SavedMapping[] | undefined {
  return useApi<{ mappings: SavedMapping[] }>(`/sports/${sport}/mappings`).data?.mappings;
}

/** Whether a saved mapping speaks only of columns that the table has, and of fields that it may hold. */
export function fits({ mapping }: SavedMapping, { columns, fields }: TablePreview): boolean {
  return Object.entries(mapping).every(
    ([column, field]) =>
      columns.some(({ header }, at) => (header || String(at + 1)) === column) &&
      (field === '' || fields.some(({ name }) => name === field)),
  );
}

interface ReadingControlsProps {
  readonly sport: string;
  readonly table: TablePreview;
  readonly codes: readonly string[];
  readonly reading: Reading;
  readonly onChange: (reading: Reading) => void;
}

export function ReadingControls({
  sport,
  table,
  codes,
  reading,
  onChange,
}: ReadingControlsProps): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const saved = (useMappings(sport) ?? []).filter((mapping) => fits(mapping, table));
  const inUse = saved.find(
    ({ mapping }) => JSON.stringify(mapping) === JSON.stringify(reading.mapping),
  );
  const route = `/sports/${sport}/mappings`;
  const save = (): void =>
    void askForm(ask, {
      title: t('import.saveMapping'),
      help: t('import.saveMappingHelp'),
      action: t('action.apply'),
      fields: [{ name: 'name', type: 'text' }],
      async submit({ name }) {
        const mapping = Object.fromEntries(
          table.columns.map(({ header, field }, at) => [header || at + 1, field ?? '']),
        );
        await api('POST', route, { name, mapping });
        await refetch(route);
        onChange({ ...reading, mapping });
      },
    });
  const forget = (name: string): void =>
    void api('DELETE', `${route}/${encodeURIComponent(name)}`).then(() => refetch(route), complain);
  const lines = Array.from({ length: Math.max(HEADER_LINES, table.headerLine ?? 0) }, (_, at) => ({
    value: String(at + 1),
    label: t('place.line', { line: at + 1 }),
  }));
  const orders = ['day-first', 'month-first'];
  const dateOrder = orders.find((order) => codes.includes(`table.dates.${order}`));
  return (
    <Group gap="xs" align="end">
      {table.sheets.length > 1 && (
        <NativeSelect
          size="xs"
          label={t('import.sheet')}
          data={[...table.sheets]}
          value={table.sheet ?? ''}
          onChange={({ target }) => onChange({ sheet: target.value })}
        />
      )}
      <NativeSelect
        size="xs"
        label={t('import.header')}
        data={[{ value: '0', label: t('import.noHeader') }, ...lines]}
        value={String(table.headerLine ?? 0)}
        onChange={({ target }) =>
          onChange({ ...reading, mapping: undefined, headerLine: Number(target.value) })
        }
      />
      {codes.includes('file.encodingAssumed') && (
        <NativeSelect
          size="xs"
          label={t('import.encoding')}
          data={ENCODINGS}
          value={reading.encoding}
          onChange={({ target }) => onChange({ ...reading, encoding: target.value })}
        />
      )}
      {dateOrder && (
        <NativeSelect
          size="xs"
          label={t('import.dates')}
          data={orders.map((value) => ({ value, label: t(`import.${value}`) }))}
          value={dateOrder}
          onChange={({ target }) => onChange({ ...reading, dateOrder: target.value })}
        />
      )}
      <span className="spacer" />
      {saved.length > 0 && (
        <NativeSelect
          size="xs"
          label={t('import.mapping')}
          data={[{ value: '', label: t('import.guessed') }, ...saved.map(({ name }) => name)]}
          value={inUse?.name ?? ''}
          onChange={({ target }) =>
            onChange({
              ...reading,
              mapping: saved.find(({ name }) => name === target.value)?.mapping ?? {},
            })
          }
        />
      )}
      <Button size="xs" variant="default" onClick={() => (inUse ? forget(inUse.name) : save())}>
        {t(inUse ? 'import.forgetMapping' : 'import.saveMapping')}
      </Button>
    </Group>
  );
}
