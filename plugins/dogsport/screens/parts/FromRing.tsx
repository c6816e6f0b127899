// The sheets that phones in the ring have sent, for the office to accept.

import { Button, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { WaitingSheet } from '../../views/ring';
import { useClassCommands } from './commands';

export function FromRing({ sheets }: { sheets: readonly WaitingSheet[] }): ReactNode {
  const { t } = useWords();
  const { fire } = useClassCommands();
  if (sheets.length === 0) return null;
  const button = (command: string, label: string, ids: number[], variant = 'light'): ReactNode => (
    <Button
      size="compact-sm"
      flex="none"
      variant={variant}
      onClick={() => void fire(command, { sheetIds: ids })}
    >
      {label}
    </Button>
  );
  return (
    <section className="panel padded dog-waiting">
      <div className="dog-pair">
        <h2>{t('ring.waiting', { sheets: sheets.length })}</h2>
        {sheets.length > 1 &&
          button(
            'acceptSheets',
            t('ring.acceptAll'),
            sheets.map(({ id }) => id),
            'filled',
          )}
      </div>
      {sheets.map(({ id, who, values, detail }) => (
        <div key={id} className="dog-pair">
          <span className="spacer">
            {who}: <strong>{values}</strong> <span className="dim small">{detail}</span>
          </span>
          {button('discardSheets', t('command.discardSheets.label'), [id], 'default')}
          {button('acceptSheets', t('command.acceptSheets.label'), [id])}
        </div>
      ))}
    </section>
  );
}
