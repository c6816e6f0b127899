// Enters a runner with the card that was just read. `person` is what the register knows of them.

import { askForm, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';

export function useNewRunner(): (card: number, loan: boolean, person?: object) => void {
  const { t } = useWords();
  const { stage } = useEvent();
  const { run } = useCommands();
  const ask = useAsk();
  return (card, loan, person = {}) =>
    void askForm(ask, {
      title: `${t('readout.newRunner')} · ${card}`,
      action: t('action.apply'),
      fields: ['name', 'firstName', 'club', 'category', 'fixedStart'].map((name) => ({
        name,
        type: 'text',
        optional: name !== 'name',
      })),
      initial: person,
      submit: (values) =>
        run('entry.add', {
          competitionId: stage.competitionId,
          entries: [{ ...person, ...values, card, loan }],
        }),
    });
}
