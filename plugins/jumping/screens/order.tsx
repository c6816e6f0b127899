// The start list of each round.

import {
  askForm,
  Button,
  ButtonMenu,
  Empty,
  IconUsers,
  Menu,
  PrintLink,
  Problems,
} from 'agon/sdk/ui';
import { RowMenu, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { Field } from 'agon/sdk';
import type { ReactNode } from 'react';
import type { Line, RoundsView } from '../views/desk';
import { useJumping } from './parts/commands';
import { Names } from './parts/Names';
import { Box, PairCells, useRound } from './parts/Rounds';
import './jumping.css';

type OrderView = RoundsView & { readonly arrangement: readonly Field[] };

function Row({
  line,
  position,
  round,
}: {
  line: Line;
  position: number;
  round: number;
}): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const desk = useCommands();
  const { run } = useJumping();
  const entryIds = [line.entryId];
  const change = (): void =>
    void ask((close) => (
      <Names pair={line} close={close} submit={(names) => run('change', { entryIds, ...names })} />
    ));
  return (
    <tr>
      <td className="tight">
        <Box
          label={`${t('head.order')} ${line.horse}`}
          value={String(position)}
          width={48}
          store={(text) => run('move', { entryIds, round, position: Number(text) || text })}
        />
      </td>
      <td className="tight">
        {line.number}{' '}
        <span className={line.isCrowded ? 'jump-warn strong' : 'dim'}>
          {line.gap && `(${line.gap})`}
        </span>
      </td>
      <PairCells line={line} />
      <td className="dim">{line.origin}</td>
      <td className="small dim">
        {line.remarks} {line.isCrowded && <span className="jump-warn">{t('order.tooSoon')}</span>}
      </td>
      <td className="tight">
        <RowMenu>
          <Menu.Item onClick={change}>{t('command.change.label')}</Menu.Item>
          <Menu.Item
            onClick={() =>
              void desk.fire('entry.update', { entryIds, values: { status: 'withdrawn' } })
            }
          >
            {t('order.withdraw')}
          </Menu.Item>
        </RowMenu>
      </td>
    </tr>
  );
}

export default function Order({ view }: ScreenProps<OrderView>): ReactNode {
  const { t } = useWords();
  const { stage, stages } = useEvent();
  const ask = useAsk();
  const desk = useCommands();
  const { run, fire } = useJumping();
  const [{ leg, lines }, choice] = useRound(view);
  const { round } = leg;
  const arrange = (): void =>
    void askForm(ask, {
      title: t('command.arrange.label'),
      action: t('action.apply'),
      fields: view.arrangement.map((field) =>
        field.name === 'source'
          ? { ...field, type: 'choice', options: stages.map(({ id }) => id) }
          : field,
      ),
      choices: {
        source: stages.map(({ id, competition }) => ({
          value: String(id),
          label: competition || t('competition.unnamed'),
        })),
      },
      submit: (values) => run('arrange', { round, ...values }),
    });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.draw')}</h1>
        {choice}
        {lines.some(({ isCrowded }) => isCrowded) && (
          <Button
            variant="light"
            onClick={() => void fire('arrange', { round, basis: 'same', spaced: true })}
          >
            {t('order.spread')}
          </Button>
        )}
        <Button
          variant="default"
          onClick={() =>
            void ask((close) => <Names close={close} submit={(names) => run('enter', names)} />)
          }
        >
          {t('command.enter.label')}
        </Button>
        {lines.length > 0 && (
          <ButtonMenu label={t('order.order')}>
            <Menu.Item onClick={() => void fire('arrange', { round, basis: 'entries' })}>
              {t('order.keep')}
            </Menu.Item>
            <Menu.Item onClick={arrange}>{t('command.arrange.label')}</Menu.Item>
          </ButtonMenu>
        )}
        {view.isListed ? (
          <PrintLink document="draw" round={round} />
        ) : (
          <Button
            autoFocus
            data-next-step
            disabled={lines.length === 0}
            onClick={() => void desk.fire('draw', { stageId: stage.id })}
          >
            {t('order.draw')}
          </Button>
        )}
      </div>
      <Problems problems={stage.problems.slice(0, 3)} />
      {!view.isListed && lines.length > 0 && <div className="dim small">{t('order.optional')}</div>}
      <div className="panel fills">
        {lines.length === 0 ? (
          <Empty icon={IconUsers} title={t(round === 1 ? 'entries.empty' : 'order.follows')} />
        ) : (
          <table className="table follows jump-table">
            <thead>
              <tr>
                {[
                  'head.order',
                  'field.number.label',
                  'field.animal.label',
                  'head.rider',
                  'head.origin',
                ].map((key) => (
                  <th key={key}>{t(key)}</th>
                ))}
                <th colSpan={2}>{t('head.remarks')}</th>
              </tr>
            </thead>
            <tbody>
              {lines.map((line, at) => (
                <Row key={line.entryId} line={line} position={at + 1} round={round} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <div className="dim small">
        {t('paper.gaps')} {t('order.howTo')}
      </div>
    </div>
  );
}
