import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommands } from '../event/commands';
import { useWords } from '../kit/words';
import { useWaiting } from './status';

/** Results from phones that the desk has to accept. */
export function Waiting(): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const waiting = useWaiting();
  const acceptAll = async (): Promise<void> => {
    for (const { id } of waiting)
      if (!(await fire('observation.accept', { observationId: id }))) return;
  };
  if (waiting.length === 0) return null;
  return (
    <section
      className="panel"
      style={{ flex: 'none', maxHeight: '38%', overflow: 'auto' }}
      aria-label={t('hall.phones')}
    >
      <table className="table">
        <thead>
          <tr>
            <th colSpan={3}>{t('observation.waiting', { count: waiting.length })}</th>
            <th className="right">
              {waiting.length > 1 && (
                <Button size="compact-sm" onClick={() => void acceptAll()}>
                  {t('phone.acceptAll')}
                </Button>
              )}
            </th>
          </tr>
        </thead>
        <tbody>
          {waiting.map(({ id: observationId, source, proposal }) => (
            <tr key={observationId}>
              <td className="centre strong">{proposal!.result}</td>
              <td>
                {proposal!.match}{' '}
                {proposal!.stored && (
                  <strong style={{ color: 'var(--warn)' }}>
                    {t('phone.instead', { result: proposal!.stored })}
                  </strong>
                )}
              </td>
              <td className="tight dim small">{source}</td>
              <td className="right">
                <Button
                  size="compact-sm"
                  variant="subtle"
                  mr={6}
                  onClick={() => void fire('observation.retract', { observationId })}
                >
                  {t('phone.reject')}
                </Button>
                <Button
                  size="compact-sm"
                  variant="light"
                  onClick={() => void fire('observation.accept', { observationId })}
                >
                  {t('observation.accept')}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
