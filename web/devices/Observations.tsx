// What the devices have reported. Results that wait to be accepted stand first.

import { Button, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ObservationsView, ObservationView } from '../../src/kernel/views/observations';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';

function Row({ observation }: { observation: ObservationView }): ReactNode {
  const { t, language } = useWords();
  const { sport } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: observationId, at, source, text, subject, status, proposal } = observation;
  const proposes = sport.devices.find(({ id }) => id === observation.device)?.proposes;
  const retracted = status === 'retracted';
  const assign = (): void =>
    void askForm(ask, {
      title: text,
      action: t('action.apply'),
      fields: [{ name: 'subject', type: 'text' }],
      initial: { subject },
      submit: (values) => run('observation.assign', { observationId, ...values }),
    });
  return (
    <tr className={proposal ? 'current' : undefined}>
      <td>
        <div style={{ textDecoration: retracted ? 'line-through' : undefined }}>
          {proposal ? (
            <>
              <strong>{proposal.result}</strong> {proposal.match}
            </>
          ) : (
            text
          )}
        </div>
        <div className="dim small">
          {[
            new Date(at).toLocaleTimeString(language),
            source,
            !proposes && t('observation.subject', { subject }),
            status !== 'open' && t(`observation.${status}`),
          ]
            .filter(Boolean)
            .join(' · ')}
        </div>
      </td>
      <td className="right" style={{ paddingInline: 0 }}>
        {proposal && (
          <Button
            size="compact-sm"
            onClick={() => void fire('observation.accept', { observationId })}
          >
            {t('observation.accept')}
          </Button>
        )}
      </td>
      <td className="right">
        {status !== 'accepted' && (
          <RowMenu>
            {!proposes && <Menu.Item onClick={assign}>{t('observation.assign')}</Menu.Item>}
            <Menu.Item
              onClick={() =>
                void fire('observation.retract', { observationId, retracted: !retracted })
              }
            >
              {t(retracted ? 'observation.unretract' : 'observation.retract')}
            </Menu.Item>
          </RowMenu>
        )}
      </td>
    </tr>
  );
}

export function Observations(): ReactNode {
  const { t } = useWords();
  const { total = 0, observations = [] } =
    useApi<ObservationsView>(`${useEvent().path}/observations`).data ?? {};
  return (
    <aside className="panel" style={{ flex: 'none', width: 400, overflow: 'auto' }}>
      <table className="table">
        <thead>
          <tr>
            <th colSpan={3}>{t('observation.title', { count: total })}</th>
          </tr>
        </thead>
        <tbody>
          {observations
            .toSorted((a, b) => Number(!a.proposal) - Number(!b.proposal))
            .map((observation) => (
              <Row key={observation.id} observation={observation} />
            ))}
        </tbody>
      </table>
    </aside>
  );
}
