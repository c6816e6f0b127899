import { Badge, Button, SegmentedControl } from '@mantine/core';
import { IconFolderOpen, IconPlus, IconTrophy } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { SHELVES } from '../../src/kernel/model';
import { matchesSearch } from '../../src/kernel/names';
import type { OpenedFile } from '../../src/server/files/imports.controller';
import type { EventListing } from '../../src/server/storage/event-repository';
import { formatDays } from '../../src/toolkit/translate';
import { useIs } from '../access/session';
import { api, ApiError, newId, withQuery } from '../api/client';
import { useApi } from '../api/queries';
import { askForm } from '../kit/FormDialog';
import { useAddress } from '../kit/address';
import { pickFile, SearchBox } from '../kit/controls';
import { Dialog, useAsk } from '../kit/dialogs';
import { Empty, Pending, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';
import { EventMenu } from './EventMenu';
import { NewEventDialog } from './NewEventDialog';
import { useInstalledSports, useSports } from './sports';

function EventRow({ event, sport }: { event: EventListing; sport: string }): ReactNode {
  const { t, language } = useWords();
  return (
    <tr>
      <td>
        <Link to={`/events/${event.id}`} className="plain strong" style={{ display: 'block' }}>
          {event.name}{' '}
          {event.rehearsal && (
            <Badge variant="default" ml={6}>
              {t('event.rehearsal')}
            </Badge>
          )}
        </Link>
      </td>
      <td>{sport}</td>
      <td className="tight">{formatDays(language, event.date, event.endDate)}</td>
      <td className="dim">{event.place}</td>
      <td className="right">{event.entries}</td>
      <td className="right">
        <EventMenu event={event} />
      </td>
    </tr>
  );
}

export function EventList(): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const navigate = useNavigate();
  const [sports, installed] = [useSports(), useInstalledSports()];
  const creates = useIs('director');
  const { data, error } = useApi<{ events: EventListing[] }>('/events');
  const [{ shelf = 'active' }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [opening, setOpening] = useState(false);
  if (!data) return <Pending error={error} />;

  const sportOf = (event: EventListing): string =>
    installed.find(({ id }) => id === event.sport)?.label ?? event.sport;
  const events = data.events.filter(
    (event) =>
      event.shelf === shelf &&
      matchesSearch(`${event.name} ${event.place} ${sportOf(event)}`, search),
  );
  const create = async (): Promise<void> => {
    const id = await ask<string>((close) => <NewEventDialog sports={sports} close={close} />);
    if (id) await navigate(`/events/${id}`);
  };
  const open = async (file: File | undefined, sport?: unknown): Promise<void> => {
    if (!file) return;
    const tell = (problems: readonly Remark[]): Promise<unknown> =>
      ask((close) => (
        <Dialog title={file.name} close={close} size={620}>
          <Problems problems={problems} />
        </Dialog>
      ));
    setOpening(true);
    try {
      const { id, problems } = await api<OpenedFile>(
        'POST',
        withQuery('/imports', { id: newId(), name: file.name.slice(-200), sport }),
        file,
      );
      await navigate(`/events/${id}`);
      if (problems.length > 0) void tell(problems);
    } catch (thrown) {
      setOpening(false);
      const lacksSport =
        thrown instanceof ApiError && thrown.details.problems?.[0].code === 'import.whichSport';
      if (!lacksSport) return void tell(remarksOf(thrown, t));
      void askForm(ask, {
        title: file.name,
        help: thrown.message,
        action: t('home.open'),
        fields: [{ name: 'sport', type: 'text' }],
        choices: { sport: sports },
        submit: async (chosen) => void open(file, chosen.sport),
      });
    }
  };
  const isFirst = creates && shelf === 'active' && search === '';
  return (
    <div
      className="page narrow scrolls"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void open(event.dataTransfer.files[0]);
      }}
    >
      <div className="toolbar">
        <h1>{t('place.events')}</h1>
        <SegmentedControl
          value={shelf}
          onChange={(next) => setAddress({ shelf: next })}
          data={SHELVES.map((value) => ({ value, label: t(`home.shelf.${value}`) }))}
        />
        <SearchBox value={search} onChange={setSearch} w={190} />
        <span className="spacer" />
        {creates && (
          <>
            <Button
              variant="default"
              leftSection={<IconFolderOpen size={16} />}
              loading={opening}
              onClick={() => void pickFile().then(open)}
            >
              {t('home.open')}
            </Button>
            <Button
              leftSection={<IconPlus size={16} />}
              disabled={sports.length === 0}
              onClick={() => void create()}
            >
              {t('home.new')}
            </Button>
          </>
        )}
      </div>
      <div className="panel clips">
        {events.length === 0 ? (
          <Empty
            icon={IconTrophy}
            title={t(isFirst ? 'home.empty' : 'home.nothingHere')}
            text={isFirst ? t('home.emptyHelp') : undefined}
          />
        ) : (
          <table className="table roomy">
            <thead>
              <tr>
                {['eventName', 'sport', 'date', 'place'].map((field) => (
                  <th key={field}>{t(`field.${field}.label`)}</th>
                ))}
                <th className="right">{t('step.entries')}</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {events.map((event) => (
                <EventRow key={event.id} event={event} sport={sportOf(event)} />
              ))}
            </tbody>
          </table>
        )}
      </div>
    </div>
  );
}
