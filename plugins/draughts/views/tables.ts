// The printed tables on screen. The address chooses which.

import type { DocumentTable, SportScreen } from 'agon/sdk';
import { boardResults, boardResultsTable } from '../documents/board-results';
import { checkTables } from '../documents/check';
import { crossTable, gridTable, progressTable } from '../documents/cross-table';
import type { Sheet } from '../documents/parts';
import {
  subRankingsDocument,
  subRankingTables,
  teamsDocument,
  teamsTable,
} from '../documents/standings';
import type { Draughts, Stage } from '../fields';
import { chooseRound } from './rounds';
import type { RoundChoice } from './rounds';
import { lastDrawn } from '../fields';

export interface TablesView extends RoundChoice {
  readonly kinds: readonly string[];
  readonly kind: string;
  readonly document: string;
  readonly tables: readonly DocumentTable[];
}

interface TableKind {
  readonly id: string;
  readonly document: string;
  readonly applies?: (stage: Stage) => boolean;
  readonly tables: (sheet: Sheet) => DocumentTable[];
}

const TABLES: readonly TableKind[] = [
  {
    id: 'grid',
    document: 'grid',
    applies: ({ format }) => format === 'round-robin',
    tables: (s) => [gridTable(s, 'place')],
  },
  { id: 'byPlace', document: 'cross-table', tables: (s) => [crossTable(s, 'place')] },
  { id: 'byNumber', document: 'cross-table-by-number', tables: (s) => [crossTable(s, 'number')] },
  { id: 'progress', document: 'progress', tables: (s) => [progressTable(s)] },
  {
    id: 'subRankings',
    document: 'sub-rankings',
    applies: subRankingsDocument.offered,
    tables: subRankingTables,
  },
  {
    id: 'teams',
    document: 'teams',
    applies: teamsDocument.offered,
    tables: (s) => [teamsTable(s)],
  },
  {
    id: 'boardResults',
    document: 'board-results',
    applies: boardResults.offered,
    tables: (s) => [boardResultsTable(s)],
  },
  { id: 'check', document: 'check', tables: checkTables },
];

export const tablesScreen: SportScreen<Draughts> = {
  id: 'tables',
  after: 'standings',
  view(stage, t, query): TablesView {
    const choice = chooseRound(lastDrawn(stage), query.round, stage.lastPlayedRound);
    const kinds = TABLES.filter(({ applies }) => applies?.(stage) ?? true);
    const kind = kinds.find(({ id }) => id === query.table) ?? kinds[0];
    return {
      ...choice,
      kinds: kinds.map(({ id }) => id),
      kind: kind.id,
      document: kind.document,
      tables: kind.tables({ stage, round: choice.round, t }).map((table) => ({
        ...table,
        columns: table.columns.filter(({ optional }) => !optional),
      })),
    };
  },
};
