// The punch editor: a run's raw punches beside its corrections, each of which can be revoked.

import {
  Button,
  Checkbox,
  complain,
  Empty,
  IconPencil,
  SearchBox,
  useAddress,
  usePrinter,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { EditedRun, PunchesView } from '../views/punches';
import './ardf.css';
import { useRaceCommands } from './parts/forms';
import { useRemembered } from './parts/remembered';
import { Legs, Result } from './parts/Result';
import { matching } from './parts/RunnerBox';

const LABELS = {
  start: 'correctedStart',
  finish: 'correctedFinish',
  foxes: 'correctedCount',
  bonus: 'bonus',
  verdict: 'verdict',
  discardOld: 'discardOld',
} as const;

function Corrections({ run }: { run: EditedRun }): ReactNode {
  const { t } = useWords();
  const { send } = useRaceCommands();
  const { foxTimes, ...ruling } = run.correction;
  const entryIds = [run.id];
  const lines = [
    ...Object.entries(LABELS).flatMap(([name, key]) => {
      const value = ruling[name as keyof typeof LABELS];
      if (value === undefined || value === false) return [];
      const text = t(`field.${key}.label`) + (value === true ? '' : `: ${value}`);
      return [{ text, revoke: () => send('correct', { entryIds, ...ruling, [name]: undefined }) }];
    }),
    ...foxTimes.map(({ fox, time }) => ({
      text: `${t('field.fox.label')} ${fox}: ${time ?? t('punches.struck')}`,
      revoke: () => send('correctFox', { entryIds, fox, revoke: true }),
    })),
  ];
  return lines.map(({ text, revoke }) => (
    <div key={text} className="ardf-row ardf-correction">
      <span className="spacer">{text}</span>
      <Button variant="subtle" size="compact-sm" onClick={() => void revoke()}>
        {t('punches.revoke')}
      </Button>
    </div>
  ));
}

function Editor({ run, forms }: { run: EditedRun; forms: PunchesView['forms'] }): ReactNode {
  const { t } = useWords();
  const { send, form } = useRaceCommands(forms);
  const print = usePrinter();
  const [ticketPaper] = useRemembered('paper', 'roll');
  const given = { entryIds: [run.id] };
  const { foxTimes: _, ...ruling } = run.correction;
  return (
    <>
      <Result run={run} />
      <div className="ardf-row">
        <Button onClick={() => form('correct', ruling, given, run.name)}>
          {t('command.correct.label')}
        </Button>
        {['correctFox', 'copyTimes', 'giveCard'].map((id) => (
          <Button key={id} variant="default" onClick={() => form(id, {}, given)}>
            {t(`command.${id}.label`)}
          </Button>
        ))}
        <Button
          variant="default"
          onClick={() => void print('ticket', { runner: run.id, ticketPaper }).catch(complain)}
        >
          {t('document.ticket.title')}
        </Button>
        {run.uncleared && !ruling.discardOld && (
          <Button
            color="orange"
            onClick={() => void send('correct', { ...given, ...ruling, discardOld: true })}
          >
            {t('field.discardOld.label')}
          </Button>
        )}
      </div>
      <Corrections run={run} />
      <div className="ardf-pair">
        <Legs legs={run.legs} />
        <table className="table ardf-raw">
          <thead>
            <tr>
              {['code', 'control', 'raw', 'clock', 'source'].map((head) => (
                <th key={head}>{t(`head.${head}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {run.stamps.map(({ code, fox, label, raw, time, source, state }, at) => (
              <tr
                key={at}
                className={fox ? 'opens' : undefined}
                data-overdue={state !== 'good'}
                onClick={() => fox && form('correctFox', { fox, time: time || undefined }, given)}
              >
                <td>{code}</td>
                <td className="strong">{label}</td>
                <td className="dim">{raw}</td>
                <td>{state === 'good' ? time : t(`stamp.${state}`)}</td>
                <td className="dim">{t(`source.${source}`)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export default function Punches({ view }: ScreenProps<PunchesView>): ReactNode {
  const { t } = useWords();
  const [address, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [flagged, setFlagged] = useState(false);
  const runs = matching(view.runs, search).filter(({ flags }) => !flagged || flags.length > 0);
  const run = runs.find(({ id }) => id === Number(address.runner)) ?? runs.at(0);
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.punches')}</h1>
        <SearchBox autoFocus value={search} onChange={setSearch} />
        <Checkbox
          label={t('punches.flagged')}
          checked={flagged}
          onChange={() => setFlagged(!flagged)}
        />
      </div>
      <div className="columns">
        <nav className="panel ardf-runners">
          <table className="table">
            <tbody>
              {runs.map(({ id, bib, name, status, place, flags }) => (
                <tr
                  key={id}
                  className={id === run?.id ? 'current opens' : 'opens'}
                  onClick={() => setAddress({ runner: id })}
                >
                  <td className="right">{bib}</td>
                  <td>{name}</td>
                  <td className="right">
                    {flags.length > 0 && '! '}
                    {place ?? status.replace('OUT', '…')}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </nav>
        <div className="panel padded ardf-main">
          {run ? (
            <Editor run={run} forms={view.forms} />
          ) : (
            <Empty icon={IconPencil} title={t('readout.matches', { count: 0 })} />
          )}
        </div>
      </div>
    </div>
  );
}
