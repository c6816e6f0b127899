// Shows how the entries differ from a list before anything is taken over.

import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { RegisterList } from '../../src/server/storage/schema';
import type { Difference } from '../../src/toolkit/register/refresh';
import { api, newId } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { Dialog } from '../kit/dialogs';
import { complain, Pending, Problems } from '../kit/feedback';
import { showValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import { listAge } from './lists';

/** Shows how the entries differ from a list of the register, and takes over what is chosen. */
export function RefreshDialog({
  list,
  close,
}: {
  list: RegisterList;
  close: () => void;
}): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { path, stage, sport } = useEvent();
  const route = `${path}/register/${list.id}`;
  const { data, error } = useApi<{ differences: Difference[] }>(`${route}/differences`, {
    stageId: stage.id,
  });
  const [skipped, setSkipped] = useState<number[]>([]);
  const having = (status: Difference['status']): Difference[] =>
    data?.differences.filter((row) => row.status === status) ?? [];
  const playerIds = having('differs')
    .map(({ playerId }) => playerId)
    .filter((id) => !skipped.includes(id));
  const take = async (): Promise<void> => {
    await api('POST', `${route}/refresh`, {
      id: newId(),
      stageId: stage.id,
      playerIds,
      confirm: true,
    });
    close();
    await refetch(path);
  };
  const change = ({ field: name, old, value }: Difference['changes'][number]): ReactNode => {
    const field = sport.entryFields.find((candidate) => candidate.name === name)!;
    return (
      <div key={name}>
        <span className="dim">{t(labelOf(field))}</span> {showValue(field, old, speech) || '–'} →{' '}
        <strong>{showValue(field, value, speech) || '–'}</strong>
      </div>
    );
  };
  const remarks = (['notFound', 'ambiguous'] as const)
    .filter((status) => having(status).length > 0)
    .map((status) => ({
      severity: 'warning' as const,
      text: t(`register.${status}`, {
        count: having(status).length,
        names: having(status)
          .slice(0, 20)
          .map(({ name }) => name),
      }),
    }));
  return (
    <Dialog
      title={t('register.refreshFrom', { name: list.name })}
      size={720}
      close={close}
      action={t('register.takeOver', { count: playerIds.length })}
      disabled={playerIds.length === 0}
      onAction={() => void take().catch(complain)}
    >
      {!data && <Pending error={error} />}
      {data && (
        <div className="dim">
          {t('register.compared', {
            age: listAge(list.asOf, speech),
            same: having('same').length,
            differing: having('differs').length,
          })}
        </div>
      )}
      <div style={{ maxHeight: '45vh', overflow: 'auto' }}>
        <table className="table">
          <tbody>
            {having('differs').map(({ playerId, name, changes }) => (
              <tr key={playerId}>
                <td>
                  <Checkbox
                    label={name}
                    checked={!skipped.includes(playerId)}
                    onChange={({ target }) =>
                      setSkipped(
                        target.checked
                          ? skipped.filter((id) => id !== playerId)
                          : [...skipped, playerId],
                      )
                    }
                  />
                </td>
                <td>{changes.map(change)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Problems problems={remarks} />
    </Dialog>
  );
}
