// The read-out desk: the last card in large type, the unknown cards, and the tickets.

import {
  Button,
  Checkbox,
  Empty,
  IconCheck,
  IconPrinter,
  InventResults,
  Light,
  Link,
  Problems,
  useCommands,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { Read, ReadoutView } from '../views/readout';
import './ardf.css';
import { Contested } from './parts/Contested';
import { useRaceCommands } from './parts/forms';
import { useStations } from './parts/links';
import { markStyle } from './parts/mark';
import { useSwitch } from './parts/remembered';
import { Legs, Result } from './parts/Result';
import { beep, useSoundHeld } from './parts/sound';
import { subjectOf, useTickets } from './parts/Tickets';
import { useRaceClock } from './parts/time';
import { UnknownCard } from './parts/UnknownCard';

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
      <Legs legs={runner && !read.isAsked ? runner.legs : read.raw} raw={!runner || read.isAsked} />
    </>
  );
}

export default function Readout({ view }: ScreenProps<ReadoutView>): ReactNode {
  const { t, language } = useWords();
  const { link } = useEvent();
  const { send } = useRaceCommands();
  const stations = useStations();
  const { automatic, print, controls } = useTickets(view.reads);
  const isSoundHeld = useSoundHeld();
  const [sound, toggleSound] = useSwitch('sound', true);
  const [loan, setLoan] = useState(false);
  const [chosen, choose] = useState<number>();
  useArrivals(view.reads, (read) => {
    const isFine =
      !read.isAsked &&
      read.runner?.status === 'OK' &&
      read.runner.flags.length === 0 &&
      !read.runner.loanDue;
    choose(undefined);
    if (sound) beep(isFine ? 1200 : 330, isFine ? 120 : 600);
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
        {stations.length === 0 && (
          <Button variant="default" component={Link} to={link('devices')}>
            {t('stations.connect')}
          </Button>
        )}
        <span className="spacer" />
        {sound && isSoundHeld && <span className="dim small">{t('readout.soundHeld')}</span>}
        <Checkbox label={t('readout.sound')} checked={sound} onChange={toggleSound} />
        {controls}
        <InventResults />
      </div>
      <Problems problems={troubles} />
      <div className="columns">
        <div className="panel padded ardf-main">
          {shown ? (
            <ShownRead read={shown} date={view.date} print={() => print(subjectOf(shown))} />
          ) : (
            <Empty icon={IconCheck} title={t('readout.none')} text={t('readout.noneHelp')} />
          )}
        </div>
        <div className="ardf-side">
          <Contested
            questions={view.asked}
            onCardClaimed={(runner) => automatic && print({ runner })}
          />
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
                <UnknownCard
                  key={read.id}
                  read={read}
                  runners={view.runners}
                  loan={loan}
                  onShow={() => choose(read.id)}
                  onGive={(runner) => void give(read, runner)}
                />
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
                    <td className="dim tight" style={markStyle(runner ?? {})}>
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
