// The public pages as files: once as a zip, or kept current somewhere.

import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { Destination } from '../../src/kernel/public/destination';
import type { UploadView } from '../../src/server/hall/publishing.controller';
import { useIs } from '../access/session';
import { download } from '../api/client';
import { usePolled } from '../api/queries';
import { useAsk } from '../kit/dialogs';
import { complain, Problems } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { SettingRow } from '../kit/SettingRows';
import { formatMoment, useWords } from '../kit/words';
import type { Hall } from './status';

export function StaticCopy({ hall }: { hall: Hall }): ReactNode {
  const { t, language } = useWords();
  const ask = useAsk();
  const { destination, at, failure } =
    usePolled<UploadView>(`${hall.path}/upload`, 2000).data ?? {};
  const runsServer = useIs('server');
  const [busy, setBusy] = useState('');
  const work = (what: string, job: Promise<void>): void => {
    setBusy(what);
    void job.catch(complain).then(() => setBusy(''));
  };
  const edit = (): void =>
    void askForm(ask, {
      title: t('upload.title'),
      action: t('action.apply'),
      fields: fieldsOf(Destination),
      initial: destination ?? {},
      submit: (values) => hall.write('PUT', '/upload', values),
    });
  const { kind, host, folder, address } = destination ?? {};
  const where = { folder, push: address, sftp: `${host} ${folder}`, ftps: `${host} ${folder}` };
  return (
    <>
      {!hall.setup.published && (
        <Problems problems={[{ severity: 'notice', text: t('public.notPublished') }]} />
      )}
      <SettingRow label={t('upload.zip')} help={t('upload.zipHelp')}>
        <Button
          variant="default"
          disabled={!hall.setup.published}
          loading={busy === 'zip'}
          onClick={() => work('zip', download(`${hall.path}/site`))}
        >
          {t('action.export')}
        </Button>
      </SettingRow>
      <SettingRow
        label={t('upload.title')}
        help={
          kind
            ? `${t(`field.destinationKind.options.${kind}`)}: ${where[kind]}${at ? ` · ${t('upload.current', { at: formatMoment(language, at) })}` : ''}`
            : t(runsServer ? 'upload.help' : 'role.serverSetsUp')
        }
      >
        <Group gap={6}>
          {kind && (
            <Button
              loading={busy === 'now'}
              onClick={() => work('now', hall.write('POST', '/upload'))}
            >
              {t('upload.now')}
            </Button>
          )}
          <Button variant="default" disabled={!runsServer} onClick={edit}>
            {t(kind ? 'action.edit' : 'upload.setUp')}
          </Button>
          {kind && (
            <Button variant="subtle" onClick={() => work('stop', hall.write('DELETE', '/upload'))}>
              {t('upload.stop')}
            </Button>
          )}
        </Group>
      </SettingRow>
      {failure && <Problems problems={[{ severity: 'error', text: failure }]} />}
    </>
  );
}
