// The pools' results, typed as they stand on the referee's sheet.

import { sum } from 'agon/sdk/basics';
import {
  ButtonMenu,
  Empty,
  IconPencil,
  InventResults,
  PrintLink,
  Problems,
  SportCommands,
  Tabs,
  useAddress,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { PoolGridView, PoolView } from '../pools/grid-entry';
import { Grid } from './parts/Grid';
import './sheets.css';

const QUICK_KEYS = 'agon.fencing.quickKeys';

function stateOf({ open, rows }: PoolView): 'waiting' | 'running' | 'closed' {
  if (open === 0) return 'closed';
  return rows.some(({ cells }) => cells.some((cell) => cell?.text)) ? 'running' : 'waiting';
}

export default function PoolGridScreen({ view }: ScreenProps<PoolGridView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const [address, setAddress] = useAddress();
  const [firstOpen] = useState(view.pools.find(({ open }) => open > 0)?.id);
  const [quick, setQuick] = useState(localStorage.getItem(QUICK_KEYS) === 'true');
  const pool =
    view.pools.find(({ id }) => id === Number(address.group ?? firstOpen)) ?? view.pools.at(0);
  if (!pool) return <Empty icon={IconPencil} title={t('stage.notDrawn')} />;
  const open = sum(view.pools.map((each) => each.open));
  const canBeQuick = view.max < 10;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{pool.name}</h1>
        <Tabs
          label={t('column.pools')}
          tabs={view.pools.map((each, at) => ({
            id: each.id,
            label: String(at + 1),
            title: each.name,
            state: stateOf(each),
          }))}
          current={pool.id}
          onChange={(group) => setAddress({ group })}
        />
        <span className="spacer" />
        <InventResults />
        <PrintLink document="pool-results" />
        {open === 0 && (
          <ButtonMenu label={t('action.more')}>
            <SportCommands on="stage" target={{ stageId: view.stageId }} />
          </ButtonMenu>
        )}
      </div>
      <Problems problems={stage.problems} />
      <div className="panel fills padded fencing-sheet">
        <p className="dim">
          {[
            pool.details,
            t('grid.open', { count: pool.open }),
            t('grid.openInRound', { number: open }),
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
        <Grid key={pool.id} pool={pool} stageId={view.stageId} quick={quick && canBeQuick} />
        <p className="dim small">{t('grid.help', { max: view.max })}</p>
        {canBeQuick && (
          <label className="small">
            <input
              type="checkbox"
              checked={quick}
              onChange={({ target }) => {
                localStorage.setItem(QUICK_KEYS, String(target.checked));
                setQuick(target.checked);
              }}
            />{' '}
            {t('grid.quick')}
          </label>
        )}
      </div>
    </div>
  );
}
