// Sends the plugin's commands, directly or through the form that their input declares.

import { askForm, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { Forms } from '../../commands/forms';

interface RaceCommands {
  send(id: string, input: object): Promise<unknown>;
  /** `given` goes with whatever the form collects. */
  form(id: string, initial: object, given?: object, title?: string): void;
}

export function useRaceCommands(forms: Forms = {}): RaceCommands {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  return {
    send: (id, input) => fire(`ardf.${id}`, { stageId: stage.id, ...input }),
    form: (id, initial, given = {}, title = t(`command.${id}.label`)) =>
      void askForm(ask, {
        title,
        help: t({ key: `command.${id}.help`, fallback: '' }),
        action: t('action.apply'),
        fields: forms[id] ?? sport.commands.find((command) => command.id === id)?.input ?? [],
        initial,
        submit: (values) => run(`ardf.${id}`, { stageId: stage.id, ...values, ...given }),
      }),
  };
}
