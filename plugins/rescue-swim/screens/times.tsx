// Entering times, heat by heat or by start number.

import {
  Button,
  Checkbox,
  Empty,
  IconTable,
  InventResults,
  Link,
  Progress,
  SegmentedControl,
  TextInput,
  WaitingResults,
} from 'agon/sdk/ui';
import { useAddress, useEvent, useKept, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { SwimView, TimesView } from '../views/times';
import { useMeet } from './parts/commands';
import { HeatPicker } from './parts/HeatPicker';
import { SLIPS, TimeRows, useTyping } from './parts/TimeRows';
import type { Typing } from './parts/TimeRows';
import './rescue-swim.css';

type Props = ScreenProps<TimesView> & { readonly typing: Typing };

/** The lanes in the order of their times; those that are level share a place. */
function finishOrder(
  swims: readonly SwimView[],
  { sent }: Typing,
): { lane: number; place: number }[] {
  const valueOf = (swim: SwimView): number =>
    (sent[swim.id]?.time ?? swim.time) * (swim.measure === 'score' ? -1 : 1);
  const compare = (a: SwimView, b: SwimView): number =>
    valueOf(a) - valueOf(b) || a.judged - b.judged;
  return swims
    .filter((swim) => valueOf(swim) !== 0)
    .sort(compare)
    .map((swim, _, all) => ({
      lane: swim.lane,
      place: all.findIndex((other) => compare(other, swim) === 0) + 1,
    }));
}

const ORDER_SHOWN = -1;

function ByHeat({ view, typing }: Props): ReactNode {
  const { t } = useWords();
  const { run, fire, form } = useMeet();
  const [, setAddress] = useAddress();
  const [at, setAt] = useState({
    heat: view.current,
    row: Math.max(0, view.swims[view.current]?.findIndex(({ isDone }) => !isDone) ?? 0),
  });
  const position = Math.max(
    0,
    view.heats.findIndex(({ code }) => code === at.heat),
  );
  const heat = view.heats[position];
  const swims = view.swims[heat.code] ?? [];
  const row = Math.min(at.row, swims.length - 1);
  const order = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (at.row === ORDER_SHOWN) order.current?.focus();
  }, [at.row]);
  const open = (code: number | undefined, next = 0): void => {
    if (code === undefined) return;
    setAt({ heat: code, row: next });
    setAddress({ heat: code });
  };
  const move = (next: number, byEnter?: boolean): void => {
    if (next < 0) open(view.heats[position - 1]?.code, Infinity);
    else if (next < swims.length) open(heat.code, next);
    else if (byEnter) open(heat.code, ORDER_SHOWN);
    else open(view.heats[position + 1]?.code);
  };
  const lanes = finishOrder(swims, typing);
  const decide = (): unknown =>
    form('decide', {
      fields: view.forms.decide,
      submit: (values) => run('decide', { ...values, heat: heat.code }),
    });
  return (
    <div className="columns">
      <HeatPicker heats={view.heats} current={heat.code} choose={open} />
      <div className="swim-main">
        <div className="panel fills">
          <h2 className="swim-title">
            {t('heat.name', { heat: heat.name })} <span className="dim">{heat.title}</span>
          </h2>
          <TimeRows
            key={heat.code}
            {...{ view, swims, typing, move }}
            cursor={row}
            showOrder={() => open(heat.code, ORDER_SHOWN)}
          />
        </div>
        <div
          ref={order}
          className="panel swim-order"
          tabIndex={-1}
          onKeyDown={({ key, target }) => {
            if (target !== order.current) return;
            if (key === 'Enter' || key === 'ArrowDown') move(swims.length);
            if (key === 'Escape' || key === 'ArrowUp') move(swims.length - 1);
          }}
        >
          <span className="small dim">{t('times.order')}</span>
          <span className="spacer swim-finish">
            {lanes.map(
              ({ lane, place }, index) =>
                (index === 0 ? '' : place === lanes[index - 1].place ? ' = ' : ' – ') + lane,
            )}
          </span>
          {view.decisions
            .filter((decided) => decided.heat === heat.code)
            .map(({ id, lanes: judged, holds }) => (
              <Button
                key={id}
                size="compact-sm"
                variant="light"
                color={holds ? undefined : 'red.9'}
                onClick={() => void fire('dropDecision', { id })}
              >
                {t('times.dropDecision', { lanes: judged.join(' – ') })}
              </Button>
            ))}
          <Button size="compact-sm" variant="default" disabled={lanes.length < 2} onClick={decide}>
            {t('command.decide.label')}
          </Button>
        </div>
      </div>
    </div>
  );
}

function ByNumber({ view, typing }: Props): ReactNode {
  const { t } = useWords();
  const [, setAddress] = useAddress();
  const [number, setNumber] = useState(view.entry.number);
  // Null while the number is being typed.
  const [row, setRow] = useState<number | 'open' | null>(null);
  const box = useRef<HTMLInputElement>(null);
  const isShown = view.entry.number === number;
  const swims = (isShown && view.entry.swims) || [];
  const cursor =
    row === 'open'
      ? Math.max(
          0,
          swims.findIndex(({ isDone }) => !isDone),
        )
      : (row ?? -1);
  const move = (next: number): void => {
    if (swims[next] && next >= 0) return setRow(next);
    box.current?.focus();
    box.current?.select();
  };
  return (
    <div className="panel fills">
      <TextInput
        ref={box}
        autoFocus
        m="sm"
        w={220}
        name="number"
        autoComplete="off"
        label={t('times.startNumber')}
        value={number}
        error={isShown && number !== '' && !view.entry.swims && t('entry.noNumber', { number })}
        onFocus={() => setRow(null)}
        onChange={({ target: { value } }) => {
          setNumber(value);
          setRow(null);
          setAddress({ number: value });
        }}
        onKeyDown={({ key }) => key === 'Enter' && setRow('open')}
      />
      {swims.length > 0 && <TimeRows byEntry {...{ view, swims, typing, cursor, move }} />}
    </div>
  );
}

export default function Times({ view }: ScreenProps<TimesView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const [address, setAddress] = useAddress();
  const [printsSlips, setPrintsSlips] = useKept<boolean>(SLIPS);
  const typing = useTyping();
  const by = view.heats.length === 0 ? 'number' : (address.by ?? 'heat');
  if (!view.isDrawn) {
    return (
      <Empty icon={IconTable} title={t('heats.none')} text={t('times.needHeats')}>
        <Button component={Link} to={link('draw')}>
          {t('step.draw')}
        </Button>
      </Empty>
    );
  }
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        <SegmentedControl
          value={by}
          onChange={(value) => setAddress({ by: value })}
          data={['heat', 'number'].map((value) => ({ value, label: t(`times.by.${value}`) }))}
        />
        <Progress w={90} value={(100 * view.entered) / view.count} aria-hidden />
        <span className="dim small spacer">
          {t('day.results', { results: view.entered, count: view.count })}
        </span>
        <Checkbox
          label={t('times.slips')}
          checked={printsSlips ?? false}
          onChange={({ target }) => setPrintsSlips(target.checked)}
        />
        <InventResults />
      </div>
      <WaitingResults />
      {by === 'heat' ? (
        <ByHeat view={view} typing={typing} />
      ) : (
        <ByNumber view={view} typing={typing} />
      )}
      <div className="small dim">{t('times.keys')}</div>
    </div>
  );
}
