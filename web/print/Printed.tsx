// What was printed, with what has since become wrong on top.

import { Button, Menu } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { PrintView } from '../../src/server/printing/print-memory';
import { api, download } from '../api/client';
import { refetch } from '../api/queries';
import { useEvent } from '../event/context';
import { RowMenu } from '../kit/controls';
import { complain, Empty } from '../kit/feedback';
import { formatMoment, useWords } from '../kit/words';
import { printDocument } from './printer';

export function Printed({ prints }: { prints: readonly PrintView[] }): ReactNode {
  const { t, language } = useWords();
  const { id: eventId, path } = useEvent();
  const [busy, setBusy] = useState(false);
  const settle = (work: Promise<unknown>): void => {
    setBusy(true);
    void work
      .catch(complain)
      .then(() => refetch('/prints'))
      .then(() => setBusy(false));
  };
  const documents = prints.flatMap(({ outdated, again }) => (outdated && again ? again : []));
  if (prints.length === 0)
    return <Empty icon={IconPrinter} title={t('printed.none')} text={t('printed.help')} />;
  return (
    <>
      <div className="toolbar" style={{ padding: 10 }}>
        <span className="dim spacer">{t('printed.help')}</span>
        {documents.length > 0 && (
          <Button
            loading={busy}
            onClick={() => settle(download(`${path}/print`, { documents, remember: true }))}
          >
            {t('printed.allAgain')}
          </Button>
        )}
      </div>
      <table className="table roomy">
        <tbody>
          {prints
            .toSorted((a, b) => Number(b.outdated) - Number(a.outdated))
            .map(({ id, title, at, actor, outdated, names, again, ...print }) => (
              <tr key={id}>
                <td className="tight" style={{ color: outdated ? 'var(--warn)' : 'var(--dim)' }}>
                  {outdated ? <IconAlertTriangle size={15} /> : <IconCheck size={15} />}{' '}
                  {t(outdated ? 'printed.outdated' : 'printed.holds')}
                </td>
                <td>
                  <div className="strong">{title}</div>
                  {names.length > 0 && (
                    <div className="small">{t('printed.wrongFor', { names })}</div>
                  )}
                </td>
                <td className="tight dim small">
                  {formatMoment(language, at)} · {actor}
                </td>
                <td className="right">
                  {again && (
                    <Button
                      size="compact-sm"
                      variant={outdated ? 'light' : 'subtle'}
                      onClick={() =>
                        settle(
                          printDocument(path, again, { remember: true, language: print.language }),
                        )
                      }
                    >
                      {t('printed.again')}
                    </Button>
                  )}
                </td>
                <td className="right">
                  <RowMenu>
                    <Menu.Item onClick={() => settle(api('DELETE', `/prints/${eventId}/${id}`))}>
                      {t('printed.forget')}
                    </Menu.Item>
                  </RowMenu>
                </td>
              </tr>
            ))}
        </tbody>
      </table>
    </>
  );
}
