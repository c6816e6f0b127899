// Who judges a class, and the form that names them.

import { askForm, Button, useAsk, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { OrderView } from '../../views/planning';
import { useClassCommands } from './commands';

const box = (name: string, key = name) => ({ name, key, type: 'text', default: '' }) as const;

export function Officials({
  view: { judgeKeys, judges, stewards },
}: {
  view: OrderView;
}): ReactNode {
  const { t } = useWords();
  const { run } = useClassCommands();
  const ask = useAsk();
  const named = judges.slice(0, judgeKeys.length);
  const edit = (): void =>
    void askForm(ask, {
      title: t('command.officials.label'),
      help: t(judgeKeys[0].startsWith('run') ? 'order.runJudgesHelp' : 'order.judgesHelp'),
      action: t('action.apply'),
      fields: [
        ...judgeKeys.flatMap((key, at) => [box(`name${at}`, key), box(`card${at}`, 'card')]),
        box('stewards'),
        { name: 'everyClass', type: 'flag', default: false },
      ],
      initial: Object.fromEntries([
        ['stewards', stewards],
        ...named.flatMap(({ name, card }, at) => [
          [`name${at}`, name],
          [`card${at}`, card],
        ]),
      ]) as object,
      submit(values) {
        const typed = judgeKeys.map((_, at) => ({
          name: values[`name${at}`],
          card: values[`card${at}`],
        }));
        const isByRun = judgeKeys[0].startsWith('run');
        const filled = typed
          .slice(0, typed.findLastIndex(({ name }) => name) + 1)
          .map(
            (judge, at) =>
              (isByRun && typed.slice(0, at + 1).findLast(({ name }) => name)) || judge,
          );
        return run('officials', {
          judges: filled.filter(({ name }) => name),
          stewards: values.stewards,
          everyClass: values.everyClass,
        });
      },
    });
  return (
    <section className="panel padded">
      <h2>{t('field.judges.label')}</h2>
      {named.map(({ name, card }, at) => (
        <div key={at}>
          {name} <small className="dim">{card}</small>
        </div>
      ))}
      {stewards && (
        <div className="dim small">
          {t('field.stewards.label')}: {stewards}
        </div>
      )}
      <Button
        mt={6}
        size="compact-sm"
        variant={named.length > 0 ? 'subtle' : 'light'}
        onClick={edit}
      >
        {t('command.officials.label')}
      </Button>
    </section>
  );
}
