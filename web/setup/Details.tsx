// What every event has, whatever its sport: name and dates, paper and logo.

import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useEffect } from 'react';
import { EventDetails } from '../../src/kernel/event-fields';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { editOfEvent, useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { pickFile } from '../kit/controls';
import type { Choice } from '../kit/FieldInput';
import { SettingRow, SettingRows } from '../kit/SettingRows';
import type { Store } from '../kit/SettingRows';
import { useWords } from '../kit/words';

export const PAGE_FIELDS = fieldsOf(EventDetails).filter(({ section }) => section === 'page');

export function useDetails(): { store: Store; choices: Record<string, Choice[]> } {
  const { details } = useEvent();
  const { languages } = useWords();
  const { run } = useCommands();
  return {
    store: (field, value, seen) =>
      run(
        'event.update',
        { values: { [field.name]: value } },
        { edit: editOfEvent(details, field, seen, value) },
      ),
    choices: { language: languages.map(({ code, name }) => ({ value: code, label: name })) },
  };
}

export function Details(): ReactNode {
  const fields = fieldsOf(EventDetails).filter(({ section }) => !section);
  const { details } = useEvent();
  const { sport, autoCheckIn } = details;
  // This desk's next event of the sport starts with the same habit.
  useEffect(
    () => localStorage.setItem(`agon.autoCheckIn.${sport}`, String(autoCheckIn)),
    [sport, autoCheckIn],
  );
  return <SettingRows fields={fields} values={details} {...useDetails()} />;
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function PageSetup(): ReactNode {
  const { t } = useWords();
  const { details, logo, path } = useEvent();
  const { fire } = useCommands();
  const upload = async (): Promise<void> => {
    const file = await pickFile('image/png,image/jpeg,image/gif');
    if (file) await fire('event.logo', { base64: await base64Of(file) });
  };
  return (
    <>
      <SettingRows fields={PAGE_FIELDS} values={details} {...useDetails()} />
      <SettingRow label={t('setup.logo')} help={t('setup.logoHelp')}>
        <Group gap="xs">
          {logo && (
            <img
              src={`/api/v1${path}/logo?${logo}`}
              alt={t('setup.logo')}
              style={{ maxHeight: 64, maxWidth: 280 }}
            />
          )}
          <Button variant="default" onClick={() => void upload()}>
            {t('action.chooseFile')}
          </Button>
          {logo && (
            <Button variant="subtle" onClick={() => void fire('event.logo', {})}>
              {t('action.remove')}
            </Button>
          )}
        </Group>
      </SettingRow>
    </>
  );
}
