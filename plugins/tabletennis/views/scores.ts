// What the score screen shows of a pool besides its matches.

import { isOpen, snakePool } from 'agon/sdk';
import type { DocumentTable, SportScreen, Translate } from 'agon/sdk';
import type { Pool, Stage, TableTennis } from '../fields';
import { crossTable } from '../pools/cross-table';
import type { CrossRow } from '../pools/cross-table';
import { isManual, rowsOf, tiesIn } from '../pools/ranking';
import { tieMessage, workingTables } from '../pools/working';
import { POOLS } from '../settings';

export interface PoolView {
  readonly id: number;
  readonly number: number;
  readonly rows: readonly CrossRow[];
  /** Entry ids as they rank now. */
  readonly order: readonly number[];
  readonly open: number;
  readonly manual: boolean;
  readonly working: readonly DocumentTable[];
  readonly ties: readonly {
    readonly text: string;
    readonly entryIds: readonly number[];
    readonly needsLot: boolean;
  }[];
}

export interface ScoresView {
  readonly pools: readonly PoolView[];
  /** Where a late player goes. */
  readonly nextPool: number | null;
}

function poolView(stage: Stage, pool: Pool, t: Translate): PoolView {
  return {
    id: pool.id,
    number: pool.number,
    rows: crossTable(stage, pool, t),
    order: rowsOf(stage, pool).map(({ entrant }) => entrant.id),
    open: pool.matches.filter(isOpen).length,
    manual: isManual(pool),
    working: workingTables(stage, pool, t),
    ties: tiesIn(stage, pool).map((tie) => ({
      text: t(tieMessage(stage, pool, tie)),
      entryIds: tie.entrants.map(({ id }) => id),
      needsLot: tie.lacking.length === 0,
    })),
  };
}

/** The snake's next slot, or the first after it that is in a smallest pool. */
export function nextPool({ groups, field }: Stage): Pool | undefined {
  const fewest = Math.min(...groups.map(({ entries }) => entries.length));
  return [...groups, ...groups]
    .map((_, step) => groups[snakePool((field?.length ?? 0) + step, groups.length)])
    .find(({ entries }) => entries.length === fewest);
}

export const scoresScreen: SportScreen<TableTennis> = {
  id: 'scores',
  replaces: 'results',
  appliesTo: ({ format }) => format === POOLS,
  view: (stage, t): ScoresView => ({
    pools: stage.groups.map((pool) => poolView(stage, pool, t)),
    nextPool: nextPool(stage)?.id ?? null,
  }),
};
