// One team's record sheet on screen, beside the ranking from which it is chosen.

import type { DocumentTable, SportScreen } from 'agon/sdk';
import { teamRecord } from '../documents/records';
import type { Scrabble } from '../fields';
import { mainRanking } from '../ranking/rankings';
import { INTERCLUB } from '../settings';

export interface RecordSheetView {
  readonly teams: readonly { id: number; name: string; place: number | null }[];
  readonly chosen: number | null;
  readonly tables: readonly DocumentTable[];
}

export const recordScreen: SportScreen<Scrabble> = {
  id: 'record-sheet',
  after: 'standings',
  appliesTo: ({ format }) => format === INTERCLUB,
  view(stage, t, query): RecordSheetView {
    const { rows } = stage.standings(mainRanking);
    const row = rows.find(({ entrant }) => entrant.id === Number(query.team)) ?? rows.at(0);
    return {
      teams: rows.map(({ entrant: { id, name }, place }) => ({ id, name, place })),
      chosen: row?.entrant.id ?? null,
      tables: row ? teamRecord(stage, row.entrant, t) : [],
    };
  },
};
