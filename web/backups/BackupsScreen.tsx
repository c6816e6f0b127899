import { Button } from '@mantine/core';
import { IconDeviceFloppy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Restored } from '../../src/server/backups/backups.controller';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { pickFile } from '../kit/controls';
import { confirmDanger, Dialog, useAsk } from '../kit/dialogs';
import { complain, Empty, Pending, Problems } from '../kit/feedback';
import { SettingRows } from '../kit/SettingRows';
import { formatMoment, useWords } from '../kit/words';
import { useBackups } from './status';

const FOLDER = [
  { name: 'folder', key: 'backupFolder', type: 'text', optional: true, maxLength: 1000 } as const,
];

export function BackupsScreen(): ReactNode {
  const { t, language } = useWords();
  const ask = useAsk();
  const { data, error } = useBackups();
  if (!data) return <Pending error={error} />;
  const write = (method: string, route: string, body?: object): Promise<void> =>
    api(method, route, body).finally(() => refetch('/backups'));
  const restore = async (name: string, route: string, file?: File): Promise<void> => {
    if (
      !(await confirmDanger(
        ask,
        t('backup.restore'),
        t('backup.restoreHelp', { name }),
        t('backup.restore'),
      ))
    )
      return;
    const { previous } = await api<Restored>('POST', route, file);
    await ask((close) => (
      <Dialog title={t('place.backups')} close={close}>
        <Problems
          problems={[{ severity: 'notice', text: t('backup.restored', { file: previous }) }]}
        />
      </Dialog>
    ));
  };
  const restoreFile = async (): Promise<void> => {
    const file = await pickFile();
    if (file) await restore(file.name, '/backups/restore', file);
  };
  return (
    <div className="page narrow scrolls">
      <div className="toolbar">
        <h1>{t('place.backups')}</h1>
        <span className="spacer" />
        <Button variant="default" onClick={() => void restoreFile().catch(complain)}>
          {t('backup.restoreFile')}
        </Button>
        <Button
          disabled={!data.folder}
          onClick={() => void write('POST', '/backups').catch(complain)}
        >
          {t('backup.now')}
        </Button>
      </div>
      {data.failure && <Problems problems={[{ severity: 'error', text: data.failure }]} />}
      <section className="panel padded" style={{ paddingBlock: 6 }}>
        <SettingRows
          fields={FOLDER}
          values={data}
          store={(_, folder) => write('PUT', '/backups/folder', { folder })}
        />
      </section>
      <div className="panel clips">
        {data.files.length === 0 ? (
          <Empty
            icon={IconDeviceFloppy}
            title={t(data.folder ? 'backup.none' : 'backup.off')}
            text={t('backup.offHelp')}
          />
        ) : (
          <table className="table">
            <tbody>
              {data.files.map(({ name, at, bytes }) => (
                <tr key={name}>
                  <td className="tight strong">{formatMoment(language, at)}</td>
                  <td className="dim">{name}</td>
                  <td className="right dim">
                    {(bytes / 1e6).toLocaleString(language, {
                      style: 'unit',
                      unit: 'megabyte',
                      maximumFractionDigits: 1,
                    })}
                  </td>
                  <td className="right">
                    <Button
                      variant="subtle"
                      size="compact-sm"
                      onClick={() =>
                        void restore(formatMoment(language, at), `/backups/${name}/restore`).catch(
                          complain,
                        )
                      }
                    >
                      {t('backup.restore')}
                    </Button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </div>
  );
}
