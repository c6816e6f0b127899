// One team: its draw number and code, its boards in rating order, and whether it plays the next round.

import { askForm, Checkbox, Menu, RowMenu, useAsk, useCommands, useEvent } from 'agon/sdk/ui';
import { useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { PlayerFields } from '../../fields';
import type { MemberView, TeamView } from '../../views/rosters';
import { PlayerSearch } from './PlayerSearch';

const BOARDS = [1, 2, 3];

interface TeamCardProps {
  readonly team: TeamView;
  /** Just added here, so that its players are typed next. */
  readonly isFresh: boolean;
  readonly nextRound: number | null;
  readonly unlicensed: PlayerFields;
  readonly onDone: () => void;
}

export function TeamCard({
  team,
  isFresh,
  nextRound,
  unlicensed,
  onDone,
}: TeamCardProps): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: entryId, members } = team;
  const entryIds = [entryId];
  const named = (names: readonly string[]): typeof sport.entryFields =>
    sport.entryFields
      .filter(({ name, hidden }) => names.includes(name) && !hidden)
      .map((field) => ({ ...field, advanced: false }));

  const editTeam = (): unknown =>
    askForm(ask, {
      title: team.name,
      help: team.takenCode ? t('teams.codeProposed', { code: team.takenCode }) : undefined,
      action: t('action.apply'),
      fields: named(['name', 'code']),
      initial: { name: team.name, code: team.code },
      submit: ({ name, code = null }) => run('entry.update', { entryIds, values: { name, code } }),
    });

  const editMember = ({ id: playerId, name, values: initial }: MemberView): unknown => {
    const fields = named(sport.playerFields);
    const cleared = Object.fromEntries(fields.map((field) => [field.name, null]));
    return askForm(ask, {
      title: name,
      action: t('action.apply'),
      fields,
      initial: { ...unlicensed, ...initial },
      submit: (values) =>
        run('roster.put', { entryId, playerId, values: { ...cleared, firstName: '', ...values } }),
    });
  };

  const row = (board: number, member: MemberView | undefined): ReactNode => (
    <li key={member?.id ?? (board === members.length + 1 ? 'next' : `empty ${board}`)}>
      <span className="dim">{board}</span>
      {member ? (
        <>
          <span className="name">
            {member.name}
            {!member.values.licence && <small className="dim"> {t('teams.unlicensed')}</small>}
          </span>
          <span className="dim small">
            {member.series} · K {member.k}
          </span>
          <strong>{member.rating}</strong>
          <RowMenu>
            <Menu.Item onClick={() => editMember(member)}>{t('action.edit')}</Menu.Item>
            <Menu.Item
              disabled={member.hasPlayed}
              onClick={() => void fire('roster.remove', { entryId, playerId: member.id })}
            >
              {t(member.hasPlayed ? 'teams.staysIn' : 'action.remove')}
            </Menu.Item>
          </RowMenu>
        </>
      ) : board === members.length + 1 ? (
        <PlayerSearch
          autoFocus={isFresh}
          free={BOARDS.length - members.length}
          onChoose={(values) => fire('roster.put', { entryId, values })}
          onDone={onDone}
        />
      ) : (
        <span className="dim">X</span>
      )}
    </li>
  );

  const status = team.isWithdrawn ? 'active' : 'withdrawn';
  return (
    <section data-team={team.name}>
      <header>
        <span className="seed">{team.seed ?? '–'}</span>
        <strong className="name">{team.name}</strong>
        <button className="code" data-doubtful={team.takenCode !== null} onClick={editTeam}>
          {team.code}
        </button>
        <RowMenu>
          <Menu.Item onClick={editTeam}>{t('action.edit')}</Menu.Item>
          <Menu.Item onClick={() => void fire('entry.update', { entryIds, values: { status } })}>
            {t(team.isWithdrawn ? 'teams.return' : 'entries.withdraw')}
          </Menu.Item>
          <Menu.Item onClick={() => void fire('entry.remove', { entryIds })}>
            {t('action.remove')}
          </Menu.Item>
        </RowMenu>
      </header>
      <ol>{BOARDS.map((board) => row(board, members[board - 1]))}</ol>
      <footer className="small">
        {team.isWithdrawn
          ? t('field.status.options.withdrawn')
          : nextRound && (
              <Checkbox
                size="xs"
                label={t('teams.present', { round: nextRound })}
                checked={!team.isAbsent}
                onChange={({ target }) =>
                  void (team.seed === null
                    ? fire('entry.update', {
                        entryIds,
                        values: { checkedIn: true, status: 'active' },
                      })
                    : fire('entry.attend', {
                        entryIds,
                        rounds: [nextRound],
                        absent: !target.checked,
                      }))
                }
              />
            )}
        {team.takenCode && (
          <span className="doubt">{t('teams.codeDoubt', { code: team.takenCode })}</span>
        )}
      </footer>
    </section>
  );
}
