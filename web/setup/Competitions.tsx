import { Button, Menu, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { COLOURS } from '../../src/kernel/model';
import { useCommands } from '../event/commands';
import { competitionsIn, useEvent } from '../event/context';
import { Swatch } from '../event/Swatch';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';

export function Competitions(): ReactNode {
  const { t } = useWords();
  const { stages } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const askName = (title: string, type: string, target: object, initial?: object): void =>
    void askForm(ask, {
      title,
      action: t('action.apply'),
      fields: [
        { name: 'name', key: 'competitionName', type: 'text', default: '' },
        ...(initial ? [{ name: 'colour', type: 'choice', options: COLOURS } as const] : []),
      ],
      initial,
      submit: (values) => run(type, { ...target, ...values }),
    });
  return (
    <Stack gap="sm" py="xs" align="start">
      <div className="dim">{t('setup.competitionsHelp')}</div>
      <table className="table roomy">
        <tbody>
          {competitionsIn(stages).map(({ id, competitionId, competition, colour, entries }) => (
            <tr key={id}>
              <td className="strong">
                <Swatch stageId={id} />
                {competition || t('competition.unnamed')}
              </td>
              <td className="right dim">{t('entry.count', { count: entries })}</td>
              <td className="right">
                <RowMenu>
                  <Menu.Item
                    onClick={() =>
                      askName(
                        t('action.edit'),
                        'competition.rename',
                        { competitionId },
                        { name: competition, colour },
                      )
                    }
                  >
                    {t('action.edit')}
                  </Menu.Item>
                  <Menu.Item onClick={() => void fire('competition.remove', { competitionId })}>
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
        leftSection={<IconPlus size={16} />}
        onClick={() => askName(t('setup.addCompetition'), 'competition.add', {})}
      >
        {t('setup.addCompetition')}
      </Button>
    </Stack>
  );
}
