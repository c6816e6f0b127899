// What can be done to the list as a whole.

import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { Numbering } from '../../src/kernel/commands/numbering';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { Invention } from '../../src/kernel/invented';
import { holdsPeople } from '../../src/toolkit/register/fields';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { SportCommands } from '../event/SportCommands';
import { ButtonMenu, FormatItems } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { complain, inform } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { useLists } from '../register/lists';
import { RefreshDialog } from '../register/RefreshDialog';

export function EntriesMenu({ save }: { save: (format: string) => Promise<void> }): ReactNode {
  const { t } = useWords();
  const { stage, details, sport, path } = useEvent();
  const { run } = useCommands();
  const ask = useAsk();
  const ofSport = useLists().filter((list) => list.sport === sport.id);
  const lists = ofSport.filter(({ kind }) => holdsPeople(kind));
  const { competitionId } = stage;
  const number = (): void =>
    void askForm(ask, {
      title: t('entries.number'),
      action: t('action.apply'),
      fields: fieldsOf(Numbering),
      submit: (values) => run('entry.number', { competitionId, ...values }),
    });
  const invent = (): void =>
    void askForm(ask, {
      title: t('rehearsal.entries'),
      action: t('action.add'),
      fields: fieldsOf(Invention),
      submit: (values) => run('rehearsal.entries', { competitionId, ...values }),
    });
  const keep = async (list?: { id: string; name: string }): Promise<void> => {
    const name = list?.name ?? t('register.ownList');
    const { id } =
      list ?? (await api<{ id: string }>('POST', '/register', { name, sport: sport.id }));
    await api('POST', `${path}/register/${id}/keep`);
    await refetch('/register');
    inform(t('register.kept', { name }));
  };
  const own = lists.filter(({ kind }) => kind === 'people');
  return (
    <ButtonMenu label={t('action.more')}>
      {details.rehearsal && <Menu.Item onClick={invent}>{t('rehearsal.entries')}</Menu.Item>}
      <Menu.Item onClick={number}>{t('entries.number')}</Menu.Item>
      <SportCommands on="stage" target={{ stageId: stage.id }} />
      <Menu.Label>{t('place.register')}</Menu.Label>
      {lists.map((list) => (
        <Menu.Item
          key={list.id}
          onClick={() => void ask((close) => <RefreshDialog list={list} close={close} />)}
        >
          {t('register.refreshFrom', { name: list.name })}
        </Menu.Item>
      ))}
      {(own.length > 0 ? own : [undefined]).map((list) => (
        <Menu.Item key={list?.id ?? ''} onClick={() => void keep(list).catch(complain)}>
          {t('register.keepIn', { name: list?.name ?? t('register.ownList') })}
        </Menu.Item>
      ))}
      {ofSport
        .filter(({ kind }) => kind === 'animals')
        .map((list) => (
          <Menu.Item key={list.id} onClick={() => void keep(list).catch(complain)}>
            {t('register.keepAnimalsIn', { name: list.name })}
          </Menu.Item>
        ))}
      <Menu.Label>{t('action.export')}</Menu.Label>
      <FormatItems save={save} />
    </ButtonMenu>
  );
}
