import { Menu } from '@mantine/core';
import {
  IconArchive,
  IconArrowBackUp,
  IconCopy,
  IconDownload,
  IconTrash,
  IconUsersGroup,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Shelf } from '../../src/kernel/model';
import type { EventListing } from '../../src/server/storage/event-repository';
import { today } from '../../src/toolkit/translate';
import { EventMembers } from '../access/EventMembers';
import { useIs, useMay } from '../access/session';
import { api, download, newId } from '../api/client';
import { refetch } from '../api/queries';
import { RowMenu } from '../kit/controls';
import { confirmDanger, useAsk } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';

export function EventMenu({ event }: { event: EventListing }): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const navigate = useNavigate();
  const [directs, creates, destroys] = [
    useMay('director', event.id),
    useIs('director'),
    useIs('administrator'),
  ];
  if (!directs) return null;
  const path = `/events/${event.id}`;
  const shelve = (shelf: Shelf): void =>
    void api('POST', `${path}/commands/event.shelve`, { input: { shelf } }).then(
      () => refetch('/events'),
      complain,
    );
  const copy = (id = newId()): void =>
    void askForm(ask, {
      title: t('home.copy'),
      help: t('home.copyHelp'),
      action: t('action.create'),
      fields: [
        { name: 'name', key: 'eventName', type: 'text' },
        { name: 'date', type: 'date' },
        { name: 'withEntries', type: 'flag', default: true },
        { name: 'withResults', type: 'flag', default: false, when: { withEntries: [true] } },
      ],
      initial: { name: event.name, date: today() },
      submit: async (values) =>
        navigate(
          `/events/${(await api<{ id: string }>('POST', `${path}/copy`, { ...values, id, withResults: values.withEntries && values.withResults })).id}`,
        ),
    });
  const destroy = async (): Promise<void> => {
    if (
      !(await confirmDanger(
        ask,
        t('home.destroy'),
        t('home.destroyWarning', { name: event.name }),
        t('action.delete'),
      ))
    )
      return;
    await api('DELETE', path);
    await refetch('/events');
  };
  return (
    <RowMenu>
      <Menu.Item
        leftSection={<IconUsersGroup size={15} />}
        onClick={() =>
          void ask((close) => <EventMembers id={event.id} name={event.name} close={close} />)
        }
      >
        {t('member.ofEvent')}
      </Menu.Item>
      <Menu.Item leftSection={<IconCopy size={15} />} disabled={!creates} onClick={() => copy()}>
        {t('home.copy')}
      </Menu.Item>
      <Menu.Item
        leftSection={<IconDownload size={15} />}
        onClick={() => void download(`${path}/archive`).catch(complain)}
      >
        {t('output.archive')}
      </Menu.Item>
      <Menu.Divider />
      {event.shelf === 'active' ? (
        <Menu.Item leftSection={<IconArchive size={15} />} onClick={() => shelve('archived')}>
          {t('home.archive')}
        </Menu.Item>
      ) : (
        <Menu.Item leftSection={<IconArrowBackUp size={15} />} onClick={() => shelve('active')}>
          {t('home.reopen')}
        </Menu.Item>
      )}
      <Menu.Item
        leftSection={<IconTrash size={15} />}
        disabled={event.shelf === 'bin' && !destroys}
        onClick={() => (event.shelf === 'bin' ? void destroy().catch(complain) : shelve('bin'))}
      >
        {t(event.shelf === 'bin' ? 'home.destroy' : 'home.toBin')}
      </Menu.Item>
    </RowMenu>
  );
}
