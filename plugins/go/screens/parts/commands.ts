// Sends Go's own commands for the open stage, directly or through a form.

import { askForm, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';

/** What each command that needs typed input asks for. */
const FORMS = {
  nameTeam: { name: 'name', key: 'team', type: 'text' },
  numberTeam: { name: 'number', key: 'teamNumber', type: 'int', min: 1 },
  moveMatch: { name: 'table', key: 'firstTable', type: 'int', min: 1 },
  splitCategories: { name: 'count', key: 'categoryCount', type: 'int', min: 1, default: 3 },
} as const;

interface GoCommands {
  /** Null where it was refused, or the operator backed out. */
  send(id: string, input?: object): Promise<unknown>;
  form(id: keyof typeof FORMS, given?: object, initial?: object, title?: string): void;
  set(values: object): void;
}

export function useGoCommands(): GoCommands {
  const { t } = useWords();
  const { stage } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  return {
    send: (id, input) => fire(`go.${id}`, { stageId: stage.id, ...input }),
    form: (id, given, initial, title = t(`command.${id}.label`)) =>
      void askForm(ask, {
        title,
        action: t('action.apply'),
        fields: [FORMS[id]],
        initial,
        submit: (values) => run(`go.${id}`, { stageId: stage.id, ...values, ...given }),
      }),
    set: (values) => void fire('settings.update', { values }),
  };
}
