// A pool or a match that is on a station or waits for one.

import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Field } from '../../src/kernel/fields/field';
import type { StationsView, UnitView } from '../../src/kernel/views/stations';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { Swatch } from '../event/Swatch';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { Draggable } from '../kit/drag';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';

interface UnitProps {
  readonly unit: UnitView;
  readonly hall: StationsView;
  readonly stationId?: number;
  readonly now: number;
}

const TIME: Field = { name: 'time', type: 'text', optional: true };
const OFFICIALS: readonly Field[] = ['official', 'secondOfficial'].map((name) => ({
  name,
  type: 'text',
  optional: true,
}));

export function Unit({ unit, hall, stationId, now }: UnitProps): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: unitId, label, names, officialIds } = unit;
  const isPool = unit.kind === 'pool';
  const results = `results${unit.round === null ? '' : `/${unit.round}`}?${isPool ? 'group' : 'match'}=${unitId}`;
  const officials = hall.officials.map(({ id, name }) => ({ value: String(id), label: name }));
  const staff = (): void =>
    void askForm(ask, {
      title: label,
      action: t('action.apply'),
      fields: officials.length > 0 ? [TIME, ...OFFICIALS] : [TIME],
      choices: { official: officials, secondOfficial: officials },
      initial: {
        time: unit.time,
        official: officialIds[0]?.toString(),
        secondOfficial: officialIds[1]?.toString(),
      },
      submit: ({ time, official, secondOfficial }) =>
        run('slot.staff', {
          unitId,
          time,
          officialIds: [official, secondOfficial, ...officialIds.slice(2)]
            .filter(Boolean)
            .map(Number),
        }),
    });
  const rest = Math.ceil((unit.restedAt - now) / 60_000);
  const facts = [
    unit.time,
    ...officialIds.map((id) => hall.officials.find((official) => official.id === id)?.name),
  ];
  return (
    <Draggable id={unitId} label={label} className="unit">
      <div className="spacer">
        <Swatch stageId={unit.stageId} />
        <Link className="plain strong" draggable={false} to={link(results, unit.stageId)}>
          {label}
        </Link>{' '}
        <span className="dim small">{unit.context}</span>
        <div className="names small">{names.join(isPool ? ', ' : ' – ')}</div>
        <div className="small strong">{facts.filter(Boolean).join(' · ')}</div>
        {[
          ...unit.clashes,
          ...(rest > 0 && !(isPool && stationId) ? [t('queue.resting', { count: rest })] : []),
        ].map((clash) => (
          <div key={clash} className="clash small">
            {clash}
          </div>
        ))}
      </div>
      <RowMenu>
        <Menu.Item onClick={staff}>{t('queue.staff')}</Menu.Item>
        {stationId && (
          <>
            <Menu.Item onClick={() => void fire('slot.call', { unitId, stationId, first: true })}>
              {t('queue.first')}
            </Menu.Item>
            <Menu.Item onClick={() => void fire('slot.call', { unitId })}>
              {t('queue.release')}
            </Menu.Item>
          </>
        )}
        <Menu.Label>{t('queue.callTo')}</Menu.Label>
        <div style={{ maxHeight: 280, overflow: 'auto' }}>
          {hall.stations
            .filter(({ id, closed }) => !closed && id !== stationId)
            .map(({ id, name, queue }) => (
              <Menu.Item
                key={id}
                rightSection={<span className="dim">{queue.length || t('queue.free')}</span>}
                onClick={() => void fire('slot.call', { unitId, stationId: id })}
              >
                {t('station.name', { name })}
              </Menu.Item>
            ))}
        </div>
      </RowMenu>
    </Draggable>
  );
}
