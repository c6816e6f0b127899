// The running order of a class: its draw, its start numbers and its judges.

import { Button, ButtonMenu, Empty, IconUsers, Link, Menu, PrintLink, Problems } from 'agon/sdk/ui';
import { RowMenu, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { OrderView } from '../views/planning';

import { Box, figure } from './parts/Box';
import { useClassCommands } from './parts/commands';
import { Officials } from './parts/Officials';
import './dogsport.css';

function Actions({ view }: ScreenProps<OrderView>): ReactNode {
  const { t } = useWords();
  const { stage, stages } = useEvent();
  const desk = useCommands();
  const { fire } = useClassCommands();
  const today = new Date().toLocaleDateString('sv');
  const locked = view.locked || (view.locksOn !== null && today >= view.locksOn);
  const undrawn = stages.filter(({ present, rounds }) => present > 0 && rounds[0].games === 0);
  const draw = async (classes: typeof stages): Promise<void> => {
    for (const { id, rounds } of classes) {
      const input = {
        stageId: id,
        rounds: rounds.map(({ number }) => number),
        replace: view.drawn,
      };
      if (!(await desk.fire('draw', input))) return;
    }
  };
  if (!view.drawn) {
    return (
      <>
        <Button variant="default" onClick={() => void fire('keepOrder')}>
          {t('command.keepOrder.label')}
        </Button>
        {undrawn.length > 1 && (
          <Button variant="default" onClick={() => void draw(undrawn)}>
            {t('order.drawAll')}
          </Button>
        )}
        <Button autoFocus data-next-step onClick={() => void draw([stage])}>
          {t('order.draw')}
        </Button>
      </>
    );
  }
  return (
    <>
      <Button variant="default" onClick={() => void fire('lock', { locked: !locked })}>
        {t(locked ? 'order.unlock' : 'order.lock')}
      </Button>
      <ButtonMenu label={t('action.more')}>
        <Menu.Item disabled={locked} onClick={() => void draw([stage])}>
          {t('draw.afresh')}
        </Menu.Item>
        <Menu.Item disabled={locked} onClick={() => void fire('renumber')}>
          {t('command.renumber.label')}
        </Menu.Item>
        <Menu.Item onClick={() => void fire('placeholder', { name: t('field.placeholder.label') })}>
          {t('command.placeholder.label')}
        </Menu.Item>
      </ButtonMenu>
      <PrintLink document="draw" />
    </>
  );
}

function Teams({ view: { teams, drawn, reserves } }: ScreenProps<OrderView>): ReactNode {
  const { t } = useWords();
  const desk = useCommands();
  const { stage, stages } = useEvent();
  const { run, fire } = useClassCommands();
  const others = stages.filter(({ id }) => id !== stage.id);
  const renumber = (id: number, text: string): Promise<unknown> =>
    desk.run('entry.update', {
      entryIds: [id],
      values: { number: text ? figure(text) : null },
    });
  const withdraw = (id: number): void =>
    void desk.fire('entry.update', { entryIds: [id], values: { status: 'withdrawn' } });
  return (
    <table className="table follows dog-table">
      <thead>
        <tr>
          {['position', 'number', 'name', 'animal', 'club'].map((id) => (
            <th key={id}>{t(`head.${id}`)}</th>
          ))}
          <td colSpan={2} />
        </tr>
      </thead>
      <tbody>
        {teams.map(({ id, number, handler, dog, club, notes, crowded }, at) => (
          <tr key={id}>
            <td className="tight">
              <Box
                className="quiet"
                label={`${t('head.position')} ${handler}, ${dog}`}
                value={String(at + 1)}
                disabled={!drawn}
                store={(text) => run('move', { entryIds: [id], position: figure(text) })}
              />
            </td>
            <td className="tight">
              <Box
                label={`${t('head.number')} ${handler}, ${dog}`}
                value={String(number ?? '')}
                store={(text) => renumber(id, text)}
              />
            </td>
            <td className="strong">{handler}</td>
            <td>{dog}</td>
            <td className="dim">{club}</td>
            <td className={crowded ? 'tight small dog-warn' : 'tight small dim'}>
              {notes} {crowded && `· ${t('order.tooClose')}`}
            </td>
            <td className="tight">
              <RowMenu>
                <Menu.Item
                  disabled={reserves.length === 0}
                  onClick={() => void fire('replace', { entryIds: [id] })}
                >
                  {t('command.replace.label')}
                </Menu.Item>
                <Menu.Item onClick={() => withdraw(id)}>{t('order.withdraw')}</Menu.Item>
                {others.length > 0 && <Menu.Label>{t('order.changeClass')}</Menu.Label>}
                {others.map(({ competitionId, competition }) => (
                  <Menu.Item
                    key={competitionId}
                    onClick={() => void desk.fire('entry.move', { entryIds: [id], competitionId })}
                  >
                    {competition}
                  </Menu.Item>
                ))}
              </RowMenu>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function Order({ view }: ScreenProps<OrderView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const desk = useCommands();
  const { teams, reserves, rules, gaps, drawn } = view;
  const promote = (id: number): void =>
    void desk.fire('entry.update', { entryIds: [id], values: { status: 'active' } });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.draw')}</h1>
        <span className="dim spacer">
          {drawn ? t('entry.count', { count: teams.length }) : t('day.notDrawn')}
        </span>
        {teams.length > 0 && <Actions view={view} />}
      </div>
      <Problems problems={stage.problems.slice(0, 3)} />
      <div className="columns">
        <div className="panel fills">
          {teams.length > 0 ? (
            <Teams view={view} />
          ) : (
            <Empty icon={IconUsers} title={t('entries.empty')} text={t('order.empty')}>
              <Button component={Link} to={link('entries')}>
                {t('day.addEntries')}
              </Button>
            </Empty>
          )}
        </div>
        <aside className="aside dog-aside">
          <Officials view={view} />
          {drawn && (
            <section className="panel padded">
              <h2>{t('draw.report')}</h2>
              {rules.map(({ label, count, names }) => (
                <div key={label} className="dog-pair small">
                  <span>
                    {label} <span className="dog-warn">{names}</span>
                  </span>
                  <strong>{count}</strong>
                </div>
              ))}
              {gaps.length > 0 && (
                <div className="dim small">{t('order.gaps', { numbers: gaps.join(', ') })}</div>
              )}
            </section>
          )}
          {reserves.length > 0 && (
            <section className="panel padded">
              <h2>{t('field.status.options.waiting')}</h2>
              {reserves.map(({ id, handler, dog }) => (
                <div key={id} className="dog-pair small">
                  <span>
                    {handler} <span className="dim">{dog}</span>
                  </span>
                  <Button size="compact-xs" variant="light" flex="none" onClick={() => promote(id)}>
                    {t('order.promote')}
                  </Button>
                </div>
              ))}
            </section>
          )}
          <div className="dim small">{t('order.howTo')}</div>
        </aside>
      </div>
    </div>
  );
}
