// The arbiter's pairing sheet, beside the reason for every board.

import { matchesSearch } from 'agon/sdk/basics';
import { Empty, IconUsers, PrintLink, SearchBox, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { SheetView } from '../views/sheet';
import './draughts.css';
import { Rounds } from './parts/Rounds';

export default function PairingSheet({ view }: ScreenProps<SheetView>): ReactNode {
  const { t } = useWords();
  const [search, setSearch] = useState('');
  const [clicked, setClicked] = useState<number | null>(null);
  const wanted = search.trim();
  const chosen = view.lines.find(({ id, cells }) =>
    wanted ? cells.number === wanted || matchesSearch(cells.name, wanted) : id === clicked,
  );
  const boards = view.boards.filter(({ ids }) => !chosen || ids.includes(chosen.id));
  const choose = (id: number): void => {
    setClicked(id === chosen?.id ? null : id);
    setSearch('');
  };
  const reveal = (row: HTMLElement | null): void => {
    if (wanted) row?.scrollIntoView({ block: 'center' });
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.sheet')}</h1>
        <Rounds view={view} />
        <span className="spacer" />
        <SearchBox value={search} onChange={setSearch} placeholder={t('results.find')} />
        <PrintLink document="arbiter-sheet" round={view.round} />
      </div>
      <div className="columns">
        <div className="panel fills draughts-dense">
          {view.lines.length === 0 ? (
            <Empty icon={IconUsers} title={t('sheet.empty')} />
          ) : (
            <table className="table draughts-sheet">
              <thead>
                <tr>
                  {view.columns.map(({ id, label, align }) => (
                    <th key={id} className={align}>
                      {label}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {view.lines.map(({ id, opensGroup, cells }) => (
                  <tr
                    key={id}
                    ref={id === chosen?.id ? reveal : undefined}
                    className={
                      id === chosen?.id || id === chosen?.opponent ? 'opens current' : 'opens'
                    }
                    data-opens-group={opensGroup}
                    data-met={chosen?.met.includes(id)}
                    onClick={() => choose(id)}
                  >
                    {view.columns.map(({ id: column, align = '', strong }) => (
                      <td
                        key={column}
                        className={`${align} ${strong ? 'strong' : ''}`}
                        data-column={column}
                      >
                        {cells[column]}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          )}
          <div className="dim small draughts-notes">
            {view.notes.map((note) => (
              <div key={note}>{note}</div>
            ))}
          </div>
        </div>
        <aside className="aside">
          <section className="panel padded">
            <h2>{t('document.reasons.title')}</h2>
            <div className="dim small">
              {view.boards.length > 0 ? t('sheet.hint') : t('draw.notDrawn', { round: view.round })}
            </div>
            {boards.map(({ label, players, why }) => (
              <p key={players} className="draughts-why">
                <span className="strong">
                  {label} · {players}
                </span>
                <span className="small">{why}</span>
              </p>
            ))}
          </section>
        </aside>
      </div>
    </div>
  );
}
