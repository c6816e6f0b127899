// Why an entry has its place, and the official's order for a tie.

import { ActionIcon, Button, CloseButton, Group, Stack } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Explanation } from '../../src/kernel/views/explanation';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { Dialog, useAsk } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { Pending } from '../kit/feedback';
import { useWords } from '../kit/words';

function OrderDialog({
  tied,
  close,
}: {
  tied: Explanation['tied'];
  close: Close<number[]>;
}): ReactNode {
  const { t } = useWords();
  const [order, setOrder] = useState(tied);
  return (
    <Dialog
      title={t('why.decide')}
      close={close}
      action={t('action.apply')}
      onAction={() => close(order.map(({ entryId }) => entryId))}
    >
      <div className="dim">{t('why.decideHelp')}</div>
      {order.map((entry, at) => (
        <Group key={entry.entryId} justify="space-between">
          <span>
            {at + 1}. <strong>{entry.name}</strong>
          </span>
          <ActionIcon
            variant="default"
            disabled={at === 0}
            aria-label={t('action.moveUp')}
            onClick={() => setOrder(order.with(at - 1, entry).with(at, order[at - 1]))}
          >
            <IconArrowUp size={15} />
          </ActionIcon>
        </Group>
      ))}
    </Dialog>
  );
}

interface WhyProps {
  readonly entryId: string;
  readonly ranking: string;
  readonly round?: string;
  readonly close: () => void;
}

export function Why({ entryId, ranking, round, close }: WhyProps): ReactNode {
  const { t } = useWords();
  const { stage, stagePath } = useEvent();
  const { fire } = useCommands();
  const ask = useAsk();
  const { data: why, error } = useApi<Explanation>(
    `${stagePath}/standings/${entryId}`,
    { ranking, round },
    true,
  );
  const decide = async (tied: Explanation['tied']): Promise<void> => {
    const order = await ask<number[]>((done) => <OrderDialog tied={tied} close={done} />);
    if (order) await fire('decision.make', { stageId: stage.id, ranking, order });
  };
  const isLatest = round === undefined || Number(round) === stage.lastPlayedRound;
  return (
    <aside className="panel padded aside" style={{ width: 330 }} aria-label={t('why.title')}>
      <Group justify="space-between" wrap="nowrap" align="start">
        <div>
          <div className="dim small">
            {why?.place ? t('why.place', { place: why.place }) : t('why.title')}
          </div>
          <div className="strong" style={{ fontSize: '1.05rem' }}>
            {why?.name}
          </div>
        </div>
        <CloseButton aria-label={t('action.close')} onClick={close} />
      </Group>
      {!why && <Pending error={error} />}
      {why && (
        <Stack gap={8}>
          {why.reasons.map((reason) => (
            <div key={reason} className="problem">
              {reason}
            </div>
          ))}
          {why.tied.length > 0 && isLatest && (
            <Button variant="default" size="xs" onClick={() => void decide(why.tied)}>
              {t('why.decide')}
            </Button>
          )}
          {why.decisionId && (
            <Button
              variant="default"
              size="xs"
              onClick={() => void fire('decision.remove', { decisionId: why.decisionId })}
            >
              {t('why.undecide')}
            </Button>
          )}
          {why.criteria.map(({ id, label, value, decides, working }) => (
            <details key={`${entryId} ${id} ${decides}`} open={decides}>
              <summary className="strong" style={{ cursor: 'pointer' }}>
                {label} <span style={{ float: 'right' }}>{value}</span>
              </summary>
              {working.map((line, at) => (
                <Group
                  key={at}
                  justify="space-between"
                  wrap="nowrap"
                  align="start"
                  pl={14}
                  className="small"
                >
                  <span className="dim">{line.text}</span>
                  <span style={{ whiteSpace: 'nowrap' }}>{line.value}</span>
                </Group>
              ))}
            </details>
          ))}
        </Stack>
      )}
    </aside>
  );
}
