// The McMahon groups around the bar, and the categories.

import { signed } from 'agon/sdk/basics';
import { Button, MultiSelect, PrintLink, Problems, SegmentedControl, Select } from 'agon/sdk/ui';
import { useAddress, useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { GroupMember, GroupsView } from '../views/groups';
import './go.css';
import { useGoCommands } from './parts/commands';

/** The command for each group that players can be moved to, by its distance from the bar. */
const MOVES: Readonly<Partial<Record<number, string>>> = {
  2: 'toBarPlus2',
  1: 'toBarPlus1',
  0: 'toBar',
  [-1]: 'toBarMinus1',
};

function Who({
  member: { name, rank, rating, final, correction },
}: {
  member: GroupMember;
}): ReactNode {
  const { t } = useWords();
  const moved = correction !== 0 && signed(correction);
  return (
    <>
      <span>{name}</span>
      <small>{[rank, rating, !final && t('entry.notCheckedIn')].filter(Boolean).join(' · ')}</small>
      {moved && <b className="go-flag">{moved}</b>}
    </>
  );
}

function Advice({ view }: ScreenProps<GroupsView>): ReactNode {
  const { t } = useWords();
  const { set } = useGoCommands();
  const { advice, topGroup, suggested, bar, preliminary } = view;
  const fits = topGroup >= advice.min && topGroup <= advice.max;
  const size = view.bars.find(({ rank }) => rank === suggested)?.size ?? 0;
  const text = [
    t('groups.advice', { ...advice, size: topGroup }),
    preliminary > 0 ? t('groups.uncounted', { preliminary }) : '',
  ].join(' ');
  return (
    <div className="toolbar">
      <div className="spacer">
        <Problems problems={[{ severity: fits ? 'notice' : 'warning', text }]} />
      </div>
      {suggested && suggested !== bar && (
        <Button variant="light" onClick={() => set({ genMMBar: suggested })}>
          {t('groups.suggest', { bar: suggested, size })}
        </Button>
      )}
    </div>
  );
}

function McMahon({ view }: ScreenProps<GroupsView>): ReactNode {
  const { t } = useWords();
  const { send } = useGoCommands();
  const [entryIds, select] = useState<number[]>([]);
  useKeys({ Escape: () => select([]) });
  const toggle = (id: number): void =>
    select(entryIds.includes(id) ? entryIds.filter((other) => other !== id) : [...entryIds, id]);
  const move = (command: string, ids = entryIds): void =>
    void send(command, { entryIds: ids }).then((done) => done && select([]));
  const moved = view.groups
    .flatMap(({ members }) => members)
    .filter(({ correction }) => correction !== 0)
    .map(({ id }) => id);
  return (
    <>
      <Advice view={view} />
      <div className="panel fills">
        <table className="table go-groups">
          <thead>
            <tr>
              <th className="right">{t('groups.startingScore')}</th>
              <th />
              <th className="right">{t('groups.size')}</th>
              <th colSpan={2}>{t('groups.hint')}</th>
            </tr>
          </thead>
          <tbody>
            {view.groups.map(({ score, aboveBar, members }) => {
              const command = MOVES[aboveBar];
              return (
                <tr key={score} data-bar={aboveBar === 0}>
                  <td className="right strong">{score}</td>
                  <td className="tight dim">{command && t(`groups.${command}`)}</td>
                  <td className="right">{members.length}</td>
                  <td>
                    {members.map((member) => (
                      <button
                        key={member.id}
                        type="button"
                        className="plain seat"
                        title={member.name}
                        aria-pressed={entryIds.includes(member.id)}
                        onClick={() => toggle(member.id)}
                      >
                        <Who member={member} />
                      </button>
                    ))}
                  </td>
                  <td className="right">
                    {command && (
                      <Button
                        size="compact-sm"
                        variant="light"
                        title={t(`command.${command}.label`)}
                        disabled={entryIds.length === 0}
                        onClick={() => move(command)}
                      >
                        {t('groups.moveHere')}
                      </Button>
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <div className="toolbar">
        <Button
          variant="default"
          disabled={entryIds.length === 0}
          onClick={() => move('resetStartingScore')}
        >
          {t('command.resetStartingScore.label')}
        </Button>
        <Button
          variant="default"
          disabled={moved.length === 0}
          onClick={() => move('resetStartingScore', moved)}
        >
          {t('groups.resetAll')}
        </Button>
      </div>
    </>
  );
}

function Categories({ view }: ScreenProps<GroupsView>): ReactNode {
  const { t } = useWords();
  const { set, form } = useGoCommands();
  const { limits, ranks } = view;
  const span = (at: number): string =>
    `${ranks[ranks.indexOf(limits[at - 1]) + 1] ?? ''} – ${limits[at] ?? ranks.at(-1)}`;
  return (
    <>
      <div className="toolbar">
        <span>{t('field.categoryLimits.label')}</span>
        <MultiSelect
          miw={260}
          searchable
          maxValues={8}
          aria-label={t('field.categoryLimits.label')}
          data={ranks.slice(0, -1)}
          value={[...limits]}
          onChange={(categoryLimits) => set({ categoryLimits })}
        />
        <Button variant="light" onClick={() => form('splitCategories')}>
          {t('command.splitCategories.label')}
        </Button>
        <span className="dim small">{t('field.categoryLimits.help')}</span>
      </div>
      <div className="cards">
        {view.categories.map((members, at) => (
          <section key={at} className="panel card">
            <header>
              <span className="strong">{t('groups.category', { number: at + 1 })}</span>
              <span className="dim spacer">{span(at)}</span>
              <span className="strong">{members.length}</span>
            </header>
            {members.map((member) => (
              <div key={member.id}>
                <span className="seat">
                  <Who member={member} />
                </span>
              </div>
            ))}
          </section>
        ))}
      </div>
    </>
  );
}

export default function Groups({ view }: ScreenProps<GroupsView>): ReactNode {
  const { t } = useWords();
  const { set } = useGoCommands();
  const [{ tab }, setAddress] = useAddress();
  const showsBar = view.byMcMahon && tab !== 'categories';
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.groups')}</h1>
        {view.byMcMahon && (
          <SegmentedControl
            value={showsBar ? 'mcmahon' : 'categories'}
            onChange={(next) => setAddress({ tab: next })}
            data={['mcmahon', 'categories'].map((value) => ({
              value,
              label: t(`groups.${value}`),
            }))}
          />
        )}
        <span className="spacer" />
        {showsBar && (
          <>
            <span>{t('field.genMMBar.label')}</span>
            <Select
              w={170}
              aria-label={t('field.genMMBar.label')}
              value={view.bar}
              data={view.bars.map(({ rank, size }) => ({
                value: rank,
                label: `${rank} (${t('entry.count', { count: size })})`,
              }))}
              onChange={(genMMBar) => genMMBar && set({ genMMBar })}
            />
            <span>{t('field.genMMFloor.label')}</span>
            <Select
              w={90}
              aria-label={t('field.genMMFloor.label')}
              value={view.floor}
              data={view.floors}
              onChange={(genMMFloor) => genMMFloor && set({ genMMFloor })}
            />
          </>
        )}
        <PrintLink document="players" />
      </div>
      {showsBar ? <McMahon view={view} /> : <Categories view={view} />}
    </div>
  );
}
