import { Anchor, Button, Group, Stack, TextInput } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { download } from '../api/client';
import { useEvent } from '../event/context';
import { QrCode } from '../kit/QrCode';
import { complain } from '../kit/feedback';
import { SettingRow } from '../kit/SettingRows';
import { useWords } from '../kit/words';
import { HallRows, PublicityRows } from './settings';
import type { Hall } from './status';

export function Publishing({ hall }: { hall: Hall }): ReactNode {
  const { t } = useWords();
  const page = `/live/${useEvent().id}/`;
  const address = hall.address + page;
  return (
    <>
      <HallRows hall={hall} names={['published']} />
      {hall.setup.published && (
        <>
          <Group className="setting" display="flex" wrap="nowrap">
            <QrCode text={address} size={130} />
            <Stack gap="xs" align="start" py="xs">
              <Anchor href={page} target="_blank" size="lg" fw={600}>
                {address}
              </Anchor>
              <span className="dim">{t('public.scan')}</span>
              <Button
                variant="default"
                leftSection={<IconFileTypePdf size={17} />}
                onClick={() => void download(`${hall.path}/poster`).catch(complain)}
              >
                {t('public.poster')}
              </Button>
            </Stack>
          </Group>
          <SettingRow label={t('public.embed')} help={t('public.embedHelp')} htmlFor="embed">
            <TextInput
              id="embed"
              readOnly
              value={`<iframe src="${address}" width="100%" height="800"></iframe>`}
              onFocus={({ target }) => target.select()}
            />
          </SettingRow>
        </>
      )}
      <PublicityRows names={['note', 'colour']} />
      <HallRows hall={hall} names={['address']} />
    </>
  );
}
