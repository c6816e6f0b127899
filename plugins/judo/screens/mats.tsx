// The mat planner: categories in groups on each mat, and the queues that follow from them.

import type { ReactNode } from 'react';
import {
  Button,
  ButtonMenu,
  DragArea,
  Draggable,
  DropZone,
  Link,
  Menu,
  NumberInput,
} from 'agon/sdk/ui';
import {
  PrintLink,
  RowMenu,
  SegmentedControl,
  useAddress,
  useCommands,
  useEvent,
} from 'agon/sdk/ui';
import { useHallTime, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { MatsView, Planned } from '../views/mats';
import { useCommandForm } from './parts/command-form';
import { Queue } from './parts/Queues';
import './parts/desk.css';

interface Target {
  readonly mat?: number;
  readonly matGroup?: number;
}

function Group({
  target,
  title,
  categories,
}: {
  target: Target;
  title: string;
  categories: readonly Planned[];
}): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const form = useCommandForm();
  return (
    <DropZone target={target} className="judo-group">
      <div className="dim small">{title}</div>
      {categories.map(({ stageId, name, judoka, contests, state }) => (
        <Draggable key={stageId} id={stageId} label={name} className={`judo-planned ${state}`}>
          <div className="spacer judo-fits">
            <span className="strong">{name || t('competition.unnamed')}</span>{' '}
            <span className="small" style={{ color: judoka < 3 ? 'var(--warn)' : 'var(--dim)' }}>
              ({judoka})
            </span>
            <div className="dim small">
              {t(`state.${state}`)}
              {contests > 0 && ` · ${t('mats.contests', { count: contests })}`}
            </div>
          </div>
          <RowMenu>
            <Menu.Item onClick={() => form('assign', { stageId }, target)}>
              {t('command.assign.label')}
            </Menu.Item>
            <Menu.Item
              component={Link}
              to={link(state === 'undrawn' ? 'draw' : 'results', stageId)}
            >
              {t(state === 'undrawn' ? 'step.draw' : 'document.sheet.title')}
            </Menu.Item>
          </RowMenu>
        </Draggable>
      ))}
    </DropZone>
  );
}

export default function MatsScreen({ view }: ScreenProps<MatsView>): ReactNode {
  const { t, language } = useWords();
  const { stage, link } = useEvent();
  const { fire } = useCommands();
  const [address, setAddress] = useAddress();
  const now = useHallTime(30_000);
  const tab = address.tab ?? (view.mats.some(({ hasBegun }) => hasBegun) ? 'queues' : 'plan');
  const [hours, minutes] = (view.startTime || '0:00').split(':').map(Number);
  const endOf = ({ hasBegun, seconds }: MatsView['mats'][number]): string =>
    new Date(
      (hasBegun ? now : new Date().setHours(hours, minutes)) + 1000 * seconds,
    ).toLocaleTimeString(language, { timeStyle: 'short', hour12: false });
  const balance = (afresh: boolean): void =>
    void fire('judo.balance', { stageId: stage.id, afresh });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('section.stations')}</h1>
        <NumberInput
          w={64}
          min={1}
          max={20}
          allowDecimal={false}
          aria-label={t('field.mats.label')}
          value={view.mats.length}
          onChange={(mats) =>
            Number(mats) >= 1 && void fire('settings.update', { values: { mats: Number(mats) } })
          }
        />
        <SegmentedControl
          data={['plan', 'queues'].map((value) => ({ value, label: t(`mats.${value}`) }))}
          value={tab}
          onChange={(next) => setAddress({ tab: next })}
        />
        <span className="spacer" />
        <PrintLink document="schedule" />
        <ButtonMenu label={t('action.more')}>
          <Menu.Item component={Link} to={link('screens/hall')} target="_blank">
            {t('display.allMats')}
          </Menu.Item>
          <Menu.Item onClick={() => balance(true)}>{t('mats.afresh')}</Menu.Item>
        </ButtonMenu>
        {view.unassigned.length > 0 && (
          <Button onClick={() => balance(false)}>{t('command.balance.label')}</Button>
        )}
      </div>
      <DragArea<Target>
        onDrop={(stageId, target) => void fire('judo.assign', { stageId, ...target })}
      >
        <div className="judo-mats">
          {tab === 'plan' && view.unassigned.length > 0 && (
            <section className="panel judo-mat">
              <Group target={{}} title={t('mats.unassigned')} categories={view.unassigned} />
            </section>
          )}
          {view.mats.map((mat) => (
            <section key={mat.mat} className="panel judo-mat" data-mat={mat.mat}>
              <header>
                <span className="strong">{t('station.name', { name: String(mat.mat) })}</span>
                <Button
                  size="compact-xs"
                  variant="light"
                  component={Link}
                  to={link(`screens/board?mat=${mat.mat}`)}
                >
                  {t('screen.board')}
                </Button>
              </header>
              <div className="dim small">
                {t('mats.contests', { count: mat.contests })}
                {mat.contests > 0 && ` · ${t('mats.until', { time: endOf(mat) })}`}
              </div>
              {tab === 'plan' ? (
                [
                  ...mat.groups,
                  { number: (mat.groups.at(-1)?.number ?? 0) + 1, categories: [] },
                ].map(({ number, categories }) => (
                  <Group
                    key={number}
                    target={{ mat: mat.mat, matGroup: number }}
                    title={t(categories.length > 0 ? 'mats.group' : 'mats.newGroup', { number })}
                    categories={categories}
                  />
                ))
              ) : (
                <Queue mat={mat} mats={view.mats} />
              )}
            </section>
          ))}
        </div>
      </DragArea>
    </div>
  );
}
