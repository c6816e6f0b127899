// Pools and brackets as they look on paper.

import type { CSSProperties, ReactNode } from 'react';
import { useWords } from 'agon/sdk/ui';
import type { ContestView, PoolView, Seat, SheetView, TreeView } from '../../views/sheet';
import './sheet.css';

/** Without it the sheet only shows. */
type Open = ((contest: ContestView) => void) | undefined;

const classOf = ({ id, won, isOut }: Seat): string =>
  [id === null && 'dim', won && 'strong', isOut && 'out'].filter(Boolean).join(' ');

export const takesResult = ({ isReady, text }: ContestView): boolean => isReady || text !== '';

function Pool({ pool, open }: { pool: PoolView; open: Open }): ReactNode {
  const { t } = useWords();
  return (
    <section className="judo-pool">
      <table>
        <thead>
          <tr>
            <th colSpan={2}>{pool.title}</th>
            {pool.rows.map(({ seat }) => (
              <th key={seat.id}>{seat.number}</th>
            ))}
            <th>{t('criterion.wins.short')}</th>
            <th>{t('criterion.points.short')}</th>
            <th>{t('column.place')}</th>
          </tr>
        </thead>
        <tbody>
          {pool.rows.map(({ seat, cells, wins, points, place }) => (
            <tr key={seat.id}>
              <td>{seat.number}</td>
              <td className="wide">
                <span className={classOf(seat)}>{seat.name}</span>{' '}
                <small className="dim">{seat.origin}</small>
              </td>
              {cells.map((cell, at) => (
                <td key={at} className={cell ? (cell.won ? 'won' : '') : 'self'}>
                  {cell?.text}
                </td>
              ))}
              <td>{wins}</td>
              <td>{points}</td>
              <td className="strong">{place}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="list">
        {pool.contests.map((contest) => (
          <Box key={contest.id} contest={contest} open={open} />
        ))}
      </div>
    </section>
  );
}

interface BoxProps {
  readonly contest: ContestView;
  readonly open: Open;
  readonly isFirst?: boolean;
  readonly style?: CSSProperties;
}

function Box({ contest, open, isFirst, style }: BoxProps): ReactNode {
  const { number, round, seats, score, time, note, isReady, isSkipped } = contest;
  const scores = score.includes('-')
    ? score.split('-')
    : seats.map(({ won }) => (won ? score : ''));
  return (
    <button
      type="button"
      className="plain judo-box"
      style={style}
      data-contest={number}
      data-ready={isReady}
      data-skipped={isSkipped}
      disabled={!open || !takesResult(contest)}
      title={[...new Set([round, time, note])].filter(Boolean).join(' · ')}
      onClick={() => open?.(contest)}
    >
      <i>{number}</i>
      {seats.map((seat, side) => (
        <span key={side} className="judo-seat">
          {isFirst && <small className="dim no">{seat.number}</small>}
          <span className={classOf(seat)}>{seat.short}</span>
          <small className="dim from">{isFirst && seat.origin}</small>
          <small className={seat.won ? 'strong' : ''}>{scores[side]}</small>
        </span>
      ))}
    </button>
  );
}

function Tree({ tree, open }: { tree: TreeView; open: Open }): ReactNode {
  const place = (values: Record<string, number>): CSSProperties =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [`--${name}`, value]));
  return (
    <section>
      <h2>{tree.title}</h2>
      <div
        className="judo-tree"
        style={place({ rows: tree.rows, columns: Math.max(3, tree.columns) })}
      >
        {tree.nodes.flatMap(({ id, row, column, joins }) =>
          joins.map(({ down, back }, at) => (
            <span
              key={`${id} ${at}`}
              className="join"
              data-below={down > 0}
              style={place({ row: row + Math.min(0, down), span: Math.abs(down), column, back })}
            />
          )),
        )}
        {tree.nodes.map((node) => (
          <Box
            key={node.id}
            contest={node}
            open={open}
            isFirst={node.isFirst}
            style={place({ row: node.row, column: node.column })}
          />
        ))}
      </div>
    </section>
  );
}

export function Sheet({ sheet, open }: { sheet: SheetView; open?: Open }): ReactNode {
  return (
    <div className="judo-sheet">
      {sheet.pools.map((pool) => (
        <Pool key={pool.title} pool={pool} open={open} />
      ))}
      {sheet.trees.map((tree) => (
        <Tree key={tree.title} tree={tree} open={open} />
      ))}
    </div>
  );
}
