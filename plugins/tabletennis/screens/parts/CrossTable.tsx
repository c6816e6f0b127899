// A pool's players against each other, with what can be done to each.

import {
  IconUsers,
  Menu,
  RowMenu,
  SportCommands,
  useCommands,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { PoolView } from '../../views/scores';

interface Props {
  readonly pool: PoolView;
  readonly pools: readonly PoolView[];
  readonly where: string;
}

export function CrossTable({ pool, pools, where }: Props): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const at = pools.indexOf(pool);
  const neighbours = [...new Set([pools.at(at - 1)!, pools[(at + 1) % pools.length]])].filter(
    (other) => other !== pool,
  );
  const state = pool.manual
    ? t('working.manual')
    : pool.open > 0
      ? t('scores.open', { count: pool.open })
      : t('scores.finished');
  return (
    <div className={pool.open === 0 ? 'panel tt-cross finished' : 'panel tt-cross'}>
      <table className="table">
        <thead>
          <tr>
            <th colSpan={2}>{[where, state].filter(Boolean).join(' · ')}</th>
            {pool.rows.map(({ id }, column) => (
              <th key={id} className="centre">
                {column + 1}
              </th>
            ))}
            <th className="right">{t('criterion.matchPoints.short')}</th>
            <th className="right">{t('column.place')}</th>
            <th />
          </tr>
        </thead>
        <tbody>
          {pool.rows.map((row, position) => (
            <tr key={row.id}>
              <td className="right dim">{position + 1}</td>
              <td className="tt-who">
                <span className={row.hasLeft ? 'tt-left' : 'strong'}>{row.name}</span>{' '}
                <span className={row.hasMate ? 'small tt-mate' : 'small dim'}>
                  {row.hasMate && <IconUsers size={12} aria-label={t('remark.clubmates')} />}{' '}
                  {row.club}
                </span>
              </td>
              {row.cells.map((cell, column) => (
                <td
                  key={column}
                  className={`tt-cell ${!cell ? 'own' : cell.won ? 'strong' : 'dim'}`}
                >
                  {cell?.text}
                </td>
              ))}
              <td className="right">{row.matchPoints}</td>
              <td className={pool.open === 0 ? 'right strong tt-place' : 'right dim tt-place'}>
                {row.place}
              </td>
              <td>
                <RowMenu>
                  {neighbours.map(({ id, number, rows }) => {
                    const other = rows.at(position);
                    const entryIds = [row.id, other?.id];
                    return (
                      other && (
                        <Menu.Item
                          key={id}
                          onClick={() => void fire('group.swap', { stageId: stage.id, entryIds })}
                        >
                          {t('scores.swap', { name: other.name, number })}
                        </Menu.Item>
                      )
                    );
                  })}
                  <SportCommands on="entries" target={{ stageId: stage.id, entryIds: [row.id] }} />
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
