// One table, with what is on it.

import { askForm, Menu, RowMenu, Swatch, useAsk, useCommands, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { HallView } from '../../views/hall';
import type { Calling, Table } from './calling';

interface Props {
  readonly table: Table;
  readonly view: HallView;
  readonly calling: Calling;
  readonly isOpen: boolean;
  /** Its players are still to be announced. */
  readonly isNew: boolean;
  readonly onOpen: (unitId: number) => void;
}

export function TableCard({ table, view, calling, isOpen, isNew, onOpen }: Props): ReactNode {
  const { t } = useWords();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: stationId, name, closed, queue } = table;
  const unit = queue.at(0);
  const pool = unit?.kind === 'pool' ? view.pools[unit.id] : undefined;
  const rename = (): void =>
    void askForm(ask, {
      title: t('action.rename'),
      action: t('action.apply'),
      fields: [{ name: 'name', key: 'stationName', type: 'text' }],
      initial: { name },
      submit: (values) => run('station.update', { stationId, ...values }),
    });
  const idle = closed
    ? 'queue.closed'
    : calling.free[0] === table
      ? 'hall.givenNext'
      : 'queue.free';
  return (
    <div
      className={`panel tt-table ${isNew ? 'called' : unit ? 'taken' : closed ? 'closed' : 'free'}`}
      aria-current={isOpen}
      data-table={name}
    >
      <header>
        <strong>
          {isNew && '→ '}
          {name}
        </strong>
        <span className="spacer small tt-clip" title={unit?.context}>
          {unit && <Swatch stageId={unit.stageId} />}
          {unit ? unit.context : t(idle)}
        </span>
        <RowMenu>
          {unit && <Menu.Item onClick={() => calling.print([unit])}>{t('action.print')}</Menu.Item>}
          {queue.map(({ id, label }) => (
            <Menu.Item key={id} onClick={() => void fire('slot.call', { unitId: id })}>
              {t('queue.release')}: {label}
            </Menu.Item>
          ))}
          {unit && pool && (
            <Menu.Item onClick={() => void calling.spread(unit)}>{t('hall.spread')}</Menu.Item>
          )}
          {calling.free.includes(table) && (
            <Menu.Item onClick={() => calling.putFirst(table)}>{t('hall.giveFirst')}</Menu.Item>
          )}
          <Menu.Item onClick={rename}>{t('action.rename')}</Menu.Item>
          <Menu.Item onClick={() => void fire('station.update', { stationId, closed: !closed })}>
            {t(closed ? 'queue.open' : unit ? 'hall.closeAfter' : 'queue.close')}
          </Menu.Item>
          <Menu.Item onClick={() => void fire('station.remove', { stationId })}>
            {t('action.remove')}
          </Menu.Item>
        </RowMenu>
      </header>
      {unit && (
        <button
          type="button"
          className="plain small"
          title={unit.names.join('\n')}
          onClick={() => onOpen(unit.id)}
        >
          <div className="strong tt-clip">
            {unit.label}
            {pool && (
              <span className="dim"> · {`${pool.matches - pool.open}/${pool.matches}`}</span>
            )}
          </div>
          {pool ? (
            <div className="tt-names">{unit.names.join(', ')}</div>
          ) : (
            unit.names.map((player, at) => (
              <div key={at} className="tt-clip">
                {player}
              </div>
            ))
          )}
          {[...unit.clashes, ...(closed ? [t('hall.closing')] : [])].map((text) => (
            <div key={text} className="tt-warn">
              {text}
            </div>
          ))}
        </button>
      )}
    </div>
  );
}
