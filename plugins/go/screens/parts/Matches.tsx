// Pairing teams by hand, and entering results match by match.

import { Empty, IconUsers, Menu, RowMenu, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { Fragment, useState } from 'react';
import type { ReactNode } from 'react';
import type { BoardView, TeamsView } from '../../views/teams';
import { useGoCommands } from './commands';

function Board({ matchId, table, handicap, result, players }: BoardView): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const { fire } = useCommands();
  const enter = (text: string): void => void fire('result.enter', { matchId, text });
  const [first, second] = players.map(({ id, name, rank, white, points }) => (
    <td key={id}>
      <button
        type="button"
        className={points === '1' ? 'plain seat strong' : 'plain seat'}
        aria-label={name}
        title={t(white ? 'result.white' : 'result.black')}
        onClick={() => enter(white ? '1-0' : '0-1')}
      >
        {white ? '○' : '●'} {name}
        <small>{rank}</small>
      </button>
    </td>
  ));
  return (
    <tr>
      <td className="right dim">{table}</td>
      {first}
      <td className="centre">
        {result && players.map(({ points }) => points).join('-')}
        {result.endsWith('!') && '!'}
      </td>
      {second}
      <td className="tight dim small">{handicap > 0 && t('game.handicap', { handicap })}</td>
      <td className="right">
        <RowMenu>
          {sport.choices.map(({ id, text }) => (
            <Menu.Item key={id} onClick={() => enter(text)}>
              {t(`result.${id}`)}
            </Menu.Item>
          ))}
          <Menu.Item disabled={!result} onClick={() => void fire('result.clear', { matchId })}>
            {t('teams.clearResult')}
          </Menu.Item>
        </RowMenu>
      </td>
    </tr>
  );
}

export function Matches({ view: { matches, unpaired, round } }: ScreenProps<TeamsView>): ReactNode {
  const { t } = useWords();
  const { send, form } = useGoCommands();
  const [chosen, choose] = useState<number | null>(null);
  const pick = (id: number): void => {
    choose(chosen === null ? id : null);
    if (chosen !== null && chosen !== id)
      void send('pairTeams', { round, teamId: chosen, opponentId: id });
  };
  return (
    <div className="columns">
      <div className="panel fills">
        {matches.length === 0 ? (
          <Empty
            icon={IconUsers}
            title={t('teams.noMatches', { round })}
            text={t('teams.pairHint')}
          />
        ) : (
          <table className="table go-matches">
            <tbody>
              {matches.map(({ teamId, names, tables, score, boards }) => (
                <Fragment key={teamId}>
                  <tr className="go-match strong">
                    <td className="right">{tables}</td>
                    <td>{names[0]}</td>
                    <td className="centre">{score}</td>
                    <td colSpan={2}>{names[1]}</td>
                    <td className="right">
                      <RowMenu>
                        <Menu.Item onClick={() => form('moveMatch', { round, teamId })}>
                          {t('command.moveMatch.label')}
                        </Menu.Item>
                        {['flipMatch', 'unpairTeams'].map((id) => (
                          <Menu.Item key={id} onClick={() => void send(id, { round, teamId })}>
                            {t(`command.${id}.label`)}
                          </Menu.Item>
                        ))}
                      </RowMenu>
                    </td>
                  </tr>
                  {boards.map((board) => (
                    <Board key={board.matchId} {...board} />
                  ))}
                </Fragment>
              ))}
            </tbody>
          </table>
        )}
      </div>
      {unpaired.length > 0 && (
        <aside className="aside">
          <section className="panel padded">
            <h2>{t('teams.unpaired', { size: unpaired.length })}</h2>
            <div className="dim small">{t('teams.pairHint')}</div>
            {unpaired.map(({ id, name, score, met, obstacle }) => (
              <button
                key={id}
                type="button"
                className={`choice-row go-alternative${id === chosen ? ' active' : ''}`}
                aria-label={name}
                aria-pressed={id === chosen}
                disabled={obstacle !== null}
                onClick={() => pick(id)}
              >
                <span className="spacer">
                  {name}
                  <div className="dim small">{obstacle}</div>
                </span>
                {chosen !== null && met.includes(chosen) && (
                  <span className="go-flag">{t('workbench.rematch')}</span>
                )}
                <b>{score}</b>
              </button>
            ))}
          </section>
        </aside>
      )}
    </div>
  );
}
