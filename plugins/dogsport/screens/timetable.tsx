// Start groups side by side, each with its times and the estimated start of every team.

import { Button, Menu, PrintLink, Problems, RowMenu, useCommands, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { TimetableView } from '../views/planning';
import { Box } from './parts/Box';
import { useClassCommands } from './parts/commands';
import './dogsport.css';

function StartGroup({ view, number }: { view: TimetableView; number: number }): ReactNode {
  const { groups, parts } = view;
  const hasLineUps = parts.includes('stays');
  const { t, language } = useWords();
  const desk = useCommands();
  const { run, fire } = useClassCommands();
  const { times, teams, duration, end } = groups[number - 1];
  const name = t('timetable.group', { number });
  const others = groups.map((_, at) => at + 1).filter((other) => other !== number);
  const move = (id: number, startGroup: number): void =>
    void desk.fire('entry.update', { entryIds: [id], values: { startGroup } });
  return (
    <section className="panel card">
      <header>
        <strong>{name}</strong>
        <span className="dim small spacer">
          {t('entry.count', { count: teams.length })} · {duration} h
          {end && ` · ${t('head.end')} ${end}`}
        </span>
        {others.length > 0 && (
          <RowMenu>
            <Menu.Item onClick={() => void fire('removeGroup', { group: number })}>
              {t('command.removeGroup.label')}
            </Menu.Item>
          </RowMenu>
        )}
      </header>
      <div className="dog-times">
        {parts.map((part) => (
          <label key={part} className="dim small">
            {t(`head.${part}`)}
            <Box
              className="wide"
              name={part}
              label={`${name}, ${t(`head.${part}`)}`}
              value={times[part].toLocaleString(language)}
              store={(text) => run('time', { group: number, part, text })}
            />
          </label>
        ))}
      </div>
      <table className="table dog-table">
        <thead>
          <tr>
            <th>{t('head.start')}</th>
            <th className="right">{t('head.number')}</th>
            <th>{t('side.0')}</th>
            {hasLineUps && <th className="centre">{t('head.lineUp')}</th>}
            <th />
          </tr>
        </thead>
        <tbody>
          {teams.map((team) => (
            <tr key={team.id}>
              <td className="tight strong">{team.start}</td>
              <td className="right">{team.number}</td>
              <td>
                {team.handler} <small className="dim">{team.dog}</small>
              </td>
              {hasLineUps && <td className="centre">{team.lineUp}</td>}
              <td className="tight">
                {others.length > 0 && (
                  <RowMenu>
                    {others.map((other) => (
                      <Menu.Item key={other} onClick={() => move(team.id, other)}>
                        → {t('timetable.group', { number: other })}
                      </Menu.Item>
                    ))}
                  </RowMenu>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export default function Timetable({ view }: ScreenProps<TimetableView>): ReactNode {
  const { groups, prizeGiving, problems } = view;
  const { t } = useWords();
  const { run, fire } = useClassCommands();
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.timetable')}</h1>
        <label className="dim spacer">
          {t('head.prizeGiving')}{' '}
          <Box
            className="wide"
            label={t('head.prizeGiving')}
            value={prizeGiving}
            store={(text) => run('time', { part: 'prizeGiving', text })}
          />
        </label>
        <Button variant="default" onClick={() => void fire('addGroup')}>
          {t('command.addGroup.label')}
        </Button>
        <Button variant="default" disabled={groups.length < 2} onClick={() => void fire('spread')}>
          {t('command.spread.label')}
        </Button>
        <PrintLink document="draw" />
      </div>
      <Problems problems={problems} />
      <div className="cards dog-groups">
        {groups.map((_, at) => (
          <StartGroup key={at} view={view} number={at + 1} />
        ))}
      </div>
    </div>
  );
}
