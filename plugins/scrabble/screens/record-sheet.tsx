// A team's rounds, games and running totals, at any time.

import { DocumentTableView, Empty, IconTable, PrintLink, useAddress } from 'agon/sdk/ui';
import { useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { RecordSheetView } from '../views/record-sheet';
import './scrabble.css';

export default function RecordSheet({ view }: ScreenProps<RecordSheetView>): ReactNode {
  const { t } = useWords();
  const [, setAddress] = useAddress();
  const choose = (id: number): void => setAddress({ team: String(id) });
  const step = (by: number) => (): void => {
    const team = view.teams[view.teams.findIndex(({ id }) => id === view.chosen) + by];
    if (team) choose(team.id);
  };
  useKeys({ ArrowUp: step(-1), ArrowDown: step(1) });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.record-sheet')}</h1>
        <span className="dim small">{t('record.keys')}</span>
        <span className="spacer" />
        <PrintLink document="record-sheets" />
      </div>
      {view.chosen === null ? (
        <Empty icon={IconTable} title={t('teams.none')} />
      ) : (
        <div className="scrabble-record">
          <div className="panel teams">
            {view.teams.map(({ id, name, place }) => (
              <button key={id} aria-pressed={id === view.chosen} onClick={() => choose(id)}>
                <span className="dim">{place}</span>
                <span>{name}</span>
              </button>
            ))}
          </div>
          <div className="panel sheet">
            {view.tables.map((table, at) => (
              <DocumentTableView key={at} table={table} />
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
