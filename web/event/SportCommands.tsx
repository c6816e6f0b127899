import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { optionalText, useWords } from '../kit/words';
import { useCommands } from './commands';
import { useEvent } from './context';

type Declared = SportDeclaration['commands'][number];

/** The plugin's own commands for one kind of target, as menu items that ask for their input. */
export function SportCommands({ on, target }: { on: Declared['on']; target: object }): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const start = ({ id, input }: Declared): unknown => {
    const type = `${sport.id}.${id}`;
    if (input.length === 0) return fire(type, target);
    return askForm(ask, {
      title: t(`command.${id}.label`),
      help: optionalText(t, `command.${id}.help`),
      action: t('action.apply'),
      fields: input,
      submit: (values) => run(type, { ...target, ...values }),
    });
  };
  return sport.commands
    .filter((command) => command.on === on)
    .map((command) => (
      <Menu.Item key={command.id} onClick={() => void start(command)}>
        {t(`command.${command.id}.label`)}
      </Menu.Item>
    ));
}
