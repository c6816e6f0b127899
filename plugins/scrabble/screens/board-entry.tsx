// The results of a round, typed slip by slip: three boards to a match.

import { matchesSearch } from 'agon/sdk/basics';
import { Empty, IconPencil, ResultsBar, SearchBox } from 'agon/sdk/ui';
import { useRoundNumber, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { BoardEntryView } from '../views/board-entry';
import { focusBoard, isTypable, MatchRows } from './parts/MatchRows';
import type { Spot } from './parts/MatchRows';
import './scrabble.css';

/** Figures mean a table, anything else a part of a player's or a team's name. */
function fits({ match, board }: Spot, search: string): boolean {
  const { table, seats } = match.boards[board];
  if (/^\d+$/.test(search)) return table === Number(search);
  return [...seats, ...match.teams].some(({ name }) => matchesSearch(name, search));
}

const isOpen = ({ match, board }: Spot): boolean => !match.boards[board].game;

export default function BoardEntry({ view }: ScreenProps<BoardEntryView>): ReactNode {
  const { t } = useWords();
  const round = useRoundNumber();
  const [typed, setTyped] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  useEffect(() => searchBox.current?.focus(), [round]);

  const search = typed.trim();
  const matches = view.matches.filter((match) => match.round === round);
  const spots = matches.flatMap((match) => match.boards.map((_, board) => ({ match, board })));
  const found = spots.filter((spot) => isTypable(spot) && fits(spot, search));
  const missing = spots.filter(isOpen).map(({ match, board }) => String(match.boards[board].table));
  const indexOf = (spot: Spot): number =>
    found.findIndex(({ match, board }) => match.id === spot.match.id && board === spot.board);

  /** A table that was looked up hands back to the search; otherwise the next open one follows. */
  const leave = (spot: Spot): void => {
    const next = /^\d+$/.test(search) ? undefined : found.slice(indexOf(spot) + 1).find(isOpen);
    if (next) return focusBoard(next);
    setTyped('');
    searchBox.current?.focus();
  };

  return (
    <div className="page">
      <ResultsBar prints="games">
        <SearchBox
          ref={searchBox}
          value={typed}
          placeholder={t('typing.find')}
          onChange={setTyped}
          onKeyDown={({ key }) => {
            const spot = found.find(isOpen) ?? found.at(0);
            if (spot && (key === 'Enter' || key === 'ArrowDown')) focusBoard(spot);
          }}
        />
      </ResultsBar>
      <div className="panel fills">
        {(matches.length === 0 || (search && found.length === 0)) && (
          <Empty
            icon={IconPencil}
            title={search ? t('results.noneFound', { search }) : t('draw.notDrawn', { round })}
          />
        )}
        <table className="table scrabble-boards" hidden={matches.length === 0}>
          <thead>
            <tr>
              <th className="number">{t('column.table')}</th>
              <th>{t('side.0')}</th>
              <th className="scores">{t('column.score')}</th>
              <th>{t('side.1')}</th>
              <th className="pair">{t('criterion.wins.short')}</th>
              <th className="pair">{t('criterion.diff.short')}</th>
              <th className="pair">{t(view.isEstimate ? 'typing.estimate' : 'column.change')}</th>
            </tr>
          </thead>
          {view.matches.map((match) => (
            <MatchRows
              key={match.id}
              match={match}
              hidden={
                match.round !== round ||
                (search !== '' && !found.some((one) => one.match === match))
              }
              onLeave={leave}
              onStep={(spot, by) => {
                const next = found[indexOf(spot) + by];
                if (next) focusBoard(next);
              }}
            />
          ))}
        </table>
      </div>
      <div className="small" role="status">
        <strong>
          {missing.length > 0
            ? t('typing.missing', { count: missing.length, tables: missing.slice(0, 12) })
            : matches.length > 0 && t('results.complete')}
          {missing.length > 12 && ' …'}
        </strong>
        <span className="dim"> · {t('typing.help')}</span>
      </div>
    </div>
  );
}
