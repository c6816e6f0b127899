import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { withEntries } from '../entries/EntryChoosing';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { optionalText, useWords } from '../kit/words';
import { useCommands } from './commands';
import { useEvent } from './context';

type Declared = SportDeclaration['commands'][number];

interface SportCommandsProps {
  readonly on: Declared['on'];
  readonly target: object;
  /** Stands above them, if there are any. */
  readonly heading?: ReactNode;
}

/** The plugin's own commands for one kind of target, as menu items that ask for their input. */
export function SportCommands({ on, target, heading }: SportCommandsProps): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { run, fire } = useCommands();
  const ask = withEntries(useAsk());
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
  const commands = sport.commands.filter(
    (command) => command.on === on && stage.commands.includes(command.id),
  );
  return (
    <>
      {commands.length > 0 && heading}
      {commands.map((command) => (
        <Menu.Item key={command.id} onClick={() => void start(command)}>
          {t(`command.${command.id}.label`)}
        </Menu.Item>
      ))}
    </>
  );
}
