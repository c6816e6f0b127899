// Seating players: choose a board, then a player. The next empty board follows by itself.

import { matchesSearch } from 'agon/sdk/basics';
import { Button, ButtonMenu, Checkbox, Menu, RowMenu, SearchBox, useKeys } from 'agon/sdk/ui';
import { useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { TeamsView, TeamView } from '../../views/teams';
import { useGoCommands } from './commands';

interface Place {
  readonly teamId: number;
  readonly board: number;
}

/** For one team, or without an id for all. */
function BoardItems({ round, teamId }: { round: number; teamId?: number }): ReactNode {
  const { t } = useWords();
  const { send } = useGoCommands();
  return ['orderBoards', 'emptyBoards'].flatMap((id) =>
    [false, true].map((allRounds) => (
      <Menu.Item key={id + allRounds} onClick={() => void send(id, { round, teamId, allRounds })}>
        {t('problem.at', {
          place: t(`command.${id}.label`),
          problem: allRounds ? t('teams.allRounds') : t('round.name', { round }),
        })}
      </Menu.Item>
    )),
  );
}

export function LineUpActions({ round, addTeam }: { round: number; addTeam(): void }): ReactNode {
  const { t } = useWords();
  const { send } = useGoCommands();
  return (
    <>
      <Button variant="light" onClick={addTeam}>
        {t('teams.add')}
      </Button>
      <ButtonMenu label={t('action.more')}>
        <BoardItems round={round} />
        <Menu.Divider />
        {['numberTeams', 'teamsFromEntries', 'removeTeams'].map((id) => (
          <Menu.Item key={id} onClick={() => void send(id)}>
            {t(`command.${id}.label`)}
          </Menu.Item>
        ))}
      </ButtonMenu>
    </>
  );
}

function TeamMenu({ team, round }: { team: TeamView; round: number }): ReactNode {
  const { t } = useWords();
  const { send, form } = useGoCommands();
  const { id: teamId, name, number } = team;
  return (
    <RowMenu>
      <Menu.Item onClick={() => form('nameTeam', { teamId }, { name })}>
        {t('action.rename')}
      </Menu.Item>
      <Menu.Item onClick={() => form('numberTeam', { teamId }, { number })}>
        {t('command.numberTeam.label')}
      </Menu.Item>
      <BoardItems round={round} teamId={teamId} />
      <Menu.Item onClick={() => void send('removeTeams', { teamId })}>
        {t('action.remove')}
      </Menu.Item>
    </RowMenu>
  );
}

export function LineUps({ view: { teams, free, round } }: ScreenProps<TeamsView>): ReactNode {
  const { t } = useWords();
  const { send } = useGoCommands();
  const [chosen, choose] = useState<Place | null>(null);
  const [search, setSearch] = useState('');
  const [allRounds, setAllRounds] = useState(false);
  useKeys({ Escape: () => choose(null) });
  const empty = teams.flatMap(({ id, boards }) =>
    boards.flatMap((member, at) => (member ? [] : { teamId: id, board: at + 1 })),
  );
  const target: Place | undefined = chosen ?? empty[0];
  const isTarget = ({ teamId, board }: Place): boolean =>
    teamId === target?.teamId && board === target.board;
  const found = free.filter(({ name, club }) => matchesSearch(`${name} ${club}`, search));
  const seat = (player: number | undefined, place = target): void => {
    if (!place) return;
    setSearch('');
    const others = empty.filter((other) => !isTarget(other));
    const next = others.find(({ teamId }) => teamId === place.teamId) ?? others[0];
    choose(player === undefined ? place : (next ?? null));
    void send('seatPlayer', { round, ...place, player, allRounds });
  };
  return (
    <div className="columns">
      <div className="cards">
        {teams.map((team) => (
          <section key={team.id} className="panel card">
            <header>
              <span className="dim">{team.number}</span>
              <span className="strong spacer">{team.name}</span>
              <span className="dim small" title={t('field.teamCriteria.options.MNR')}>
                ⌀ {team.meanRating}
              </span>
              <TeamMenu team={team} round={round} />
            </header>
            {team.boards.map((member, at) => {
              const place = { teamId: team.id, board: at + 1 };
              const label = `${team.name}, ${t('teams.board')} ${place.board}`;
              return (
                <div key={at} className="go-board">
                  <button
                    type="button"
                    className={isTarget(place) ? 'choice-row active' : 'choice-row'}
                    aria-label={label}
                    aria-current={isTarget(place)}
                    onClick={() => choose(place)}
                  >
                    <span className="dim">{place.board}</span>
                    <span className={member?.attends === false ? 'spacer go-away' : 'spacer'}>
                      {member?.name ?? (
                        <i className="dim">{isTarget(place) ? t('teams.next') : '–'}</i>
                      )}
                    </span>
                    <span className="dim small">
                      {member && `${member.rank} · ${member.rating}`}
                    </span>
                  </button>
                  {member && (
                    <button
                      type="button"
                      className="plain dim"
                      aria-label={`${t('action.remove')}: ${member.name}`}
                      onClick={() => seat(undefined, place)}
                    >
                      ×
                    </button>
                  )}
                </div>
              );
            })}
          </section>
        ))}
      </div>
      <aside className="aside">
        <section className="panel padded">
          <h2>{t('teams.free', { size: free.length })}</h2>
          <SearchBox
            w="100%"
            value={search}
            onChange={setSearch}
            onKeyDown={({ key }) => key === 'Enter' && found[0] && seat(found[0].id)}
          />
          <Checkbox
            my="xs"
            size="xs"
            label={t('teams.replaceEverywhere')}
            checked={allRounds}
            onChange={({ target: box }) => setAllRounds(box.checked)}
          />
          <div className="dim small">{t('teams.seatHint')}</div>
          {found.map(({ id, name, rank, club }) => (
            <button
              key={id}
              type="button"
              className="choice-row go-alternative"
              aria-label={name}
              disabled={!target}
              onClick={() => seat(id)}
            >
              <span className="spacer">{name}</span>
              <span className="dim small">{`${rank} ${club}`}</span>
            </button>
          ))}
        </section>
      </aside>
    </div>
  );
}
