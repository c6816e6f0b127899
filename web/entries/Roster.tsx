// The people of one team.

import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { EntryView } from '../../src/kernel/views/entries';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { Dialog, useAsk } from '../kit/dialogs';
import { showValue } from '../kit/field-text';
import { FieldTable } from '../kit/FieldTable';
import { askForm, asPatch } from '../kit/FormDialog';
import { useWords } from '../kit/words';

export function Roster({ entryId, close }: { entryId: number; close: () => void }): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { sport, stagePath } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const team = useApi<{ entries: EntryView[] }>(`${stagePath}/entries`).data?.entries.find(
    ({ id }) => id === entryId,
  );
  const fields = sport.entryFields.filter(
    ({ name, hidden }) => !hidden && sport.playerFields.includes(name),
  );
  const columns = fields.filter(({ advanced }) => !advanced);
  const edit = (member?: EntryView['roster'][number]): void =>
    void askForm(ask, {
      title: team!.name,
      action: t(member ? 'action.apply' : 'action.add'),
      fields,
      initial: member?.values ?? { club: team!.values.club },
      submit: (values) =>
        run('roster.put', {
          entryId,
          playerId: member?.id,
          values: member ? asPatch(fields, values) : values,
        }),
    });
  return (
    <Dialog title={`${t('roster.title')}: ${team?.name ?? ''}`} close={close} size="auto">
      <FieldTable
        fields={columns}
        rows={team?.roster ?? []}
        text={(field, { values }) => showValue(field, values[field.name], speech)}
        onEdit={edit}
        onRemove={({ id }) => void fire('roster.remove', { entryId, playerId: id })}
      />
      <Button
        variant="default"
        data-autofocus
        disabled={!team}
        leftSection={<IconPlus size={16} />}
        style={{ alignSelf: 'start' }}
        onClick={() => edit()}
      >
        {t('action.add')}
      </Button>
    </Dialog>
  );
}
