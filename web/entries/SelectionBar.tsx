// What can be done to the selected entries.

import { Button, CloseButton, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { Rewriting } from '../../src/kernel/commands/rewriting';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { labelOf } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { EntryView } from '../../src/kernel/views/entries';
import { useCommands } from '../event/commands';
import { competitionChoices, useEvent } from '../event/context';
import { SportCommands } from '../event/SportCommands';
import { ButtonMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { askForm, asPatch } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { OtherEvents } from './OtherEvents';
import { Roster } from './Roster';

interface SelectionBarProps {
  readonly selected: readonly EntryView[];
  readonly personFields: readonly Field[];
  readonly clear: () => void;
}

export function SelectionBar({ selected, personFields, clear }: SelectionBarProps): ReactNode {
  const { t } = useWords();
  const { sport, stage, stages } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const entryIds = selected.map(({ id }) => id);
  const who =
    selected.length === 1 ? selected[0].name : t('entry.count', { count: selected.length });
  const isOwn = ({ name, identifies }: Field): boolean =>
    identifies || ['name', 'firstName', 'number'].includes(name);
  const editable = sport.entryFields.filter(
    (field) => !field.hidden && (selected.length === 1 || !isOwn(field)),
  );

  const tick = (name: string): ReactNode => {
    const all = selected.every(({ values }) => values[name]);
    const label = t(`field.${name}.label`);
    return (
      <Button
        variant="default"
        px="sm"
        onClick={() => void fire('entry.update', { entryIds, values: { [name]: !all } })}
      >
        {t(all ? 'entries.untick' : 'entries.tick', { label })}
      </Button>
    );
  };
  const change = (field: Field): void =>
    void askForm(ask, {
      title: who,
      action: t('action.apply'),
      fields: [field],
      initial: selected[0].values,
      submit: (values) => run('entry.update', { entryIds, values: asPatch([field], values) }),
    });
  const substitute = (): void =>
    void askForm(ask, {
      title: t('entries.substitute'),
      help: t('entries.substituteHelp', { name: who }),
      action: t('action.apply'),
      fields: [
        ...personFields,
        { name: 'fromRound', type: 'int', min: 2, max: stage.rounds.length },
      ],
      initial: { fromRound: Math.max(2, stage.lastPlayedRound + 1) },
      submit: ({ fromRound, ...values }) =>
        run('entry.substitute', { entryId: entryIds[0], fromRound, values }),
    });
  const rewrite = (): void =>
    void askForm(ask, {
      title: who,
      action: t('action.apply'),
      fields: fieldsOf(Rewriting),
      choices: {
        field: sport.entryFields
          .filter(({ type, hidden }) => type === 'text' && !hidden)
          .map((field) => ({ value: field.name, label: t(labelOf(field)) })),
      },
      submit: (values) => run('entry.rewrite', { entryIds, ...values }),
    });
  const others = competitionChoices(stages, t).filter(
    ({ value }) => value !== String(stage.competitionId),
  );
  const toOther = (way: 'move' | 'copy'): ReactNode => (
    <Menu.Item
      onClick={() =>
        void askForm(ask, {
          title: t(`entries.${way}To`),
          help: who,
          action: t('action.apply'),
          fields: [{ name: 'competitionId', key: 'competition', type: 'int' }],
          initial: { competitionId: Number(others[0].value) },
          choices: { competitionId: others },
          submit: (values) => run(`entry.${way}`, { entryIds, ...values }),
        })
      }
    >
      {t(`entries.${way}To`)}
    </Menu.Item>
  );
  return (
    <>
      <CloseButton aria-label={t('selection.clear')} onClick={clear} />
      <span className="strong">{t('selection.count', { count: selected.length })}</span>
      {tick('checkedIn')}
      {tick('paid')}
      {stage.hasRoster && selected.length === 1 && (
        <Button
          variant="default"
          px="sm"
          onClick={() => void ask((close) => <Roster entryId={entryIds[0]} close={close} />)}
        >
          {t('roster.title')}
        </Button>
      )}
      <ButtonMenu label={t('entries.change')}>
        {editable.map((field) => (
          <Menu.Item key={field.name} onClick={() => change(field)}>
            {t(labelOf(field))}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item onClick={rewrite}>{t('entries.rewrite')}</Menu.Item>
      </ButtonMenu>
      <ButtonMenu label={t('action.more')}>
        <SportCommands on="entries" target={{ stageId: stage.id, entryIds }} />
        <Menu.Item
          onClick={() => void fire('entry.update', { entryIds, values: { status: 'withdrawn' } })}
        >
          {t('entries.withdraw')}
        </Menu.Item>
        {stage.byRounds && sport.substitutes && (
          <Menu.Item disabled={selected.length > 1} onClick={substitute}>
            {t('entries.substitute')}
          </Menu.Item>
        )}
        {others.length > 0 && toOther('move')}
        {others.length > 0 && toOther('copy')}
        {!stage.hasRoster && (
          <Menu.Item
            onClick={() => void ask((close) => <OtherEvents selected={selected} close={close} />)}
          >
            {t('entries.toEvents')}
          </Menu.Item>
        )}
        <Menu.Divider />
        <Menu.Item onClick={() => void fire('entry.remove', { entryIds })}>
          {t('action.remove')}
        </Menu.Item>
      </ButtonMenu>
    </>
  );
}
