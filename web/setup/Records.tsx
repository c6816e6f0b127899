// Any list that a plugin declares, as a table with a form for each row.

import { Button, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { mapEntryIds } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { ListRecord } from '../../src/kernel/model';
import type { EntryView } from '../../src/kernel/views/entries';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { useApi } from '../api/queries';
import { withEntries } from '../entries/EntryChoosing';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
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
  const text = (field: Field, record: ListRecord): string =>
    showValue(field, mapEntryIds(field, record.fields[field.name], nameOf), speech);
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
        fields={fields.filter(({ advanced }) => !advanced)}
        rows={records}
        text={text}
        onEdit={edit}
        onRemove={({ id }) => void fire('record.remove', { recordId: id })}
      />
      <Button variant="default" leftSection={<IconPlus size={16} />} onClick={() => edit()}>
        {t('action.add')}
      </Button>
    </Stack>
  );
}
