import { Input, Radio, SimpleGrid, Stack } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { EventDetails } from '../../src/kernel/event-fields';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import type { Values } from '../../src/kernel/model';
import { today } from '../../src/toolkit/translate';
import { api, newId } from '../api/client';
import { Dialog } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { editionOn } from './editions';
import type { NamedSport } from './sports';

const FIELDS = fieldsOf(EventDetails).filter(({ name }) =>
  ['name', 'date', 'rehearsal'].includes(name),
);

function Card({ value, label, help }: { value: string; label: string; help?: string }): ReactNode {
  return (
    <Radio.Card value={value} p={9} style={{ display: 'flex', gap: 10, alignItems: 'start' }}>
      <Radio.Indicator size="xs" mt={2} />
      <div>
        <div className="strong">{label}</div>
        <div className="dim small">{help}</div>
      </div>
    </Radio.Card>
  );
}

export function NewEventDialog({
  sports,
  close,
}: {
  sports: readonly NamedSport[];
  close: Close<string>;
}): ReactNode {
  const { t, of, language } = useWords();
  const [id] = useState(newId);
  const [sport, setSport] = useState(
    sports.find((s) => s.id === localStorage.getItem('agon.sport')) ?? sports[0],
  );
  const [chosenPreset, setPreset] = useState('');
  const [values, setValues] = useState<Values>({ date: today() });
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const preset = sport.presets.includes(chosenPreset) ? chosenPreset : sport.presets[0];
  const inForce = (id: string, day = values.date): string | null =>
    editionOn(String(day), id, sport.presets);
  const change = (name: string, value: unknown): void => {
    setValues({ ...values, [name]: value });
    if (name === 'date' && value && inForce(preset) === preset) setPreset(inForce(preset, value)!);
  };
  const create = async (): Promise<void> => {
    const created = await api<{ id: string }>('POST', '/events', {
      ...values,
      id,
      sport: sport.id,
      preset,
      language,
      autoCheckIn: localStorage.getItem(`agon.autoCheckIn.${sport.id}`) !== 'false',
    });
    localStorage.setItem('agon.sport', sport.id);
    close(created.id);
  };
  return (
    <Dialog
      title={t('home.new')}
      size={880}
      close={close}
      action={t('action.create')}
      onAction={() => void create().catch((thrown) => setRemarks(remarksOf(thrown, t)))}
    >
      <SimpleGrid cols={2} spacing="xl">
        <Stack gap="sm">
          {sports.length > 1 && (
            <Radio.Group
              label={t('field.sport.label')}
              value={sport.id}
              onChange={(next) => setSport(sports.find((s) => s.id === next)!)}
            >
              <SimpleGrid cols={2} spacing={6}>
                {sports.map(({ value, label }) => (
                  <Card key={value} value={value} label={label} />
                ))}
              </SimpleGrid>
            </Radio.Group>
          )}

          <FieldStack
            focusFirst
            fields={FIELDS}
            values={values}
            remarks={remarks}
            onChange={change}
          />
          <Problems problems={remarks.filter(({ field }) => !field)} />
        </Stack>
        <Radio.Group value={preset} onChange={setPreset}>
          <Input.Label>{sports.length > 1 ? t('field.preset.label') : sport.label}</Input.Label>
          <Stack gap={6}>
            {sport.presets.map((value) => (
              <Card
                key={value}
                value={value}
                label={of(sport.id)(`preset.${value}.label`)}
                help={
                  (inForce(value) ?? value) === value
                    ? of(sport.id)(`preset.${value}.help`)
                    : t('preset.notInForce')
                }
              />
            ))}
          </Stack>
        </Radio.Group>
      </SimpleGrid>
    </Dialog>
  );
}
