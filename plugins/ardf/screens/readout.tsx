// The read-out desk: the last card in large type, the unknown cards, and the tickets.

import {
  Button,
  Checkbox,
  complain,
  Empty,
  IconCheck,
  IconPrinter,
  InventResults,
  Light,
  Link,
  Problems,
  Select,
  useCommands,
  useEvent,
  usePrinter,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { Read, ReadoutView } from '../views/readout';
import './ardf.css';
import { useRaceCommands } from './parts/forms';
import { useStations } from './parts/links';
import { useNewRunner } from './parts/new-runner';
import { useRemembered, useSwitch } from './parts/remembered';
import { Legs, Result } from './parts/Result';
import { RunnerBox } from './parts/RunnerBox';
import { beep } from './parts/sound';
import { useRaceClock } from './parts/time';

/** Tells of each read that arrives while the screen is open, oldest first. */
function useArrivals(reads: readonly Read[], onRead: (read: Read) => void): void {
  const newest = useRef(reads[0]?.id ?? 0);
  useEffect(() => {
    for (const read of reads.filter(({ id }) => id > newest.current).reverse()) {
      newest.current = read.id;
      onRead(read);
    }
  });
}

function ShownRead({
  read,
  date,
  print,
}: {
  read: Read;
  date: string;
  print: () => void;
}): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { fire } = useCommands();
  const now = useRaceClock(date);
  const { runner } = read;
  return (
    <>
      {runner ? (
        <Result run={runner} final={runner.finalFrom !== null && now > runner.finalFrom} />
      ) : (
        <div className="ardf-result" data-status="ERR">
          <h2>{t('readout.unknown')}</h2>
          <div className="ardf-figures ardf-verdict">{read.card}</div>
          <div className="dim">
            {t(read.raw.length > 0 ? 'readout.holdsPunches' : 'readout.cleared')}
          </div>
        </div>
      )}
      <div className="ardf-row">
        <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={print}>
          {t('document.ticket.title')}
        </Button>
        {runner && (
          <Button
            variant="default"
            component={Link}
            to={link(`screens/punches?runner=${runner.id}`)}
          >
            {t('command.correct.label')}
          </Button>
        )}
        {runner?.loanDue && (
          <Button
            color="orange"
            onClick={() =>
              void fire('entry.update', { entryIds: [runner.id], values: { loanReturned: true } })
            }
          >
            {t('readout.takeLoan')}
          </Button>
        )}
        <Button
          variant="subtle"
          onClick={() => void fire('observation.retract', { observationId: read.id })}
        >
          {t('readout.setAside')}
        </Button>
      </div>
      <Legs legs={runner?.legs ?? read.raw} raw={!runner} />
    </>
  );
}

export default function Readout({ view }: ScreenProps<ReadoutView>): ReactNode {
  const { t, language } = useWords();
  const { link } = useEvent();
  const enter = useNewRunner();
  const { send } = useRaceCommands();
  const [stations, printer] = [useStations(), usePrinter()];
  const [sound, toggleSound] = useSwitch('sound', true);
  const [automatic, toggleAutomatic] = useSwitch('tickets', false);
  const [secondCopy, toggleCopy] = useSwitch('secondCopy', false);
  const [ticketPaper, setPaper] = useRemembered('paper', 'roll');
  const [loan, setLoan] = useState(false);
  const [chosen, choose] = useState<number>();
  const printing = useRef(Promise.resolve());
  const print = (which: object): void => {
    const options = { ...which, ticketPaper, secondCopy };
    printing.current = printing.current.then(() => printer('ticket', options)).catch(complain);
  };
  const printRead = ({ runner, card }: Read): void =>
    print(runner ? { runner: runner.id } : { card });
  useArrivals(view.reads, (read) => {
    const isFine =
      read.runner?.status === 'OK' && read.runner.flags.length === 0 && !read.runner.loanDue;
    choose(undefined);
    if (sound) beep(isFine ? 1200 : 330, isFine ? 120 : 600);
    if (automatic) printRead(read);
  });
  // A second read stores nothing, so only the station tells of it.
  const inStation = stations.map(({ panels }) => panels.at(-1)?.main).join(' ');
  const [heard, hear] = useState(inStation);
  if (heard !== inStation) {
    const fresh = inStation.split(' ').filter((card) => !heard.split(' ').includes(card));
    hear(inStation);
    if (heard) choose(view.reads.find(({ card }) => fresh.includes(String(card)))?.id ?? chosen);
  }
  const give = async ({ id, card }: Read, runner: number): Promise<void> => {
    if (!(await send('giveCard', { entryIds: [runner], card, loan }))) return;
    choose(id);
    if (automatic) print({ runner });
  };
  const shown =
    [...view.reads, ...view.unknown].find(({ id }) => id === chosen) ?? view.reads.at(0);
  const troubles = stations.flatMap(({ setup, problem }) =>
    problem ? [{ severity: problem.severity, text: `${setup.name}: ${problem.text}` }] : [],
  );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.readout')}</h1>
        {stations.map(({ id, light }) => (
          <Light key={id} light={light} />
        ))}
        <span className="spacer" />
        <Checkbox label={t('readout.sound')} checked={sound} onChange={toggleSound} />
        <Checkbox label={t('readout.automatic')} checked={automatic} onChange={toggleAutomatic} />
        <Checkbox label={t('field.secondCopy.label')} checked={secondCopy} onChange={toggleCopy} />
        <Select
          w={140}
          aria-label={t('field.ticketPaper.label')}
          value={ticketPaper}
          data={['roll', 'slip', 'sheet'].map((value) => ({
            value,
            label: t(`field.ticketPaper.options.${value}`),
          }))}
          onChange={(value) => value && setPaper(value)}
        />
        <InventResults />
      </div>
      <Problems problems={troubles} />
      <div className="columns">
        <div className="panel padded ardf-main">
          {shown ? (
            <ShownRead read={shown} date={view.date} print={() => printRead(shown)} />
          ) : (
            <Empty icon={IconCheck} title={t('readout.none')} text={t('readout.noneHelp')} />
          )}
          {stations.length === 0 && (
            <Button variant="default" component={Link} to={link('devices')}>
              {t('stations.connect')}
            </Button>
          )}
        </div>
        <div className="ardf-side">
          {view.unknown.length > 0 && (
            <section className="panel padded ardf-unknown">
              <div className="ardf-row">
                <h2 className="spacer">{t('readout.queue', { count: view.unknown.length })}</h2>
                <Checkbox
                  label={t('field.loan.label')}
                  checked={loan}
                  onChange={() => setLoan(!loan)}
                />
              </div>
              {view.unknown.map((read) => (
                <div key={read.id} className="ardf-row">
                  <button type="button" className="plain strong" onClick={() => choose(read.id)}>
                    {read.card}
                  </button>
                  <RunnerBox
                    name="holder"
                    runners={view.runners}
                    onPick={({ id }) => void give(read, id)}
                  />
                  <span className="spacer" />
                  <Button variant="subtle" size="compact-sm" onClick={() => enter(read.card, loan)}>
                    {t('readout.newRunner')}
                  </Button>
                </div>
              ))}
            </section>
          )}
          <section className="panel ardf-list">
            <table className="table">
              <thead>
                <tr>
                  <th colSpan={2}>{t('readout.last')}</th>
                  <th colSpan={3} className="right">
                    <Link to={link('screens/forest')}>{t('forest.out', { count: view.out })}</Link>
                  </th>
                </tr>
              </thead>
              <tbody>
                {view.reads.map(({ id, at, card, runner }) => (
                  <tr
                    key={id}
                    className={id === shown?.id ? 'current opens' : 'opens'}
                    onClick={() => choose(id)}
                  >
                    <td className="dim tight">
                      {new Date(at).toLocaleTimeString(language, { hour12: false })}
                    </td>
                    <td>{runner ? `${runner.bib ?? ''} ${runner.name}` : card}</td>
                    <td className="right">{runner?.count}</td>
                    <td className="right">{runner?.time}</td>
                    <td className="right strong">{runner?.place ?? runner?.status ?? '?'}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
        </div>
      </div>
    </div>
  );
}
