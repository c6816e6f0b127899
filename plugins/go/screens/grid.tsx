// The round-robin grid: a click or a key in a cell pairs two players and scores their game.

import { Button, PrintLink, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Mark } from '../commands/round-robin';
import type { GridCell, GridView } from '../views/grid';
import './go.css';
import { useGoCommands } from './parts/commands';

const ON_CLICK: Readonly<Record<Mark, Mark>> = {
  none: 'open',
  open: 'win',
  win: 'loss',
  loss: 'jigo',
  jigo: 'open',
};

const ON_KEY: Readonly<Partial<Record<string, Mark>>> = {
  ...{ 1: 'win', '+': 'win', 0: 'loss', '-': 'loss', '=': 'jigo', j: 'jigo' },
  ...{ Backspace: 'open', Delete: 'none' },
};

const ARROWS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function Game({ cell }: { cell: GridCell | null }): ReactNode {
  const { t } = useWords();
  if (!cell) return null;
  const { points, round, white, handicap } = cell;
  return (
    <>
      <b>{points || '?'}</b>
      <small>
        {t('column.round', { round })} {white ? '○' : '●'}
        {handicap || ''}
      </small>
    </>
  );
}

export default function Grid({ view: { players } }: ScreenProps<GridView>): ReactNode {
  const { t } = useWords();
  const { send } = useGoCommands();
  const mark = (row: number, column: number, wanted: Mark): void =>
    void send('markCell', { player: players[row].id, opponent: players[column].id, mark: wanted });
  const onKey = (event: KeyboardEvent, row: number, column: number): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [wanted, step] = [ON_KEY[event.key], ARROWS[event.key]];
    const isEmpty = !players[row].cells[column];
    if (wanted && !(wanted === 'open' && isEmpty)) mark(row, column, wanted);
    if (!step) return;
    event.preventDefault();
    const reach = row + step[0] === column + step[1] ? 2 : 1;
    const target = `${row + reach * step[0]} ${column + reach * step[1]}`;
    document.querySelector<HTMLElement>(`[data-cell="${target}"]`)?.focus();
  };
  const isComplete = players.every(({ cells }, row) =>
    cells.every((cell, at) => cell || at === row),
  );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.grid')}</h1>
        <span className="spacer" />
        <Button variant="light" disabled={isComplete} onClick={() => void send('pairAllPlayAll')}>
          {t('command.pairAllPlayAll.label')}
        </Button>
        <PrintLink document="grid" />
      </div>
      <div className="panel fills">
        <table className="table go-grid">
          <thead>
            <tr>
              <th />
              <th>{t('field.name.label')}</th>
              {players.map(({ id, name }, at) => (
                <th key={id} className="centre" title={name}>
                  {at + 1}
                </th>
              ))}
              <th className="right">{t('criterion.NBW.short')}</th>
              <th className="right">{t('column.placeShort')}</th>
            </tr>
          </thead>
          <tbody>
            {players.map(({ id, name, rank, cells, wins, place }, row) => (
              <tr key={id}>
                <td className="right dim">{row + 1}</td>
                <td className="go-name">
                  <b>{name}</b> <span className="dim small">{rank}</span>
                </td>
                {cells.map((cell, column) => (
                  <td
                    key={column}
                    className="go-cell"
                    data-mark={row === column ? 'self' : cell?.mark}
                  >
                    {row !== column && (
                      <button
                        type="button"
                        className="plain"
                        data-cell={`${row} ${column}`}
                        aria-label={`${name} – ${players[column].name}`}
                        onClick={() => mark(row, column, ON_CLICK[cell?.mark ?? 'none'])}
                        onKeyDown={(event) => onKey(event, row, column)}
                      >
                        <Game cell={cell} />
                      </button>
                    )}
                  </td>
                ))}
                <td className="right strong">{wins}</td>
                <td className="right strong">{place}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="dim small">{t('grid.hint')}</div>
    </div>
  );
}
