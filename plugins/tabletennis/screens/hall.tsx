// The hall board: every table and what is ready, across all events, with scores typed in place.

import {
  askForm,
  Button,
  ButtonMenu,
  Empty,
  IconPrinter,
  IconTable,
  Menu,
  Switch,
  TextInput,
  useAsk,
  useCommands,
  useEvent,
  useHallTime,
  useStationsView,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps, StationsView } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { HallView } from '../views/hall';
import { useCalling } from './parts/calling';
import { TableCard } from './parts/TableCard';
import { TableScores } from './parts/TableScores';
import { Waiting } from './parts/Waiting';
import './tabletennis.css';

const ANNOUNCED_MS = 60_000;

/** Whether something came to its table in the last minute, while the board was open. */
function useJustCalled({ stations }: StationsView, now: number): (unitId: number) => boolean {
  const ids = stations.flatMap(({ queue }) => queue.map(({ id }) => id));
  const [since] = useState(() => new Map(ids.map((id) => [id, 0])));
  for (const id of since.keys()) if (!ids.includes(id)) since.delete(id);
  for (const id of ids) if (!since.has(id)) since.set(id, now);
  return (id) => now - (since.get(id) ?? 0) < ANNOUNCED_MS;
}

function Board({ view, hall }: { view: HallView; hall: StationsView }): ReactNode {
  const { t } = useWords();
  const { details } = useEvent();
  const { run } = useCommands();
  const ask = useAsk();
  const now = useHallTime(5000);
  const calling = useCalling(hall, view);
  const isJustCalled = useJustCalled(hall, now);
  const [typed, setTyped] = useState('');
  const [openId, setOpenId] = useState<number | null>(null);
  const finder = useRef<HTMLInputElement>(null);
  const { stations } = hall;
  const opened = stations.find(({ queue }) => queue.at(0)?.id === openId);
  // The last result frees the table, and the next sheet's table number can be typed at once.
  const isOpen = opened !== undefined;
  useEffect(() => {
    if (!isOpen) finder.current?.focus();
  }, [isOpen]);

  const wanted = stations.find(({ name }) => name.toLowerCase() === typed.trim().toLowerCase());
  const enter = (): void => {
    if (typed === '') void calling.fill();
    else if (wanted?.queue.length) {
      setOpenId(wanted.queue[0].id);
      setTyped('');
    }
  };
  const addTables = (): void =>
    void askForm(ask, {
      title: t('hall.addTables'),
      action: t('action.apply'),
      fields: [{ name: 'count', key: 'stationCount', type: 'int', min: 1 }],
      initial: { count: stations.length === 0 ? 8 : 1 },
      submit: (values) => run('station.add', values),
    });
  const setRest = (): void =>
    void askForm(ask, {
      title: t('field.restMinutes.label'),
      action: t('action.apply'),
      fields: [{ name: 'restMinutes', type: 'int', min: 0, max: 240 }],
      initial: details,
      submit: (values) => run('event.update', { values }),
    });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('section.stations')}</h1>
        <TextInput
          ref={finder}
          w={225}
          name="table"
          autoComplete="off"
          aria-label={t('hall.find')}
          placeholder={t('hall.find')}
          error={typed !== '' && !wanted?.queue.length}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && enter()}
        />
        <span className="dim spacer">
          {t('hall.free', { free: calling.free.length, tables: stations.length })}
        </span>
        {(['pool', 'match'] as const).map((kind) => {
          const units = calling.unprinted.filter((unit) => unit.kind === kind);
          return (
            units.length > 0 && (
              <Button
                key={kind}
                variant="default"
                leftSection={<IconPrinter size={16} />}
                onClick={() => calling.print(units)}
              >
                {t(`hall.print.${kind}`, { number: units.length })}
              </Button>
            )
          );
        })}
        <Switch
          label={t('hall.automatic')}
          checked={calling.automatic}
          onChange={({ target }) => calling.setAutomatic(target.checked)}
        />
        <ButtonMenu label={t('action.more')}>
          <Menu.Item onClick={addTables}>{t('hall.addTables')}</Menu.Item>
          <Menu.Item onClick={setRest}>
            {t('queue.rest', { minutes: details.restMinutes })}
          </Menu.Item>
        </ButtonMenu>
        <Button
          variant="light"
          disabled={calling.free.length === 0}
          onClick={() => void calling.fill()}
        >
          {t('queue.fill')}
        </Button>
      </div>
      <div className="columns">
        {stations.length === 0 ? (
          <div className="panel fills">
            <Empty icon={IconTable} title={t('queue.empty')} text={t('queue.emptyHelp')}>
              <Button onClick={addTables}>{t('hall.addTables')}</Button>
            </Empty>
          </div>
        ) : (
          <div className="tt-floor">
            <div className="tt-tables">
              {stations.map((table) => (
                <TableCard
                  key={table.id}
                  {...{ table, view, calling }}
                  isOpen={table === opened}
                  isNew={table.queue.some(({ id }) => isJustCalled(id))}
                  onOpen={setOpenId}
                />
              ))}
            </div>
            {opened && (
              <TableScores
                key={openId}
                table={opened.name}
                unit={opened.queue[0]}
                onClose={() => setOpenId(null)}
              />
            )}
          </div>
        )}
        <Waiting {...{ hall, view, calling, now }} />
      </div>
    </div>
  );
}

export default function HallScreen({ view }: ScreenProps<HallView>): ReactNode {
  const hall = useStationsView();
  return hall && <Board view={view} hall={hall} />;
}
