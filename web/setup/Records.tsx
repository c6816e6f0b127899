// Any list that a plugin declares, as a table with a form for each row.

import { Button, Group, Select, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { mapEntryIds } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { ListRecord } from '../../src/kernel/model';
import { sameData } from '../../src/kernel/same';
import type { EntryView } from '../../src/kernel/views/entries';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { useApi } from '../api/queries';
import { withEntries } from '../entries/EntryChoosing';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { useRecordsElsewhere } from '../event/elsewhere';
import { useAsk } from '../kit/dialogs';

import { showValue } from '../kit/field-text';

import { FieldTable } from '../kit/FieldTable';
import { askForm, asPatch } from '../kit/FormDialog';
import { useWords } from '../kit/words';

export function Records({ list }: { list: SportDeclaration['records'][number] }): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { path, stagePath } = useEvent();
  const { run, fire } = useCommands();
  const ask = withEntries(useAsk());
  const records =
    useApi<{ records: ListRecord[] }>(`${path}/records/${list.id}`).data?.records ?? [];
  const entries = useApi<{ entries: EntryView[] }>(`${stagePath}/entries`).data?.entries ?? [];

  const fields = list.fields.filter(({ hidden }) => !hidden);
  const nameOf = (entryId: number): string => entries.find(({ id }) => id === entryId)?.name ?? '';
  const text = (field: Field, record: Pick<ListRecord, 'fields'>): string =>
    showValue(field, mapEntryIds(field, record.fields[field.name], nameOf), speech);
  const columns = fields.filter(({ advanced }) => !advanced);
  const offered = useRecordsElsewhere(list.id).filter((row) =>
    records.every((own) => !sameData(own.fields, row.fields)),
  );
  const choices = offered.map((row, at) => ({
    value: String(at),
    label: [...columns.slice(0, 3).map((field) => text(field, row)), row.event]
      .filter(Boolean)
      .join(' · '),
  }));
  const edit = (record?: ListRecord): void =>
    void askForm(ask, {
      title: t(`record.${list.id}.title`),
      action: t(record ? 'action.apply' : 'action.add'),
      fields,
      initial: record?.fields,
      submit: (values) =>
        record
          ? run('record.update', { recordId: record.id, values: asPatch(fields, values) })
          : run('record.add', { list: list.id, values }),
    });
  return (
    <Stack gap="sm" py="xs" align="start">
      <div className="dim">{t(`record.${list.id}.help`)}</div>
      <FieldTable
        fields={columns}
        rows={records}
        text={text}
        onEdit={edit}
        onRemove={({ id }) => void fire('record.remove', { recordId: id })}
      />
      <Group>
        <Button variant="default" leftSection={<IconPlus size={16} />} onClick={() => edit()}>
          {t('action.add')}
        </Button>
        {offered.length > 0 && (
          <Select
            w={360}
            searchable
            limit={100}
            value={null}
            aria-label={t('record.fromElsewhere')}
            placeholder={t('record.fromElsewhere')}
            data={choices}
            onChange={(at) =>
              at && void fire('record.add', { list: list.id, values: offered[Number(at)].fields })
            }
          />
        )}
      </Group>
    </Stack>
  );
}
