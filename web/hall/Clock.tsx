import { Button, Group, NumberInput } from '@mantine/core';
import { useInterval, useLocalStorage } from '@mantine/hooks';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useEvent } from '../event/context';
import { complain } from '../kit/feedback';
import { SettingRow } from '../kit/SettingRows';
import { useWords } from '../kit/words';
import { clockText } from './clock-text';
import type { Hall } from './status';

/** The round clock. A sport's setting `minutes`, where it has one, is the length offered. */
export function Clock({ hall }: { hall: Hall }): ReactNode {
  const { t } = useWords();
  const { id, stage } = useEvent();
  const usual = (stage.settings as { minutes?: number }).minutes || 45;
  const [minutes, setMinutes] = useLocalStorage<number | string>({
    key: `agon.clock.${id} ${usual}`,
    defaultValue: usual,
  });
  const [now, setNow] = useState(Date.now);
  useInterval(() => setNow(Date.now()), 250, { autoInvoke: true });
  const { endsAt, left } = hall.setup.clock;
  const rest = endsAt === undefined ? left : endsAt - now - hall.ahead;
  const button = (action: string, span = 0, variant = 'default'): ReactNode => (
    <Button
      variant={variant}
      px="xs"
      onClick={() => void hall.write('POST', '/clock', { action, minutes: span }).catch(complain)}
    >
      {t(`clock.${action}`)}
    </Button>
  );
  return (
    <SettingRow
      label={t('clock.title')}
      help={
        rest === undefined ? (
          t('clock.help')
        ) : (
          <strong style={{ fontSize: 22 }} role="timer">
            {clockText(rest)}
          </strong>
        )
      }
    >
      <Group gap={6} wrap="nowrap">
        {rest === undefined ? (
          <>
            <NumberInput
              min={1}
              max={1440}
              allowDecimal={false}
              aria-label={t('field.clockMinutes.label')}
              suffix=" min"
              value={minutes}
              onChange={setMinutes}
            />
            <span style={{ flex: 'none' }}>{button('start', Number(minutes), 'filled')}</span>
          </>
        ) : (
          <>
            {button(endsAt === undefined ? 'resume' : 'pause')}
            {button('add', 1)}
            {button('clear')}
          </>
        )}
      </Group>
    </SettingRow>
  );
}
