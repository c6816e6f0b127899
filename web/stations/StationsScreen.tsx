// The hall: what is on each station, and what waits to be called, across all competitions.

import './stations.css';
import { Button, Checkbox, Menu } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { IconLayoutGrid, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { EventDetails } from '../../src/kernel/event-fields';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { matchesSearch } from '../../src/kernel/names';
import type { StationsView } from '../../src/kernel/views/stations';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { RowMenu, SearchBox } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { DragArea, DropZone } from '../kit/drag';
import { Empty, Pending } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import type { Form } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { Unit } from './Unit';

const MOST_WAITING_SHOWN = 80;

function Station({
  station,
  hall,
  now,
}: {
  station: StationsView['stations'][number];
  hall: StationsView;
  now: number;
}): ReactNode {
  const { t } = useWords();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: stationId, name, closed, queue } = station;
  const rename = (): void =>
    void askForm(ask, {
      title: t('action.rename'),
      action: t('action.apply'),
      fields: [{ name: 'name', key: 'stationName', type: 'text' }],
      initial: { name },
      submit: (values) => run('station.update', { stationId, ...values }),
    });
  return (
    <DropZone target={{ stationId }} className={`panel card station${closed ? ' closed' : ''}`}>
      <header>
        <strong className="spacer">{t('station.name', { name })}</strong>
        <span className="dim small">
          {closed ? t('queue.closed') : queue.length === 0 && t('queue.free')}
        </span>
        <RowMenu>
          <Menu.Item onClick={rename}>{t('action.rename')}</Menu.Item>
          <Menu.Item onClick={() => void fire('station.update', { stationId, closed: !closed })}>
            {t(closed ? 'queue.open' : 'queue.close')}
          </Menu.Item>
          <Menu.Item onClick={() => void fire('station.remove', { stationId })}>
            {t('action.remove')}
          </Menu.Item>
        </RowMenu>
      </header>
      {queue.map((unit) => (
        <Unit key={unit.id} unit={unit} hall={hall} stationId={stationId} now={now} />
      ))}
    </DropZone>
  );
}

export default function StationsScreen(): ReactNode {
  const { t } = useWords();
  const { path, details } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { data: hall, error, dataUpdatedAt } = useApi<StationsView>(`${path}/stations`);
  const [withOfficials, setWithOfficials] = useState(true);
  const [search, setSearch] = useState('');
  const [tick, setTick] = useState(0);
  useInterval(() => setTick(Date.now()), 10_000, { autoInvoke: true });
  if (!hall) return <Pending error={error} />;

  const now = Math.max(tick, dataUpdatedAt);
  const open = (form: Omit<Form, 'action'>) => (): void =>
    void askForm(ask, { ...form, action: t('action.apply') });
  const add = open({
    title: t('queue.addStations'),
    fields: [{ name: 'count', key: 'stationCount', type: 'int', min: 1 }],
    initial: { count: 1 },
    submit: (values) => run('station.add', values),
  });
  const setRest = open({
    title: t('section.stations'),
    fields: fieldsOf(EventDetails).filter(({ section }) => section === 'stations'),
    initial: details,
    submit: (values) => run('event.update', { values }),
  });
  const waiting = hall.waiting.filter(({ label, context, names }) =>
    matchesSearch([label, context, ...names].join(' '), search),
  );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('section.stations')}</h1>
        <Button variant="default" leftSection={<IconPlus size={16} />} onClick={add}>
          {t('queue.addStations')}
        </Button>
        <Button variant="default" onClick={setRest}>
          {t('queue.rest', { minutes: details.restMinutes })}
        </Button>
        <span className="spacer" />
        {hall.officials.length > 0 && (
          <Checkbox
            label={t('queue.withOfficials')}
            checked={withOfficials}
            onChange={({ target }) => setWithOfficials(target.checked)}
          />
        )}
        <Button
          variant="light"
          disabled={hall.stations.length === 0}
          onClick={() => void fire('slot.fill', { withOfficials })}
        >
          {t('queue.fill')}
        </Button>
      </div>
      <DragArea onDrop={(unitId, target: object) => void fire('slot.call', { unitId, ...target })}>
        <div className="columns">
          {hall.stations.length === 0 ? (
            <div className="panel fills">
              <Empty icon={IconLayoutGrid} title={t('queue.empty')} text={t('queue.emptyHelp')} />
            </div>
          ) : (
            <div className="cards">
              {hall.stations.map((station) => (
                <Station key={station.id} station={station} hall={hall} now={now} />
              ))}
            </div>
          )}
          <aside className="aside" style={{ width: 300 }}>
            <DropZone target={{}} className="panel card fills waiting">
              <header>
                <strong className="spacer">
                  {t('queue.waiting', { count: hall.waiting.length })}
                </strong>
                <SearchBox w={130} size="xs" value={search} onChange={setSearch} />
              </header>
              {waiting.slice(0, MOST_WAITING_SHOWN).map((unit) => (
                <Unit key={unit.id} unit={unit} hall={hall} now={now} />
              ))}
            </DropZone>
          </aside>
        </div>
      </DragArea>
    </div>
  );
}
