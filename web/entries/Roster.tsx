// The people of one team.

import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { EntryView } from '../../src/kernel/views/entries';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { RowMenu } from '../kit/controls';
import { Dialog, useAsk } from '../kit/dialogs';
import { showValue } from '../kit/field-text';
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
      <table className="table">
        <thead>
          <tr>
            {columns.map((field) => (
              <th key={field.name}>{t(labelOf(field))}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {team?.roster.map((member) => (
            <tr key={member.id}>
              {columns.map((field) => (
                <td key={field.name}>{showValue(field, member.values[field.name], speech)}</td>
              ))}
              <td className="right">
                <RowMenu>
                  <Menu.Item onClick={() => edit(member)}>{t('action.edit')}</Menu.Item>
                  <Menu.Item
                    onClick={() => void fire('roster.remove', { entryId, playerId: member.id })}
                  >
                    {t('action.remove')}
                  </Menu.Item>
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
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
