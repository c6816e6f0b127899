// The standing of a team class.

import type { DocumentTable } from 'agon/sdk';
import { DocumentTableView, PrintLink, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';

export default function Teams({ view }: ScreenProps<DocumentTable>): ReactNode {
  const { t } = useWords();
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.teams')}</h1>
        <span className="spacer" />
        <PrintLink document="teams" />
      </div>
      <div className="panel fills">
        <DocumentTableView table={view} />
      </div>
    </div>
  );
}
