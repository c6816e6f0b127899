// Closes a class and saves its ranking, stickers and certificates as one PDF.

import { askForm, Badge, Button, complain, IconPrinter, useAsk } from 'agon/sdk/ui';
import { useEvent, usePdfSaver, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useClassCommands } from './commands';

export function Closing({ closed }: { closed: boolean }): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { run } = useClassCommands();
  const ask = useAsk();
  const savePdf = usePdfSaver();
  const [busy, setBusy] = useState(false);
  const label = t(closed ? 'document.closing.title' : 'command.close.label');
  const close = (): void =>
    void askForm(ask, {
      title: `${label}: ${stage.competition}`,
      help: t('command.close.help'),
      action: t(closed ? 'output.pdf' : 'closing.action'),
      fields: [
        ...sport.settings.filter(({ name }) => name === 'stickers'),
        { name: 'startAt', type: 'int', min: 1, max: 1800, default: 1 },
      ],
      initial: stage.settings,
      async submit({ stickers, startAt }) {
        if (!(await run('close', { stickers }))) return;
        setBusy(true);
        void savePdf('closing', { startAt })
          .catch(complain)
          .then(() => setBusy(false));
      },
    });
  return (
    <>
      {closed && <Badge variant="light">{t('closing.closed')}</Badge>}
      <Button
        variant={stage.complete && !closed ? 'filled' : 'default'}
        loading={busy}
        leftSection={<IconPrinter size={16} />}
        onClick={close}
      >
        {label}
      </Button>
    </>
  );
}
