// The control grid: a row for each player, a column for each round, and one cell open to typing.

import { matchesSearch, signed } from 'agon/sdk/basics';
import { Empty, IconTable, PrintLink, SearchBox, SegmentedControl } from 'agon/sdk/ui';
import { useAddress, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { ControlGridView, GridCell, GridRow } from '../control-grid';
import { ScoreBox } from './parts/ScoreBox';
import './control.css';

interface Cursor {
  readonly id: number;
  readonly column: number;
}

const isOpen = ({ match, kind }: GridCell): boolean => Boolean(match?.number) && kind === null;

function Score({ cell }: { cell: GridCell }): ReactNode {
  const { t } = useWords();
  const { kind, text, won, match } = cell;
  if (kind === null)
    return <span className="dim">{match ? (match.number ? '…' : t('mark.bye.short')) : '–'}</span>;
  return (
    <span className={won ? 'strong' : undefined}>
      {text}
      {kind !== 'game' && <small title={t(`mark.${kind}.label`)}> {t(`mark.${kind}.short`)}</small>}
    </span>
  );
}

/** The game under the cursor, in words. */
function GameLine({
  rows,
  cursor,
}: {
  rows: readonly GridRow[];
  cursor: Cursor | null;
}): ReactNode {
  const { t } = useWords();
  const match = cursor && rows.find(({ id }) => id === cursor.id)?.cells[cursor.column]?.match;
  if (!match?.number) return <span className="dim">{t('control.help')}</span>;
  const namesOn = (side: number): string =>
    rows
      .filter(({ cells }) => {
        const other = cells[cursor!.column].match;
        return other?.id === match.id && other.side === side;
      })
      .map(({ name }) => name)
      .join(' + ');
  const sides = { own: namesOn(match.side), others: namesOn(1 - match.side) };
  return t('control.game', { round: cursor!.column + 1, number: match.number, ...sides });
}

export default function ControlGrid({ view }: ScreenProps<ControlGridView>): ReactNode {
  const { t } = useWords();
  const [{ order = 'name' }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [cursor, setCursor] = useState<Cursor | null>(null);
  if (view.rounds.length === 0) {
    return <Empty icon={IconTable} title={t('stage.notDrawn')} text={t('results.drawFirst')} />;
  }
  const wanted = search.trim();
  const rows = view.rows
    .filter(({ name, number }) => matchesSearch(name, wanted) || String(number) === wanted)
    .sort((first, second) => (order === 'ranking' ? first.position - second.position : 0));
  const current = cursor && view.rows.find(({ id }) => id === cursor.id)?.cells[cursor.column];
  const open = new Set(
    view.rows.flatMap(({ cells }) => cells.filter(isOpen).map(({ match }) => match?.id)),
  );

  const move = (down: number, right: number): void => {
    if (!cursor) return;
    const row = rows[rows.findIndex(({ id }) => id === cursor.id) + down];
    const column = cursor.column + right;
    if (row?.cells[column]) setCursor({ id: row.id, column });
  };
  const startIn = (row: GridRow | undefined): void =>
    row && setCursor({ id: row.id, column: Math.max(0, row.cells.findIndex(isOpen)) });

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.control')}</h1>
        <SegmentedControl
          size="xs"
          aria-label={t('field.order.label')}
          value={order}
          onChange={(chosen) => setAddress({ order: chosen })}
          data={['name', 'ranking'].map((value) => ({
            value,
            label: t(`field.order.options.${value}`),
          }))}
        />
        <SearchBox
          autoFocus
          value={search}
          placeholder={t('results.find')}
          onFocus={() => setCursor(null)}
          onChange={setSearch}
          onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && startIn(rows[0])}
        />
        <span className="dim">{t('control.open', { count: open.size })}</span>
        <span className="spacer" />
        <PrintLink document="control" />
      </div>
      <div className="panel fills">
        <table className="table petanque-grid">
          <thead>
            <tr>
              <th className="right">{t('column.place')}</th>
              <th className="right">{t('field.number.label')}</th>
              <th>{t('field.name.label')}</th>
              {view.rounds.map((round) => (
                <th key={round} className="centre">
                  {t('column.round', { round })}
                </th>
              ))}
              <th className="right" title={t('criterion.wins.label')}>
                {t('criterion.wins.short')}
              </th>
              <th className="right" title={t('criterion.difference.label')}>
                {t('criterion.difference.short')}
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id}>
                <td className="right dim">{row.place ?? '–'}</td>
                <td className="right dim">{row.number}</td>
                <td className="name">{row.name}</td>
                {row.cells.map((cell, column) => (
                  <td
                    key={column}
                    className="centre score"
                    data-same-game={Boolean(cell.match) && cell.match?.id === current?.match?.id}
                    onClick={() => setCursor({ id: row.id, column })}
                  >
                    {cursor?.id === row.id && cursor.column === column ? (
                      <ScoreBox row={row} cell={cell} round={column + 1} onMove={move} />
                    ) : (
                      <Score cell={cell} />
                    )}
                  </td>
                ))}
                <td className="right strong">{row.wins}</td>
                <td className="right">{signed(row.difference)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="small" role="status">
        <GameLine rows={view.rows} cursor={cursor} />
      </div>
    </div>
  );
}
