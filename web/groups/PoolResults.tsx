// One pool's grid, above its matches in playing order.

import type { ReactNode } from 'react';
import type { GroupDetail, GroupsView } from '../../src/kernel/views/groups';
import { Seat } from '../event/rounds';
import { InventResults, PrintLink } from '../event/shortcuts';
import { useAddress } from '../kit/address';
import { Tabs } from '../kit/controls';
import { useWords } from '../kit/words';
import { HowToTypeLine, ResultTable } from '../results/ResultTable';
import { boxOf, useWalk } from '../results/walk';
import { stateOf, useGroup, useSheet } from './group';
import { Moves } from './Moves';

function PoolGrid({
  group: { label, where, members, matches },
}: {
  group: GroupDetail;
}): ReactNode {
  const cell = (own: number, other: number): ReactNode => {
    const sideOf = (match: (typeof matches)[number], id: number): number =>
      match.sides.findIndex(({ seats }) => seats[0]?.entryId === id);
    const match =
      own !== other &&
      matches.find((candidate) => sideOf(candidate, own) >= 0 && sideOf(candidate, other) >= 0);
    if (!match) return <td key={other} className="centre against own" />;
    const side = sideOf(match, own);
    return (
      <td
        key={other}
        className={`centre against ${match.sides[side].outcome === 'win' ? 'strong' : 'dim'}`}
        onClick={() => boxOf(match)?.focus()}
      >
        {side === 0 ? match.resultText : match.mirroredText}
      </td>
    );
  };
  return (
    <div className="panel" style={{ flex: 'none', maxHeight: '50%', overflow: 'auto' }}>
      <table className="table pool-grid">
        <thead>
          <tr>
            <th colSpan={3}>{[label, where].filter(Boolean).join(' · ')}</th>
            {members.map((_, at) => (
              <th key={at} className="centre">
                {at + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {members.map((seat, at) => (
            <tr key={seat.entryId}>
              <td className="right dim">{at + 1}</td>
              <td style={{ paddingBlock: 0 }}>
                <Seat seat={seat} />
              </td>
              <td className="dim small">{seat.club}</td>
              {members.map((other) => cell(seat.entryId, other.entryId))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Pool({ view, group }: { view: GroupsView; group: GroupDetail }): ReactNode {
  const { t } = useWords();
  const [, setAddress] = useAddress();
  const walk = useWalk(group.matches);
  const tabs = view.groups.map((pool, at) => ({
    id: pool.id,
    label: String(at + 1),
    title: pool.label,
    state: stateOf(pool),
  }));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        <Tabs
          label={t('pool.which')}
          tabs={tabs}
          current={group.id}
          onChange={(id) => setAddress({ group: id })}
        />
        {walk.searchBox}
        <span className="spacer" />
        <InventResults />
        <PrintLink document={useSheet()} />
      </div>
      <Moves />
      <PoolGrid group={group} />
      <ResultTable matches={group.matches} walk={walk} />
      <HowToTypeLine />
    </div>
  );
}

export function PoolResults({ view }: { view: GroupsView }): ReactNode {
  const group = useGroup(view.groups);
  return <Pool key={group.id} view={view} group={group} />;
}
