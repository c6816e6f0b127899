// What the hall board shows besides the platform's queue of tables.

import { isOpen, stageName } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import type { TableTennis } from '../fields';
import { handingOf } from '../hall';
import type { Handing } from '../hall';
import { intake } from '../pools/exits';
import { POOLS } from '../settings';

export interface HallView extends Readonly<Handing> {
  /** By a table's name: when a result last came from it, as an ISO date and time. */
  readonly lastUsed: Readonly<Record<string, string>>;
  /** By id. */
  readonly pools: Readonly<Record<number, { open: number; matches: number }>>;
  /** The open pools and matches whose sheet or slip was printed. */
  readonly printed: readonly number[];
  /** Brackets whose pools are over. */
  readonly drawable: readonly { readonly stageId: number; readonly name: string }[];
}

export const hallScreen: SportScreen<TableTennis> = {
  id: 'hall',
  replaces: 'stations',
  view(current, t): HallView {
    const { eventStages } = current;
    const ends = eventStages.flatMap((stage) =>
      stage.memo('ends by table', () =>
        stage.groups.flatMap((group) =>
          group.matches.flatMap(({ id, endedAt }) => {
            const table = stage.placementOf(id).station || stage.placementOf(group.id).station;
            return table && endedAt ? [[table, endedAt] as const] : [];
          }),
        ),
      ),
    );
    const pools = eventStages.flatMap(({ format, groups }) => (format === POOLS ? groups : []));
    return {
      ...handingOf(current),
      lastUsed: Object.fromEntries(ends.sort(([, a], [, b]) => Date.parse(a) - Date.parse(b))),
      pools: Object.fromEntries(
        pools.map(({ id, matches }) => [
          id,
          { open: matches.filter(isOpen).length, matches: matches.length },
        ]),
      ),
      printed: eventStages.flatMap((stage) =>
        stage.groups
          .filter(({ matches }) => matches.some(isOpen))
          .flatMap((group) => [group, ...group.matches.filter(isOpen)].map(({ id }) => id))
          .filter((id) => stage.placementOf(id).printed),
      ),
      drawable: eventStages
        .filter((stage) => !stage.field && stage.previous?.isComplete && intake(stage).length > 0)
        .map((stage) => ({
          stageId: stage.id,
          name: [stage.competition.name, stageName(stage, t)].filter(Boolean).join(' · '),
        })),
    };
  },
};
