import { askForm, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';

type Choices = Parameters<typeof askForm>[1]['choices'];

/** Asks for a command's input, starting from `initial`, and runs it. */
export function useCommandForm(
  choices?: Choices,
): (id: string, target: object, initial?: object) => void {
  const { t } = useWords();
  const { sport } = useEvent();
  const { run } = useCommands();
  const ask = useAsk();
  return (id, target, initial) =>
    void askForm(ask, {
      title: t(`command.${id}.label`),
      help: t({ key: `command.${id}.help`, fallback: '' }),
      action: t('action.apply'),
      fields: sport.commands.find((command) => command.id === id)!.input,
      initial,
      choices,
      submit: (values) => run(`judo.${id}`, { ...target, ...values }),
    });
}
