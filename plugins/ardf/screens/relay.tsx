// A relay's standing, which is that of its teams.

import { DocumentTableView, PrintLink, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { RelayView } from '../views/relay';

export default function Relay({ view }: ScreenProps<RelayView>): ReactNode {
  const { t } = useWords();
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.relay')}</h1>
        <span className="spacer" />
        <PrintLink document="teams" />
      </div>
      <div className="panel fills">
        {view.tables.map((table, at) => (
          <DocumentTableView key={at} table={table} />
        ))}
      </div>
    </div>
  );
}
