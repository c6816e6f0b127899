// A round of pools: how many, who is kept apart, and who meets when.

import { fold, poolFormat } from 'agon/sdk';
import { withEntryChecks } from '../entry-checks';
import type { Competitor, Fencing, Stage } from '../fields';
import { LARGEST_POOL, POOLS } from '../settings';
import type { SeparationId } from '../settings';
import { boutOrder, seatTeammates } from './bout-order';

function affiliation({ club, player }: Competitor, id: SeparationId): string {
  return id === 'club' ? club : (player.fields[id] ?? '');
}

/** Teammates share the first criterion of separation. */
function teamOf({ settings }: Stage, entrant: Competitor): string {
  const [first] = settings.separation;
  return first ? fold(affiliation(entrant, first)) : '';
}

/** By default the fewest pools that keep to the size, and never one of a single fencer. */
export function poolCount({ settings }: Pick<Stage, 'settings'>, fencers: number): number {
  const bySize = Math.min(Math.ceil(fencers / settings.poolSize), Math.floor(fencers / 2));
  return settings.poolCount ?? bySize;
}

export const pools = withEntryChecks(
  poolFormat<Fencing>({
    id: POOLS,
    version: 1,
    largest: LARGEST_POOL,
    count: poolCount,
    byLevel: ({ settings }) => settings.byLevel,
    separations: ({ settings }) =>
      settings.separation.map((id) => ({ id, of: (entrant) => affiliation(entrant, id) })),
    // FIE o.68.3: the order on the sheet is drawn by lot.
    seat: (stage, members, random) =>
      seatTeammates(
        stage.settings.positions === 'lot' ? random.shuffle(members) : members,
        (entrant) => teamOf(stage, entrant),
      ),
    order: (stage, members) => boutOrder(members.map((entrant) => teamOf(stage, entrant))),
  }),
);
