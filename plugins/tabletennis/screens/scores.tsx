// A pool's scores, typed as they stand on its sheet, under its ranking and the working of its ties.

import {
  Button,
  HowToTypeLine,
  IconPrinter,
  InventResults,
  Moves,
  ResultTable,
  stateOf,
  Tabs,
  useAddress,
  useCommands,
  useEvent,
  useGroupsView,
  usePrinter,
  useWalk,
  useWords,
  complain,
} from 'agon/sdk/ui';
import type { GroupDetail, GroupsView, ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { PoolView, ScoresView } from '../views/scores';
import { CrossTable } from './parts/CrossTable';
import { PoolOrder, Ties, Working } from './parts/Ranking';
import './tabletennis.css';

interface Props {
  readonly view: ScoresView;
  readonly groups: GroupsView;
}

/** Those who are present and in no pool, each with the pool that the snake gives them. */
function Latecomers({ view, groups, pool }: Props & { pool: PoolView }): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const [, setAddress] = useAddress();
  const next = view.pools.filter(({ id }) => id === view.nextPool && id !== pool.id);
  const add = async (entryId: number, groupId: number): Promise<void> => {
    if (await fire('group.move', { stageId: stage.id, entryId, groupId }))
      setAddress({ group: groupId });
  };
  if (stage.previousId !== null) return null;
  return groups.outside.slice(0, 3).map(({ entryId, name }) => (
    <div key={entryId} className="problem notice tt-line" role="status">
      <span className="spacer">{t('late.waits', { name })}</span>
      {[...next, pool].map(({ id, number }) => (
        <Button
          key={id}
          size="compact-sm"
          variant={id === view.nextPool ? 'light' : 'default'}
          onClick={() => void add(entryId, id)}
        >
          {t('late.addTo', { number })}
        </Button>
      ))}
    </div>
  ));
}

/** The drawn brackets that a correction here has outdated. */
function Outdated(): ReactNode {
  const { t } = useWords();
  const { stage, chain } = useEvent();
  const { fire } = useCommands();
  const outdated = chain.filter(
    ({ previousId, moves }) => previousId === stage.id && moves.length > 0,
  );
  return outdated.map(({ id, name, moves }) => (
    <div key={id} className="problem warning tt-line" role="status">
      <span className="spacer tt-names" title={moves.join('\n')}>
        <strong>{name}</strong> · {moves.join(' · ')}
      </span>
      <Button
        size="compact-sm"
        variant="default"
        onClick={() => void fire('stage.keep', { stageId: id })}
      >
        {t('stage.keep')}
      </Button>
      <Button
        size="compact-sm"
        variant="light"
        onClick={() => void fire('tabletennis.followPools', { stageId: id })}
      >
        {t('command.followPools.label')}
      </Button>
    </div>
  ));
}

function Pool({ view, groups, group }: Props & { group: GroupDetail }): ReactNode {
  const { t } = useWords();
  const [{ match }, setAddress] = useAddress();
  const print = usePrinter();
  const walk = useWalk(group.matches, match);
  const pool = view.pools.find(({ id }) => id === group.id);
  if (!pool) return null;
  return (
    <div className="page tt-scores">
      <div className="toolbar">
        <h1>{group.label}</h1>
        <Tabs
          label={t('pool.which')}
          tabs={groups.groups.map((each, at) => ({
            id: each.id,
            label: String(at + 1),
            title: each.label,
            state: stateOf(each),
          }))}
          current={group.id}
          onChange={(id) => setAddress({ group: id, match: null })}
        />
        {walk.searchBox}
        <span className="spacer" />
        <InventResults />
        <PoolOrder pool={pool} />
        <Button
          variant="default"
          leftSection={<IconPrinter size={16} />}
          onClick={() => void print('pool-sheets', { poolNumber: pool.number }).catch(complain)}
        >
          {t('scores.printSheet')}
        </Button>
      </div>
      <Moves />
      <Outdated />
      <Latecomers view={view} groups={groups} pool={pool} />
      <div className="tt-standing">
        <CrossTable pool={pool} pools={view.pools} where={group.where} />
        <Working pool={pool} />
      </div>
      <Ties pool={pool} />
      <ResultTable matches={group.matches} walk={walk} />
      <HowToTypeLine />
    </div>
  );
}

function Pools(props: Props): ReactNode {
  const [address] = useAddress();
  const [firstOpen] = useState(props.view.pools.find(({ open }) => open > 0)?.id);
  const { groups } = props.groups;
  const isNamed = ({ id, matches }: GroupDetail): boolean =>
    String(id) === address.group || matches.some((match) => String(match.id) === address.match);
  const group = groups.find(isNamed) ?? groups.find(({ id }) => id === firstOpen) ?? groups[0];
  return <Pool key={group.id} {...props} group={group} />;
}

export default function ScoresScreen({ view }: ScreenProps<ScoresView>): ReactNode {
  const groups = useGroupsView(useEvent().stage.id);
  const isLoaded = groups?.groups.some(({ id }) => id === view.pools.at(0)?.id);
  return groups && isLoaded && <Pools view={view} groups={groups} />;
}
