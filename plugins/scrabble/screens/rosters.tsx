// The roster editor: a team's name, then its three players from the rating list, all by keyboard.

import { Button, ButtonMenu, Empty, IconUsers, Link, PrintLink, StaleList } from 'agon/sdk/ui';
import { Problems, SportCommands, TextInput, useCommands, useEvent, useLists } from 'agon/sdk/ui';
import { useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { RostersView } from '../views/rosters';
import { TeamCard } from './parts/TeamCard';
import './scrabble.css';

function ListState(): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const lists = useLists().filter((list) => list.sport === sport.id);
  if (lists.some(({ kind }) => ['ratings', 'people'].includes(kind))) return <StaleList />;
  return (
    <div className="toolbar">
      <Problems problems={[{ severity: 'notice', text: t('teams.noList') }]} />
      <Button variant="default" component={Link} to={`/register?sport=${sport.id}&kind=ratings`}>
        {t('teams.loadList')}
      </Button>
    </div>
  );
}

export default function Rosters({ view }: ScreenProps<RostersView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const { fire } = useCommands();
  const [name, setName] = useState('');
  const [fresh, setFresh] = useState<number | null>(null);
  const nameBox = useRef<HTMLInputElement>(null);

  const add = async (): Promise<void> => {
    const entries = [{ name }];
    setName('');
    const outcome = await fire('entry.add', { competitionId: stage.competitionId, entries });
    if (outcome) setFresh(outcome.changes.find(({ table }) => table === 'entries')!.id);
    else setName((now) => now || name);
  };

  const { count, rounds, nextRound } = view;
  const system = t(`field.teamSystem.options.${view.system}`);
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.rosters')}</h1>
        <TextInput
          ref={nameBox}
          name="team"
          w={260}
          autoFocus
          autoComplete="off"
          aria-label={t('teams.add')}
          placeholder={t('teams.add')}
          value={name}
          onChange={({ target }) => setName(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && name.trim() && void add()}
        />
        <span className="spacer" />
        <ButtonMenu label={t('teams.order')}>
          <SportCommands on="stage" target={{ stageId: stage.id }} />
        </ButtonMenu>
        <PrintLink document="players" />
        {count > 1 && !view.isClosed && (
          <Button variant="default" component={Link} to={link('draw/1')}>
            {t('teams.close')}
          </Button>
        )}
      </div>
      {!view.isClosed && <ListState />}
      <div className="panel fills">
        {view.teams.length === 0 && <Empty icon={IconUsers} title={t('teams.none')} />}
        <div className="scrabble-teams">
          {view.teams.map((team) => (
            <TeamCard
              key={team.id}
              team={team}
              isFresh={team.id === fresh}
              nextRound={nextRound}
              unlicensed={view.unlicensed}
              onDone={() => nameBox.current?.focus()}
            />
          ))}
          {count % 2 === 1 && (
            <section className="dummy dim">
              <strong>
                {count + 1} · {t('teams.dummy')}
              </strong>
              <span>{t('teams.dummyHelp')}</span>
            </section>
          )}
        </div>
      </div>
      <div className="small" role="status">
        <strong>
          {t('teams.count', { count })}
          {count > 1 &&
            ` · ${t(view.isClosed ? 'teams.closed' : 'teams.plan', { system, rounds })}`}
        </strong>
        <span className="dim"> · {t('teams.help')}</span>
      </div>
    </div>
  );
}
