// The cross and progress tables, the further rankings, and the pairing checker.

import { DocumentTableView, PrintLink, SegmentedControl, useAddress, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { TablesView } from '../views/tables';
import './draughts.css';
import { Rounds } from './parts/Rounds';

export default function Tables({ view }: ScreenProps<TablesView>): ReactNode {
  const { t } = useWords();
  const [, change] = useAddress();
  const byRound = view.kind !== 'check' && view.round > 0;
  return (
    <div className="page">
      <div className="toolbar">
        <SegmentedControl
          value={view.kind}
          data={view.kinds.map((value) => ({ value, label: t(`tables.${value}`) }))}
          onChange={(table) => change({ table })}
        />
        {byRound && <Rounds view={view} />}
        <span className="spacer" />
        <PrintLink document={view.document} round={byRound ? view.round : undefined} />
      </div>
      <div className="panel fills draughts-dense draughts-tables" data-kind={view.kind}>
        {view.tables.map((table, at) => (
          <section key={at}>
            <DocumentTableView table={table} />
          </section>
        ))}
      </div>
    </div>
  );
}
