// Who is still out, for how long, and who has come in.

import { Badge, Button, Empty, IconCheck, PrintLink, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ForestView, OutLine } from '../views/forest';
import './ardf.css';
import { useRaceCommands } from './parts/forms';
import { markStyle } from './parts/mark';
import { Stopwatch } from './parts/Stopwatch';
import { minutesText, useRaceClock } from './parts/time';

const isOverdue = ({ start, limit }: OutLine, now: number): boolean =>
  start !== null && limit > 0 && now - start > limit;

export default function Forest({ view }: ScreenProps<ForestView>): ReactNode {
  const { t } = useWords();
  const { send } = useRaceCommands();
  const now = useRaceClock(view.date);
  const overdue = view.out.filter((line) => isOverdue(line, now)).length;
  const running = ({ start }: OutLine): string => {
    if (start === null) return '';
    return now < start ? t('forest.notStarted') : minutesText(now - start);
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('forest.out', { count: view.out.length })}</h1>
        {overdue > 0 && <Badge color="red.9">{t('forest.overdue', { count: overdue })}</Badge>}
        <span className="spacer" />
        <Button variant="default" onClick={() => void send('closeRace', { closed: !view.closed })}>
          {t(view.closed ? 'forest.reopen' : 'command.closeRace.label')}
        </Button>
        <PrintLink document="forest" />
      </div>
      <div className="columns">
        <div className="panel ardf-main">
          {view.out.length === 0 ? (
            <Empty icon={IconCheck} title={t('forest.empty')} />
          ) : (
            <table className="table">
              <thead>
                <tr>
                  {['bib', 'name', 'category', 'start', 'time', 'seen', 'remark'].map((head) => (
                    <th key={head}>{t(`head.${head}`)}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {view.out.map((line) => (
                  <tr key={line.id} data-overdue={isOverdue(line, now)}>
                    <td className="right" style={markStyle(line)}>
                      {line.bib}
                    </td>
                    <td className="strong" title={line.club}>
                      {line.name}
                    </td>
                    <td>{line.category}</td>
                    <td>{line.startText}</td>
                    <td className="tight">
                      {running(line)}
                      {isOverdue(line, now) && ' !'}
                    </td>
                    <td>{line.seen}</td>
                    <td className="tight">
                      {['DNS', 'SPW'].map((verdict) => (
                        <Button
                          key={verdict}
                          variant="subtle"
                          size="compact-xs"
                          title={t(`status.${verdict}`)}
                          onClick={() =>
                            void send('correct', { entryIds: [line.id], ...line.ruling, verdict })
                          }
                        >
                          {verdict}
                        </Button>
                      ))}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </div>
        <div className="ardf-side">
          <Stopwatch runners={view.runners} date={view.date} />
          <section className="panel ardf-list">
            <table className="table">
              <thead>
                <tr>
                  <th colSpan={5}>{t('forest.arrivals')}</th>
                </tr>
              </thead>
              <tbody>
                {view.arrivals.map(
                  ({ id, finish, name, category, time, place, status, finalFrom }) => (
                    <tr key={id}>
                      <td className="dim tight">{finish}</td>
                      <td>{name}</td>
                      <td>{category}</td>
                      <td className="right">{time}</td>
                      <td className="right strong">
                        {place ?? status}
                        {place && finalFrom !== null && now > finalFrom && (
                          <span title={t('run.final')}> ✓</span>
                        )}
                      </td>
                    </tr>
                  ),
                )}
              </tbody>
            </table>
          </section>
        </div>
      </div>
    </div>
  );
}
