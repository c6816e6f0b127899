// Every ride of a round: typed from the judge's sheet, mended, cleared or imported.

import { matchesSearch } from 'agon/sdk/basics';
import { askForm, Button, ButtonMenu, Empty, IconPencil, IconTable } from 'agon/sdk/ui';
import {
  complain,
  Menu,
  pickFile,
  PrintLink,
  Problems,
  SearchBox,
  useAsk,
  useEvent,
  useTextFile,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { STATUSES } from '../rules/ride';
import type { Leg } from '../rules/ride';
import { TIME_FORMATS } from '../rules/time';
import type { Line, RoundsView } from '../views/desk';
import { useJumping } from './parts/commands';
import { Mend } from './parts/Mend';
import { useAllowing } from './parts/questions';
import { Box, PairCells, useRound } from './parts/Rounds';
import './jumping.css';

function Row({ line, leg }: { line: Line; leg: Leg }): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const { run } = useJumping();
  const { jumping, late, total, time, reason } = line.figures;
  return (
    <tr>
      <td className="right">{line.number}</td>
      <PairCells line={line} />
      <td className="tight">
        <Box
          label={`${t('field.result.label')} ${line.number}`}
          value={line.notation}
          width={250}
          store={(text) => run('ride', { entryIds: [line.entryId], round: leg.round, text })}
        />
      </td>
      <td className="right">{jumping}</td>
      <td className="right">{late}</td>
      <td className="right strong">{total}</td>
      <td className="right">{time}</td>
      <td className="small dim">{[reason, line.remarks].filter(Boolean).join(' · ')}</td>
      <td className="tight">
        <Button
          size="compact-xs"
          variant="subtle"
          aria-label={`${t('action.edit')} ${line.number}`}
          onClick={() => void ask((close) => <Mend line={line} leg={leg} close={close} />)}
        >
          <IconPencil size={15} />
        </Button>
      </td>
    </tr>
  );
}

export default function Rides({ view }: ScreenProps<RoundsView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const ask = useAsk();
  const { run, fire } = useJumping();
  const allow = useAllowing();
  const base64Of = useTextFile();
  const [{ leg, lines, name }, choice] = useRound(view);
  const [search, setSearch] = useState('');
  const { round, table } = leg;
  const shown = lines.filter(({ number, horse, rider, origin, remarks, figures }) =>
    /^\d+$/.test(search)
      ? number === search
      : matchesSearch([horse, rider, origin, remarks, figures.total].join(' '), search),
  );
  const entryIds = shown.filter(({ ride }) => ride).map(({ entryId }) => entryId);
  const importFile = async (): Promise<void> => {
    const file = await pickFile();
    if (!file) return;
    const base64 = await base64Of(file);
    await askForm(ask, {
      title: file.name,
      help: t('command.importResults.help'),
      action: t('action.import'),
      fields: [
        {
          name: 'timeFormat',
          type: 'choice',
          literal: true,
          options: TIME_FORMATS,
          default: TIME_FORMATS[0],
        },
      ],
      submit: (values) => run('importResults', { round, base64, ...values }),
    });
  };
  const heads = {
    A: ['jumping', 'late', 'total'],
    C: ['added', '', 'score'],
    points: ['won', 'late', 'points'],
  }[table];
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.rides')}</h1>
        {choice}
        <SearchBox
          value={search}
          onChange={setSearch}
          onKeyDown={({ key }) =>
            key === 'Enter' && document.querySelector<HTMLElement>('.jump-box')?.focus()
          }
        />
        <ButtonMenu label={t('action.more')}>
          <Menu.Item disabled={leg.allowed === null} onClick={() => allow(leg, name)}>
            {t('command.allow.label')}
          </Menu.Item>
          <Menu.Item onClick={() => void importFile().catch(complain)}>
            {t('command.importResults.label')}
          </Menu.Item>
          <Menu.Item
            disabled={entryIds.length === 0}
            onClick={() => void fire('clearRides', { round, entryIds })}
          >
            {t('command.clearRides.label')}
          </Menu.Item>
          <Menu.Label>{t('command.settle.label')}</Menu.Label>
          {STATUSES.map((status) => (
            <Menu.Item key={status} onClick={() => void fire('settle', { round, status })}>
              {t(`field.outcome.options.${status}`)}
            </Menu.Item>
          ))}
        </ButtonMenu>
        <PrintLink document="standings" />
      </div>
      <Problems problems={stage.problems.slice(0, 3)} />
      <div className="panel fills">
        {lines.length === 0 ? (
          <Empty icon={IconTable} title={t(round === 1 ? 'entries.empty' : 'order.follows')} />
        ) : (
          <table className="table follows jump-table">
            <thead>
              <tr>
                {[
                  'field.number.label',
                  'field.animal.label',
                  'head.rider',
                  'field.result.label',
                ].map((key) => (
                  <th key={key}>{t(key)}</th>
                ))}
                {[...heads, 'time'].map((head) => (
                  <th key={head} className="right">
                    {head && t(`head.${head}`)}
                  </th>
                ))}
                <th colSpan={2}>{t('head.remarks')}</th>
              </tr>
            </thead>
            <tbody>
              {shown.map((line) => (
                <Row key={`${round} ${line.entryId}`} line={line} leg={leg} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <div className="dim small">{t('result.hint')}</div>
    </div>
  );
}
