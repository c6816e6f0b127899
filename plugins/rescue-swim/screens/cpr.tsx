// The CPR test: its timetable, its set-up, and its results by hand or by barcode.

import {
  Button,
  DropZone,
  Empty,
  IconUsers,
  PrintLink,
  remarksOf,
  SettingRows,
  Tabs,
  TextInput,
} from 'agon/sdk/ui';
import { useAddress, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { clockText } from '../rules/time';
import type { CprView, TestView } from '../views/set-up';
import { Box } from './parts/boxes';
import { useMeet } from './parts/commands';
import { Seat, SeatGrid } from './parts/Seat';
import './rescue-swim.css';

interface Place {
  readonly time?: number;
  readonly manikin?: number;
}

function Timetable({ view: { tests, slots, locked } }: ScreenProps<CprView>): ReactNode {
  const { t } = useWords();
  const { fire } = useMeet();
  const [held, setHeld] = useState<number | null>(null);
  const byKey = new Map(tests.map((test) => [test.key, test]));
  const placed = new Set(slots.flatMap(({ places }) => places));
  const put = (key: number, place: Place): void => {
    const { entry, member } = byKey.get(key)!;
    setHeld(null);
    void fire('moveCpr', { entry, member, ...place });
  };
  const seat = (test: TestView | undefined, place: Place): ReactNode => {
    const click = (): void =>
      held === null || held === test?.key
        ? setHeld(held === null ? (test?.key ?? null) : null)
        : put(held, place);
    return (
      <Seat
        key={test?.key}
        holder={test && { id: test.key, name: test.name }}
        disabled={locked}
        aria-label={test ? undefined : t('lane.empty')}
        aria-pressed={held === test?.key}
        onClick={click}
      >
        <span>{test && `${test.number} ${test.name}`}</span>
        <small>{test?.category}</small>
      </Seat>
    );
  };
  if (slots.length === 0)
    return (
      <Empty
        icon={IconUsers}
        title={t('cpr.none')}
        text={t(tests.length > 0 ? 'cpr.howTo' : 'cpr.nobody')}
      />
    );
  const aside = (
    <DropZone target={{}} className="panel swim-drop swim-waiting">
      <h2>{t('heats.waiting')}</h2>
      {tests.filter(({ key }) => !placed.has(key)).map((test) => seat(test, {}))}
      <p className="small dim">{t('heats.howTo')}</p>
    </DropZone>
  );
  return (
    <SeatGrid<Place> onDrop={put} aside={aside}>
      <thead>
        <tr>
          <th className="swim-clock">{t('head.start')}</th>
          {slots[0].places.map((_, at) => (
            <th key={at}>{t('cpr.manikin', { number: at + 1 })}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {slots.map(({ time, places }) => (
          <tr key={time} data-time={clockText(time)}>
            <td className="strong">{clockText(time)}</td>
            {places.map((key, at) => (
              <td key={at} data-manikin={at + 1}>
                <DropZone target={{ time, manikin: at + 1 }} className="swim-drop">
                  {seat(byKey.get(key ?? -1), { time, manikin: at + 1 })}
                </DropZone>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </SeatGrid>
  );
}

function Results({ view: { tests } }: ScreenProps<CprView>): ReactNode {
  const { t } = useWords();
  const { run } = useMeet();
  const [last, setLast] = useState<{ code: string; fault?: string } | null>(null);
  const scan = (box: HTMLInputElement): void => {
    const code = box.value.trim();
    box.value = '';
    run('scanCpr', { code }).then(
      () => setLast({ code }),
      (thrown: unknown) => setLast({ code, fault: remarksOf(thrown, t)[0].text }),
    );
  };
  const scanned = tests.find(
    ({ startNumber, member }) =>
      Number(`${startNumber}${member}`) === Number(last?.code.slice(0, -2)),
  );
  const outcome = last?.fault
    ? 'bad'
    : scanned?.hasPassed
      ? 'pass'
      : scanned?.result === 'n'
        ? 'dns'
        : 'fail';
  return (
    <>
      <div className="toolbar">
        <TextInput
          autoFocus
          w={220}
          name="barcode"
          autoComplete="off"
          aria-label={t('command.scanCpr.label')}
          placeholder={t('command.scanCpr.label')}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && scan(currentTarget)}
        />
        {last && (
          <div className="swim-scan spacer" role="status" data-outcome={outcome}>
            {last.fault ?? `${scanned?.number} ${scanned?.name}: ${t(`cpr.${outcome}`)}`}
          </div>
        )}
      </div>
      <div className="panel fills">
        <table className="table follows swim-table">
          <tbody>
            {tests.map(({ key, entry, member, number, name, category, result }) => (
              <tr key={key}>
                <td className="tight dim">{number}</td>
                <td className="strong">{name}</td>
                <td className="dim">{category}</td>
                <td className="tight">
                  <Box
                    name="points"
                    label={`${t('head.points')} ${number}`}
                    value={result}
                    store={(text) => run('enterCpr', { entry, member, text })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="small dim">{t('cpr.keys')}</div>
    </>
  );
}

const TABS = ['timetable', 'setup', 'results'];

export default function Cpr({ view }: ScreenProps<CprView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { run, fire } = useMeet();
  const [address, setAddress] = useAddress();
  const tab = Number(address.tab) || 0;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.cpr')}</h1>
        <Tabs
          label={t('screen.cpr')}
          tabs={TABS.map((name, id) => ({ id, label: t(`cpr.tab.${name}`) }))}
          current={tab}
          onChange={(id) => setAddress({ tab: id })}
        />
        <span className="spacer" />
        <Button
          variant={view.slots.length > 0 ? 'default' : 'filled'}
          disabled={view.locked}
          onClick={() => void fire('planCpr').then((done) => done && setAddress({ tab: null }))}
        >
          {t('command.planCpr.label')}
        </Button>
        <Button variant="default" onClick={() => void fire('lockCpr', { locked: !view.locked })}>
          {t(view.locked ? 'heats.unlock' : 'heats.lock')}
        </Button>
        <PrintLink document={tab === 2 ? 'cpr-results' : 'cpr-timetable'} />
      </div>
      {tab === 0 && <Timetable view={view} />}
      {tab === 1 && (
        <div className="panel fills padded">
          <SettingRows
            fields={view.fields}
            values={stage.settings}
            store={({ name }, value) => run('setRules', { values: { [name]: value } })}
          />
        </div>
      )}
      {tab === 2 && <Results view={view} />}
    </div>
  );
}
