// A row for each heat and a column for each lane. A swim moves by dragging, or by two clicks.

import { matchesSearch } from 'agon/sdk/basics';
import { complain, DropZone, Menu, RowMenu, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Chip, HeatRow, HeatsView } from '../../views/heats';
import { useMeet } from './commands';
import { Seat, SeatGrid } from './Seat';

interface Place {
  readonly heat: number;
  readonly lane: number;
}

const WAITING = { heat: 0, lane: 0 };

/** Each lane is a drop target, and too many of those make dragging slow. */
export const HEATS_A_PAGE = 40;

interface LaneGridProps {
  readonly view: HeatsView;
  readonly page: number;
  readonly search: string;
  readonly children: ReactNode;
}

export function LaneGrid({ view, page, search, children }: LaneGridProps): ReactNode {
  const { t } = useWords();
  const { fire, onSwim } = useMeet();
  const [held, setHeld] = useState<Chip | null>(null);
  const put = (id: number, place: Place): void => {
    setHeld(null);
    onSwim('place', id, place).catch(complain);
  };
  const isFound = (chip: Chip | null): boolean =>
    !!chip &&
    !!search &&
    matchesSearch(`${chip.number} ${chip.name} ${chip.club} ${chip.category}`, search);
  const heats = search
    ? view.heats.filter(({ lanes }) => lanes.some(isFound)).slice(0, HEATS_A_PAGE)
    : view.heats.slice(page * HEATS_A_PAGE, (page + 1) * HEATS_A_PAGE);
  const seat = (chip: Chip | null, place: Place, label: string, below = chip?.club): ReactNode => {
    const rest = chip && view.rests[chip.id];
    const click = (): void =>
      held && held.id !== chip?.id && place.heat > 0
        ? put(held.id, place)
        : setHeld(held?.id === chip?.id ? null : chip);
    return (
      <Seat
        key={chip?.id}
        holder={chip}
        disabled={view.locked}
        aria-label={chip ? undefined : label}
        aria-pressed={!!chip && held?.id === chip.id}
        data-found={isFound(chip)}
        title={chip ? [chip.name, chip.category, chip.discipline].join(' · ') : undefined}
        onClick={click}
      >
        <span>{chip?.name}</span>
        <small>
          {chip?.isDone && '✓ '}
          {below}
        </small>
        {typeof rest === 'number' && (
          <small className="swim-warn">⚠ {t('heats.rest', { minutes: rest })}</small>
        )}
      </Seat>
    );
  };
  const menu = (heat: HeatRow): ReactNode => {
    const at = view.heats.indexOf(heat);
    const exchange = (other: HeatRow | undefined, key: string): ReactNode => (
      <Menu.Item
        disabled={!other}
        onClick={() => void fire('exchangeHeats', { heat: heat.code, other: other?.code })}
      >
        {t(key)}
      </Menu.Item>
    );
    return (
      <RowMenu>
        <Menu.Item onClick={() => void fire('insertHeat', { heat: heat.code })}>
          {t('command.insertHeat.label')}
        </Menu.Item>
        {exchange(view.heats[at - 1], 'heats.earlier')}
        {exchange(view.heats[at + 1], 'heats.later')}
        <Menu.Item onClick={() => void fire('removeHeat', { heat: heat.code })}>
          {t('command.removeHeat.label')}
        </Menu.Item>
      </RowMenu>
    );
  };
  const aside = (
    <>
      <DropZone target={WAITING} className="panel swim-drop swim-waiting">
        <h2>{t('heats.waiting')}</h2>
        {view.waiting
          .filter((chip) => !search || isFound(chip))
          .slice(0, 60)
          .map((chip) =>
            seat(
              chip,
              WAITING,
              `${chip.name}, ${chip.discipline}`,
              `${chip.category} · ${chip.discipline}`,
            ),
          )}
        {held && !view.waiting.some(({ id }) => id === held.id) ? (
          <button type="button" className="choice-row active" onClick={() => put(held.id, WAITING)}>
            {t('heats.toWaiting', { name: held.name })}
          </button>
        ) : (
          <p className="small dim">{t('heats.howTo')}</p>
        )}
      </DropZone>
      {children}
    </>
  );
  return (
    <SeatGrid<Place> onDrop={put} aside={aside}>
      <thead>
        <tr>
          <th className="swim-head">{t('head.heat')}</th>
          {view.heats[0]?.lanes.map((_, at) => (
            <th key={at}>{t('lane.name', { lane: at + 1 })}</th>
          ))}
          <td className="swim-menu" />
        </tr>
      </thead>
      <tbody>
        {heats.map((heat) => (
          <tr key={heat.code} data-heat={heat.name}>
            <td>
              <strong>{heat.name}</strong> <span className="small dim">{heat.start}</span>
              {heat.delay !== 0 && (
                <span className="small swim-warn">
                  {' '}
                  {heat.delay > 0 ? `+${heat.delay}` : heat.delay}
                </span>
              )}
              <div className="small">{heat.group}</div>
              <div className="small dim">{heat.discipline}</div>
            </td>
            {heat.lanes.map((chip, at) => {
              const place = { heat: heat.code, lane: at + 1 };
              return (
                <td key={at} data-lane={at + 1}>
                  <DropZone target={place} className="swim-drop">
                    {seat(chip, place, `${heat.name}/${at + 1} ${chip?.name ?? ''}`.trim())}
                  </DropZone>
                </td>
              );
            })}
            <td>{!view.locked && menu(heat)}</td>
          </tr>
        ))}
      </tbody>
    </SeatGrid>
  );
}
