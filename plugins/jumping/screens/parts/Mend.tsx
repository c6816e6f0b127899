// Everything that a stored ride is derived from, to be mended.

import {
  Checkbox,
  Group,
  NumberInput,
  Select,
  TextInput,
  useScreenView,
  useWords,
} from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { BLANK, REASONS, STATUSES } from '../../rules/ride';
import type { Leg, Ride } from '../../rules/ride';
import type { Line, RoundsView } from '../../views/desk';
import { useJumping } from './commands';
import { Form } from './Form';
import { readClock, readTyped, Times, typedOf } from './Times';

const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);

export function Mend({ line, leg, close }: { line: Line; leg: Leg; close: () => void }): ReactNode {
  const { t } = useWords();
  const { run } = useJumping();
  const { round } = leg;
  const impulses =
    useScreenView<RoundsView>('rides', { entry: line.entryId, round })?.impulses ?? [];
  const [ride, setRide] = useState<Ride>(line.ride ?? BLANK);
  const [typed, setTyped] = useState(typedOf(ride));
  const [texts, setTexts] = useState({
    knocked: ride.knocked.join(' '),
    refused: ride.refused.join(' '),
    pauses: ride.pauses.map(({ from, to }) => `${from} - ${to}`).join('; '),
  });
  const pauseIn = (text: string): Ride['pauses'][number] => {
    const [from, to, more] = text.split(/[-–>]/).map((clock) => readClock(clock, t));
    if (!from || !to || more) throw new Error(t('ride.noPause', { text }));
    return { from, to };
  };
  const submit = (): Promise<unknown> => {
    const pauses = texts.pauses
      .split(';')
      .filter((text) => text.trim())
      .map(pauseIn);
    const faults = { knocked: wordsIn(texts.knocked), refused: wordsIn(texts.refused) };
    return run('ride', {
      entryIds: [line.entryId],
      round,
      ride: { ...ride, ...readTyped(typed, t), ...faults, pauses },
    });
  };
  const text = (name: keyof typeof texts, placeholder: string): ReactNode => (
    <TextInput
      name={name}
      label={t(`field.${name}.label`)}
      placeholder={placeholder}
      value={texts[name]}
      autoComplete="off"
      onChange={({ target }) => setTexts({ ...texts, [name]: target.value })}
    />
  );
  const choice = (
    name: 'status' | 'reason',
    key: string,
    options: readonly string[],
  ): ReactNode => (
    <Select
      label={t(`field.${key}.label`)}
      clearable
      value={ride[name] ?? null}
      data={options.map((value) => ({ value, label: t(`field.${key}.options.${value}`) }))}
      onChange={(value) => setRide({ ...ride, reason: undefined, [name]: value ?? undefined })}
    />
  );
  const flag = (name: 'byHand' | 'joker'): ReactNode => (
    <Checkbox
      label={t(`field.${name}.label`)}
      checked={ride[name]}
      onChange={({ target }) => setRide({ ...ride, [name]: target.checked })}
    />
  );
  return (
    <Form
      title={`${line.number} ${line.horse} · ${line.rider}`}
      size={680}
      close={close}
      submit={submit}
    >
      <Times typed={typed} impulses={impulses} onChange={setTyped} />
      {text('pauses', '14:03:40.1 - 14:04:05.6')}
      <Group grow gap="xs" align="end">
        {text('knocked', '3 5a ?')}
        {text('refused', '7')}
        <NumberInput
          label={t('field.corrections.label')}
          min={0}
          value={ride.corrections}
          onChange={(value) => setRide({ ...ride, corrections: Number(value) })}
        />
        <NumberInput
          label={t('field.extra.label')}
          defaultValue={ride.extra / 100}
          onChange={(value) => setRide({ ...ride, extra: Math.round(100 * Number(value)) || 0 })}
        />
      </Group>
      <Group gap="xs" align="end">
        {choice('status', 'outcome', STATUSES)}
        {ride.status === 'EL' && choice('reason', 'ground', REASONS)}
        {flag('byHand')}
        {leg.hasJoker && flag('joker')}
      </Group>
    </Form>
  );
}
