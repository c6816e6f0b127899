// What waits for a table: first what can be called, then what waits for a busy player.

import { matchesSearch } from 'agon/sdk/basics';
import { Button, Menu, RowMenu, SearchBox, Swatch, useCommands, useWords } from 'agon/sdk/ui';
import type { StationsView, UnitView } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { HallView } from '../../views/hall';
import type { Calling } from './calling';

const MOST_SHOWN = 40;

interface Props {
  readonly hall: StationsView;
  readonly view: HallView;
  readonly calling: Calling;
  readonly now: number;
}

function Item({
  unit,
  calling,
  now,
}: Pick<Props, 'calling' | 'now'> & { unit: UnitView }): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const call = (stationId: number) => (): void =>
    void fire('slot.call', { unitId: unit.id, stationId });
  const rest = Math.ceil((unit.restedAt - now) / 60_000);
  const next = calling.free.at(0);
  return (
    <div className="tt-waits small">
      <div className="spacer">
        <div className="tt-clip" title={unit.context}>
          <Swatch stageId={unit.stageId} />
          <span className="dim">{unit.context}</span>
        </div>
        <div className="tt-clip strong">{unit.label}</div>
        <div className="tt-names">{unit.names.join(unit.kind === 'pool' ? ', ' : ' – ')}</div>
        <div className="tt-warn tt-names">
          {unit.clashes.join(' ') || (rest > 0 && t('queue.resting', { count: rest }))}
        </div>
      </div>
      {next && unit.clashes.length === 0 && (
        <Button
          size="compact-xs"
          variant="default"
          title={t('queue.callTo')}
          onClick={call(next.id)}
        >
          → {next.name}
        </Button>
      )}
      <RowMenu>
        <Menu.Item onClick={() => calling.print([unit])}>{t('action.print')}</Menu.Item>
        {next && <Menu.Label>{t('queue.callTo')}</Menu.Label>}
        <div className="tt-menu">
          {calling.free.map(({ id, name }) => (
            <Menu.Item key={id} onClick={call(id)}>
              {t('station.name', { name })}
            </Menu.Item>
          ))}
        </div>
      </RowMenu>
    </div>
  );
}

export function Waiting({ hall, view, calling, now }: Props): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const [search, setSearch] = useState('');
  const isFound = ({ label, context, names }: UnitView): boolean =>
    matchesSearch([label, context, ...names].join(' '), search);
  const found = hall.waiting.filter(isFound);
  const parts = {
    'queue.waiting': found.filter(({ clashes }) => clashes.length === 0),
    'hall.blocked': found.filter(({ clashes }) => clashes.length > 0),
  };
  const playing = search === '' ? [] : hall.stations.filter(({ queue }) => queue.some(isFound));
  return (
    <aside className="panel tt-queue">
      <SearchBox w="100%" size="xs" value={search} onChange={setSearch} />
      <div className="tt-scroll" data-scrolls>
        {playing.length > 0 && (
          <h2>{t('hall.foundOn', { tables: playing.map(({ name }) => name) })}</h2>
        )}
        {view.drawable.map(({ stageId, name }) => (
          <div key={stageId} className="tt-waits small tt-drawable">
            <strong className="spacer">{name}</strong>
            <Button
              size="compact-xs"
              variant="default"
              onClick={() => void fire('draw', { stageId, rounds: [1] })}
            >
              {t('hall.draw')}
            </Button>
          </div>
        ))}
        {Object.entries(parts).map(([key, units]) => (
          <section key={key}>
            <h2>{t(key, { count: units.length })}</h2>
            {units.slice(0, MOST_SHOWN).map((unit) => (
              <Item key={unit.id} {...{ unit, calling, now }} />
            ))}
          </section>
        ))}
      </div>
    </aside>
  );
}
