// Who starts in which bracket, and in what order: by place in a pool, by band of a ranking, or by lot.

import { bracketSize, groupBy, seedLines } from 'agon/sdk';
import type { Entrant, Random, StageView, StandingRow } from 'agon/sdk';
import { BY_ROUNDS, MELEES, POOLS, ROUND_ROBIN } from '../settings';
import { playersRanking } from '../supermelee/ranking';
import type { Petanque } from '../types';
import { bestFirst } from './lot';
import { poolOf, poolsRanking } from './pool-ranking';
import { teamsRanking } from './swiss-ranking';

type Stage = StageView<Petanque>;
type Team = Entrant<Petanque>;

/** The stage before, where it is one of several pools. */
export function poolsBefore({ previous }: Stage): Stage | null {
  const isPools =
    previous?.format === POOLS || (previous?.format === ROUND_ROBIN && previous.groups.length > 1);
  return isPools ? previous : null;
}

export function rowBefore(stage: Stage, { id }: Team): StandingRow<Petanque> | undefined {
  const rows = stage.memo('rows before', () => {
    const { previous } = stage;
    const format = previous?.format ?? '';
    const byRounds = MELEES.includes(format) ? playersRanking : teamsRanking;
    const ranking = BY_ROUNDS.includes(format) ? byRounds : poolsRanking;
    const isRanked = previous && ranking.formats?.includes(format);
    return new Map(
      isRanked ? previous.standings(ranking).rows.map((row) => [row.entrant.id, row]) : [],
    );
  });
  return rows.get(id);
}

export const placeBefore = (stage: Stage, team: Team): number => rowBefore(stage, team)?.place ?? 0;

/**
 * Seeds two places of each pool. The higher come first, and so are exempt first; each of the lower
 * stands in the other half from its own pool's.
 */
function crossed(pools: Stage, higher: readonly Team[], lower: readonly Team[]): Team[] {
  const lines = seedLines(bracketSize(higher.length + lower.length));
  const isOnTop = (position: number): boolean => lines.indexOf(position + 1) < lines.length / 2;
  const halves = new Map(higher.map((team, at) => [poolOf(pools, team), isOnTop(at)]));
  const waiting = [...lower];
  const seeded = lower.map((_, at) => {
    const half = isOnTop(higher.length + at);
    const fits = waiting.findIndex((team) => halves.get(poolOf(pools, team)) === !half);
    return waiting.splice(Math.max(0, fits), 1)[0];
  });
  return [...higher, ...seeded];
}

/** Places 1 and 2 make A and the others B. Without a barrage each number of wins has a bracket. */
function tiersOfPools(stage: Stage, pools: Stage, teams: readonly Team[]): Team[][] {
  const placeOf = (team: Team): number => placeBefore(stage, team);
  const ranked = teams.toSorted((first, second) => placeOf(first) - placeOf(second));
  if (pools.format === POOLS && !pools.settings.barrage)
    return [...groupBy(ranked, placeOf).values()];
  return [...groupBy(ranked, (team) => placeOf(team) > 2).values()].map((tier) => {
    const count = tier.filter((team) => placeOf(team) === placeOf(tier[0])).length;
    return crossed(pools, tier.slice(0, count), tier.slice(count));
  });
}

/** Each best first. A last band of one team joins the one before. */
export function tiersOf(stage: Stage, due: readonly Team[], random: Random): Team[][] {
  const pools = poolsBefore(stage);
  if (pools) return tiersOfPools(stage, pools, random.shuffle(due));
  const ranked = bestFirst(stage, due, random);
  const { band = ranked.length } = stage.settings;
  const bandOf = (at: number): number => Math.floor(Math.min(at, ranked.length - 2) / band);
  return [...groupBy([...ranked.keys()], bandOf).values()].map((tier) =>
    tier.map((at) => ranked[at]),
  );
}
