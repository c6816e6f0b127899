// The results, typed as they stand on each table's sheet, and the check of what is missing or off.

import { matchesSearch } from 'agon/sdk/basics';
import { Button, Empty, IconPencil, Link, Problems, ResultsBar } from 'agon/sdk/ui';
import { SearchBox, SegmentedControl, useAddress, useEvent, useRoundNumber } from 'agon/sdk/ui';
import { useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { TableEntryView, TableView } from '../table-entry';
import { focusTable, sumOf, TableRow } from './parts/TableRow';
import './table-entry.css';

const SCOPES = ['round', 'all', 'check'];

/** Figures mean a table's number, anything else a part of a name. */
function fits({ number, players }: TableView, search: string): boolean {
  const wanted = search.trim();
  if (/^\d+$/.test(wanted)) return number === Number(wanted);
  return players.some(({ name }) => matchesSearch(name, search));
}

function Outdated({ round }: { round: number }): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  return (
    <div className="toolbar">
      <Problems problems={[{ severity: 'warning', text: t('typing.outdated', { round }) }]} />
      <Button variant="default" component={Link} to={link(`draw/${round}`)}>
        {t('step.draw')}
      </Button>
    </div>
  );
}

export default function TableEntry({ view }: ScreenProps<TableEntryView>): ReactNode {
  const { t } = useWords();
  const round = useRoundNumber();
  const [{ show = 'round' }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  useEffect(() => searchBox.current?.focus(), [round, show]);

  const isOff = ({ points }: TableView): boolean => view.zeroSum && sumOf(points ?? []) !== 0;
  const begun = Math.max(
    round,
    ...view.tables.filter(({ points }) => points).map((one) => one.round),
  );
  const isMissing = (table: TableView): boolean => !table.points && table.round <= begun;
  const inScope = (table: TableView): boolean =>
    show === 'check' ? isMissing(table) || isOff(table) : show === 'all' || table.round === round;
  const listed = view.tables.filter(inScope);
  const found = listed.filter((table) => fits(table, search));
  const seats = Math.max(4, ...listed.map(({ players }) => players.length));

  /** A table that was looked up hands back to the search; otherwise the next open one follows. */
  const leave = (table: TableView): void => {
    const next = search
      ? undefined
      : found.slice(found.indexOf(table) + 1).find(({ points }) => !points);
    setSearch('');
    if (next) focusTable(next);
    else searchBox.current?.focus();
  };

  return (
    <div className="page">
      <ResultsBar>
        <SearchBox
          ref={searchBox}
          value={search}
          placeholder={t('typing.find')}
          onChange={setSearch}
          onKeyDown={({ key }) => {
            const table = found.find(({ points }) => !points) ?? found.at(0);
            if (table && (key === 'Enter' || key === 'ArrowDown')) focusTable(table);
          }}
        />
        <SegmentedControl
          size="xs"
          value={show}
          onChange={(chosen) => setAddress({ show: chosen === 'round' ? null : chosen })}
          data={SCOPES.map((value) => ({ value, label: t(`typing.show.${value}`) }))}
        />
      </ResultsBar>
      {view.outdated.map((number) => (
        <Outdated key={number} round={number} />
      ))}
      <div className="panel fills">
        {found.length === 0 && (
          <Empty
            icon={IconPencil}
            title={
              listed.length > 0
                ? t('typing.noneFound', { search })
                : show === 'check'
                  ? t('typing.allChecked')
                  : t('draw.notDrawn', { round })
            }
          />
        )}
        <table className="table follows doko-tables" hidden={found.length === 0}>
          <thead>
            <tr>
              <th className="right">{t('match.number')}</th>
              {Array.from({ length: seats }, (_, seat) => (
                <th key={seat}>{t(`side.${seat}`)}</th>
              ))}
              <th className="sum">{t('typing.sum')}</th>
            </tr>
          </thead>
          {view.tables.map((table) => (
            <TableRow
              key={table.id}
              table={table}
              seats={seats}
              hidden={!inScope(table) || !fits(table, search)}
              withRound={show !== 'round'}
              zeroSum={view.zeroSum}
              onLeave={() => leave(table)}
              onStep={(by, seat) => {
                const next = found[found.indexOf(table) + by];
                if (next) focusTable(next, seat);
              }}
            />
          ))}
        </table>
      </div>
      <div className="small" role="status">
        <strong>
          {t('typing.state', {
            missing: view.tables.filter(isMissing).length,
            off: view.tables.filter(isOff).length,
          })}
        </strong>
        <span className="dim"> · {t('typing.help')}</span>
      </div>
    </div>
  );
}
