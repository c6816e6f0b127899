// The wall list to work with: other criteria, one category, the winners of many games, and a
// player's opponents at a glance.

import { matchesSearch, oneTo } from 'agon/sdk/basics';
import { Button, Checkbox, Empty, IconPrinter, IconTable, Link, MultiSelect } from 'agon/sdk/ui';
import { NumberInput, Problems, SearchBox, Select, useAddress, useEvent } from 'agon/sdk/ui';
import { useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { memo, useState } from 'react';
import type { ReactNode } from 'react';
import type { WallListView, WallRow } from '../views/wall-list';
import './go.css';
import { useGoCommands } from './parts/commands';

interface RowProps {
  readonly row: WallRow;
  readonly view: WallListView;
  readonly sharesPlace: boolean;
  readonly role: 'chosen' | 'opponent' | undefined;
  readonly choose: (id: number) => void;
}

const Row = memo(function Row({ row, view, sharesPlace, role, choose }: RowProps): ReactNode {
  const gained = (row.officialPlace ?? 0) - (row.place ?? 0);
  const goTo = (id: number): void => {
    choose(id);
    document.getElementById(`go-row-${id}`)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <tr
      id={`go-row-${row.id}`}
      data-role={role}
      className={role === 'chosen' ? 'current' : undefined}
    >
      <td className="right dim">{row.num}</td>
      <td className="right strong">{sharesPlace ? '' : row.place}</td>
      {view.isTrial && (
        <td className="tight dim small">
          {gained !== 0 && `${gained > 0 ? '▲' : '▼'}${Math.abs(gained)}`}
        </td>
      )}
      <td>
        <button type="button" className="plain strong" onClick={() => choose(row.id)}>
          {row.name}
        </button>
      </td>
      <td className="tight dim">{row.club}</td>
      {view.columns.map(({ round }, at) => {
        const opponent = round && row.opponents[round - 1];
        const text = row.texts[at];
        return (
          <td key={at} className="right" data-sign={round && /[-+=?]/.exec(text)?.[0]}>
            {opponent ? (
              <button type="button" className="plain" tabIndex={-1} onClick={() => goTo(opponent)}>
                {text}
              </button>
            ) : (
              text
            )}
          </td>
        );
      })}
    </tr>
  );
});

function Choices({ view }: ScreenProps<WallListView>): ReactNode {
  const { t } = useWords();
  const { set } = useGoCommands();
  const [{ criteria }, setAddress] = useAddress();
  const typed = criteria === '-' ? [] : [...view.criteria];
  return (
    <div className="toolbar">
      <MultiSelect
        miw={300}
        searchable
        hidePickedOptions
        maxValues={view.maxCriteria}
        aria-label={t('field.criteria.label')}
        comboboxProps={{ width: 440, position: 'bottom-start' }}
        data={view.offered}
        renderOption={({ option }) => t(`field.criteria.options.${option.value}`)}
        value={typed}
        onChange={(next) => setAddress({ criteria: next.join() || '-' })}
      />
      {view.isTrial ? (
        <>
          <Button variant="default" onClick={() => setAddress({ criteria: null })}>
            {t('wall.back')}
          </Button>
          <Button variant="default" onClick={() => set({ criteria: view.criteria })}>
            {t('wall.adopt')}
          </Button>
        </>
      ) : (
        <span className="dim small">{t('wall.tryHint')}</span>
      )}
      <span className="spacer" />
      <Checkbox
        label={t('wall.shortCells')}
        checked={view.shortCells}
        onChange={() => set({ gameFormat: view.shortCells ? 'full' : 'short' })}
      />
      <Checkbox
        label={t('field.displayNPPlayers.label')}
        checked={view.listsIdle}
        onChange={() => set({ displayNPPlayers: !view.listsIdle })}
      />
    </div>
  );
}

export default function WallList({ view }: ScreenProps<WallListView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const [{ category, wins }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [chosen, choose] = useState<number>();
  useKeys({ Escape: () => choose(undefined) });
  const opponents = view.rows.find(({ id }) => id === chosen)?.opponents ?? [];
  const rows = view.rows.filter(
    (row) =>
      (!category || row.category === Number(category)) &&
      row.wins >= (Number(wins) || 0) &&
      matchesSearch(`${row.name} ${row.club}`, search),
  );
  const options = JSON.stringify({
    ...(view.isTrial && { criteria: view.criteria }),
    ...(category && { category: Number(category) }),
  });
  const print = new URLSearchParams({ round: String(view.round), options });

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.wall-list')}</h1>
        <Select
          w={170}
          aria-label={t('field.round.label')}
          value={String(view.round)}
          data={[...oneTo(view.lastRound).reverse(), 0].map((round) => ({
            value: String(round),
            label: round === 0 ? t('round.beforeFirst') : t('round.after', { round }),
          }))}
          onChange={(round) => setAddress({ round })}
        />
        {view.categories > 1 && (
          <Select
            w={160}
            aria-label={t('field.onlyCategory.label')}
            value={category ?? ''}
            data={[
              { value: '', label: t('standings.everyone') },
              ...oneTo(view.categories).map((number) => ({
                value: String(number),
                label: t('groups.category', { number }),
              })),
            ]}
            onChange={(next) => setAddress({ category: next })}
          />
        )}
        <NumberInput
          w={195}
          min={1}
          allowDecimal={false}
          aria-label={t('wall.leastWins')}
          placeholder={t('wall.leastWins')}
          value={wins ?? ''}
          onChange={(next) => setAddress({ wins: next || null })}
        />
        <SearchBox w={170} value={search} onChange={setSearch} />
        <span className="spacer" />
        <Button
          variant="default"
          component={Link}
          to={link(`print/standings?${print}`)}
          leftSection={<IconPrinter size={16} />}
        >
          {t('action.print')}
        </Button>
      </div>
      <Choices view={view} />
      <Problems
        problems={
          view.isTrial ? [{ severity: 'notice', text: t('wall.trial') }, ...view.problems] : []
        }
      />
      <div className="panel fills">
        {view.rows.length === 0 ? (
          <Empty icon={IconTable} title={t('standings.empty')} text={t('standings.emptyHelp')} />
        ) : (
          <table className="table go-wall">
            <thead>
              <tr>
                <th className="right">{t('column.num')}</th>
                <th className="right">{t('column.placeShort')}</th>
                {view.isTrial && <th />}
                <th>{t('field.name.label')}</th>
                <th>{t('field.club.label')}</th>
                {view.columns.map(({ label, title }, at) => (
                  <th key={at} className="right" title={title}>
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, at) => (
                <Row
                  key={row.id}
                  row={row}
                  view={view}
                  sharesPlace={row.place === rows[at - 1]?.place}
                  role={
                    row.id === chosen
                      ? 'chosen'
                      : opponents.includes(row.id)
                        ? 'opponent'
                        : undefined
                  }
                  choose={choose}
                />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <div className="dim small">{t('wall.hint')}</div>
    </div>
  );
}
