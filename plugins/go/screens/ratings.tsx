// Registration from the rating lists: type a few letters, press Enter, type the next.

import { Button, ButtonMenu, Checkbox, Empty, IconSearch, Link, listAge, Menu } from 'agon/sdk/ui';
import { RefreshDialog, SearchBox, SegmentedControl, Select, useAsk } from 'agon/sdk/ui';
import { useCommands, useEvent, useKept, useLists, useSuggestions, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { GoPlayer } from '../fields';
import { rankFromRating, rankLabel, shownRank } from '../strength';
import type { Entered, RatingsView } from '../views/ratings';
import './go.css';

type Listed = Partial<GoPlayer & { name: string; firstName: string; club: string }>;

const IDS = ['egfPin', 'ffgLicence', 'agaId'] as const;
const SHOWN = 15;

const nameOf = ({ name, firstName }: Listed): string => [name, firstName].filter(Boolean).join(' ');

/** The FFG writes a dash where there is no status. */
const shownStatus = (status = ''): string => (status === '-' ? '' : status);

/** By an id, else by name unless an id says that this is somebody else. */
function entryFor(person: Listed, entered: readonly Entered[]): Entered | undefined {
  const name = nameOf(person).toLowerCase();
  return (
    entered.find((entry) => IDS.some((id) => person[id] && person[id] === entry[id])) ??
    entered.find(
      (entry) => entry.name.toLowerCase() === name && !IDS.some((id) => person[id] && entry[id]),
    )
  );
}

function Latest({ entered }: RatingsView): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  return (
    <aside className="aside">
      <section className="panel padded">
        <h2>{t('entry.count', { count: entered.length })}</h2>
        {entered.slice(0, 100).map(({ id, name, rank, club, final, ffgLicenceStatus }) => (
          <div key={id} className="go-line">
            <Checkbox
              size="xs"
              checked={final}
              aria-label={`${t('field.checkedIn.label')} ${name}`}
              title={t('field.checkedIn.label')}
              onChange={() =>
                void fire('entry.update', { entryIds: [id], values: { checkedIn: !final } })
              }
            />
            <span className="spacer">{name}</span>
            <span className="dim small">
              {[rank, club, shownStatus(ffgLicenceStatus)].filter(Boolean).join(' · ')}
            </span>
          </div>
        ))}
      </section>
    </aside>
  );
}

export default function Ratings({ view }: ScreenProps<RatingsView>): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { sport, stage, details } = useEvent();
  const { fire } = useCommands();
  const ask = useAsk();
  const lists = useLists().filter(
    (list) => list.sport === sport.id && ['ratings', 'people'].includes(list.kind),
  );
  const [preferred, prefer] = useKept<string>('agon.go.ratingList');
  const [rankFrom, setRankFrom] = useKept<string>('agon.go.rankSource');
  const [search, setSearch] = useState('');
  const [cursor, setCursor] = useState(0);
  const listId = lists.find(({ id }) => id === preferred)?.id;
  const found = useSuggestions('people', search, { listId, limit: SHOWN });
  useEffect(() => setCursor(0), [search, listId]);

  const rankFor = (person: Listed): string | undefined => {
    if (person.rating === undefined && !person.grade) return person.rank;
    const byRating = rankFrom === 'rating' && person.rating !== undefined;
    return byRating ? rankLabel(rankFromRating(person.rating!)) : shownRank(person);
  };
  /** Somebody who was entered ahead is set to Final instead. */
  const enter = (person: Listed): void => {
    const entry = entryFor(person, view.entered);
    setSearch('');
    document.querySelector<HTMLElement>('main [name=search]')?.focus();
    if (entry) void fire('entry.update', { entryIds: [entry.id], values: { checkedIn: true } });
    else {
      const entries = [{ ...person, rank: rankFor(person) }];
      void fire('entry.add', { competitionId: stage.competitionId, entries });
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && found[cursor]) enter(found[cursor].values);
    if (!step) return;
    event.preventDefault();
    setCursor(Math.max(0, Math.min(found.length - 1, cursor + step)));
  };

  const toRegister = (
    <Button component={Link} to="/register" variant={lists.length > 0 ? 'default' : 'filled'}>
      {t('ratings.manage')}
    </Button>
  );
  if (lists.length === 0) {
    return (
      <Empty icon={IconSearch} title={t('ratings.none')} text={t('ratings.noneHelp')}>
        {toRegister}
      </Empty>
    );
  }
  const ages = lists
    .filter(({ id }) => id === (listId ?? id))
    .map(
      ({ name, size, asOf }) =>
        `${name} · ${t('entry.count', { count: size })}, ${listAge(asOf, speech)}`,
    );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.ratings')}</h1>
        <SearchBox
          autoFocus
          w={300}
          placeholder={t('ratings.search')}
          value={search}
          onChange={setSearch}
          onKeyDown={onKeyDown}
        />
        <Select
          w={170}
          aria-label={t('field.federation.label')}
          value={listId ?? ''}
          data={[
            { value: '', label: t('ratings.allLists') },
            ...lists.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          onChange={(id) => prefer(id)}
        />
        <span className="spacer" />
        <ButtonMenu label={t('ratings.refresh')}>
          {lists.map((list) => (
            <Menu.Item
              key={list.id}
              onClick={() => void ask((close) => <RefreshDialog list={list} close={close} />)}
            >
              {t('register.refreshFrom', { name: list.name })}
            </Menu.Item>
          ))}
        </ButtonMenu>
        {toRegister}
      </div>
      <div className="toolbar">
        <SegmentedControl
          size="xs"
          value={rankFrom ?? 'grade'}
          onChange={setRankFrom}
          data={['grade', 'rating'].map((value) => ({ value, label: t(`ratings.from.${value}`) }))}
        />
        <Checkbox
          ml="sm"
          label={t('field.autoCheckIn.label')}
          checked={details.autoCheckIn}
          onChange={({ target }) =>
            void fire('event.update', { values: { autoCheckIn: target.checked } })
          }
        />
        <span className="spacer" />
        <span className="dim small">{ages.join(' | ')}</span>
      </div>
      <div className="columns">
        <div className="panel fills">
          {found.length === 0 ? (
            <Empty
              icon={IconSearch}
              title={search.trim().length > 1 ? t('ratings.nobody') : t('ratings.search')}
              text={search.trim().length > 1 ? t('ratings.nobodyHelp') : t('ratings.hint')}
            />
          ) : (
            <table className="table">
              <thead>
                <tr>
                  <th>{t('field.name.label')}</th>
                  <th className="right">{t('field.rank.label')}</th>
                  <th className="right">{t('field.rating.label')}</th>
                  <th className="tight">{t('column.country')}</th>
                  <th className="tight">{t('field.club.label')}</th>
                  <th className="tight">{t('column.federationId')}</th>
                  <th className="tight">{t('field.federation.label')}</th>
                  <th />
                </tr>
              </thead>
              <tbody>
                {found.map(({ values, list }, at) => {
                  const person: Listed = values;
                  const entry = entryFor(person, view.entered);
                  const ids = [
                    ...IDS.map((id) => person[id]),
                    shownStatus(person.ffgLicenceStatus),
                  ];
                  return (
                    <tr key={at} className={at === cursor ? 'current' : undefined}>
                      <td className="strong">{nameOf(person)}</td>
                      <td className="right">{rankFor(person)}</td>
                      <td className="right">{person.rating}</td>
                      <td className="tight">{person.country}</td>
                      <td className="tight">{person.club}</td>
                      <td className="tight dim">{ids.filter(Boolean).join(' ')}</td>
                      <td className="tight dim">{list}</td>
                      <td className="right">
                        <Button
                          size="compact-sm"
                          variant={at === cursor ? 'light' : 'subtle'}
                          disabled={entry?.final}
                          onClick={() => enter(person)}
                        >
                          {!entry
                            ? t('action.add')
                            : t(entry.final ? 'ratings.entered' : 'ratings.setFinal')}
                        </Button>
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          )}
        </div>
        <Latest entered={view.entered} />
      </div>
    </div>
  );
}
