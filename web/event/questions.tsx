// The two questions that a command can raise: a warning to confirm, and another desk's change.

import { List, ScrollArea, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { ApiError } from '../api/client';
import { Dialog } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { Problems } from '../kit/feedback';
import { useWords } from '../kit/words';

export function ConfirmDialog({
  error,
  close,
}: {
  error: ApiError;
  close: Close<{ reason: string }>;
}): ReactNode {
  const { t } = useWords();
  const [reason, setReason] = useState('');
  const { problems = [], cleared = [] } = error.details;
  const destroys = cleared.length > 0;
  return (
    <Dialog
      title={t('confirm.title')}
      size={540}
      close={close}
      action={t('confirm.action')}
      onAction={() => close({ reason })}
      danger={destroys}
      focus={destroys ? 'cancel' : 'action'}
    >
      <Problems problems={problems.slice(0, 12)} />
      {destroys && (
        <ScrollArea.Autosize mah={200} type="auto">
          <List size="sm" spacing={2} pr="lg">
            {cleared.map((result) => (
              <List.Item key={result}>{result}</List.Item>
            ))}
          </List>
        </ScrollArea.Autosize>
      )}
      <TextInput
        label={t('confirm.reason')}
        description={t('confirm.reasonHelp')}
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
    </Dialog>
  );
}

export interface Clash {
  readonly label: string;
  readonly theirs: string;
  readonly mine: string;
}

export function ConflictDialog({
  error,
  clashes,
  close,
}: {
  error: ApiError;
  clashes: readonly Clash[];
  close: Close<true>;
}): ReactNode {
  const { t } = useWords();
  const { actor = '', current = [] } = error.details;
  return (
    <Dialog
      title={t('conflict.title')}
      size={540}
      close={close}
      action={t('conflict.useMine')}
      cancel={t('conflict.keepTheirs')}
      onAction={() => close(true)}
    >
      {/* No button has the focus: the Enter after the next result must not answer this. */}
      <div tabIndex={-1} data-autofocus style={{ outline: 0 }}>
        {t('conflict.help', { actor })}
      </div>
      <div className="strong">{current[0]?.subject}</div>
      <table className="table">
        <thead>
          <tr>
            <td />
            <th>{t('conflict.theirs')}</th>
            <th>{t('conflict.mine')}</th>
          </tr>
        </thead>
        <tbody>
          {clashes.map(({ label, theirs, mine }) => (
            <tr key={label}>
              <td className="dim">{label}</td>
              <td className="strong">{theirs || '–'}</td>
              <td className="strong">{mine || '–'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
