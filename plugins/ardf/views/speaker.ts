// What the speaker at the finish needs. An embargo does not apply, as this is a screen of the desk.

import type { DocumentTable, Translate } from 'agon/sdk';
import { arrivalTable, podiumTable, radioTables } from '../documents/live';
import { inShownNames } from '../documents/names';
import type { Stage } from '../fields';

export interface SpeakerView {
  readonly passings: readonly DocumentTable[];
  readonly leaders: DocumentTable;
}

const ROWS_BESIDE_RADIO = 5;

export function speakerView(stage: Stage, t: Translate): SpeakerView {
  const arrivals = { ...arrivalTable(stage, t), title: t('document.arrivals.title') };
  const named = inShownNames(stage);
  const passings = [arrivals, ...radioTables(stage, t)].map(named);
  const podium = named(podiumTable(stage, t));
  return {
    passings: passings.map((table) =>
      passings.length > 1 ? { ...table, rows: table.rows.slice(0, ROWS_BESIDE_RADIO) } : table,
    ),
    leaders: {
      ...podium,
      title: t('document.podium.title'),
      columns: podium.columns.filter(({ id }) => id !== 'club'),
    },
  };
}
