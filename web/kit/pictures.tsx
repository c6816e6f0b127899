import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { PICTURE_NAMES } from '../../src/kernel/model';
import { pickFile } from './controls';
import { complain } from './feedback';
import { SettingRow } from './SettingRows';
import { useWords } from './words';

/** Lets the operator pick a picture, and gives it in base 64. */
export async function pickPicture(): Promise<string | undefined> {
  const file = await pickFile('image/png,image/jpeg,image/gif');
  return (
    file &&
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(String(reader.result).split(',')[1]);
      reader.onerror = () => reject(reader.error);
      reader.readAsDataURL(file);
    })
  );
}

interface PictureRowsProps {
  readonly addressOf: (name: string) => string | undefined;
  /** Without a picture it removes the one that is there. */
  readonly store: (name: string, base64?: string) => Promise<unknown>;
}

/** The logo, the sponsors' banner, the background of lists and the public's map. */
export function PictureRows({ addressOf, store }: PictureRowsProps): ReactNode {
  const { t } = useWords();
  const upload = async (name: string): Promise<void> => {
    const base64 = await pickPicture();
    if (base64) await store(name, base64);
  };
  return PICTURE_NAMES.map((name) => (
    <SettingRow key={name} label={t(`picture.${name}`)} help={t(`picture.${name}Help`)}>
      <Group gap="xs">
        {addressOf(name) && (
          <img
            src={addressOf(name)}
            alt={t(`picture.${name}`)}
            style={{ maxHeight: 64, maxWidth: 280 }}
          />
        )}
        <Button variant="default" onClick={() => void upload(name).catch(complain)}>
          {t('action.chooseFile')}
        </Button>
        {addressOf(name) && (
          <Button variant="subtle" onClick={() => void store(name).catch(complain)}>
            {t('action.remove')}
          </Button>
        )}
      </Group>
    </SettingRow>
  ));
}
