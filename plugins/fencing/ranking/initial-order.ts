// Who is present, and the order in which they start.

import type { Player } from 'agon/sdk';
import type { Competitor, Fencer, Stage } from '../fields';

/** Somebody with a rank that others may share. */
export interface Ranked {
  readonly entrant: Competitor;
  readonly rank: number;
}

const presentMembers = ({ people }: Competitor): Player<Fencer>[] =>
  people.filter(({ fields }) => !fields.memberAbsent);

/** A team that lists its people needs enough of them. */
export function isShort(entrant: Competitor, { settings }: Stage): boolean {
  return (
    settings.teams &&
    entrant.people.length > 0 &&
    presentMembers(entrant).length < settings.teamSize
  );
}

/** The ranking typed, else for a team the sum of its best present members'. Null is unranked. */
export function rankingValue(entrant: Competitor, stage: Stage): number | null {
  const { teams, teamSize, unrankedMember } = stage.settings;
  if (entrant.player.fields.ranking) return entrant.player.fields.ranking;
  if (!teams || entrant.people.length === 0 || isShort(entrant, stage)) return null;
  return presentMembers(entrant)
    .map(({ fields }) => fields.ranking || unrankedMember)
    .sort((first, second) => first - second)
    .slice(0, teamSize)
    .reduce((sum, ranking) => sum + ranking, 0);
}

/** Numbers a list from 1. Neighbours share a rank where they have the same key. */
export function renumbered(
  entrants: readonly Competitor[],
  keyOf: (entrant: Competitor) => number | undefined,
): Ranked[] {
  let rank = 0;
  return entrants.map((entrant, at) => {
    const key = keyOf(entrant);
    if (at === 0 || key === undefined || key !== keyOf(entrants[at - 1])) rank = at + 1;
    return { entrant, rank };
  });
}

/** By ranking, the unranked last, and equals by the lot that each drew on entering. */
export function initialOrder(stage: Stage): Ranked[] {
  const last = Number.MAX_SAFE_INTEGER;
  const present = stage.entrants
    .filter(
      (entrant) =>
        entrant.leftInStage !== null || (stage.attends(entrant, 1) && !isShort(entrant, stage)),
    )
    .sort(
      (first, second) =>
        (first.fields.initialRank ?? last) - (second.fields.initialRank ?? last) ||
        (rankingValue(first, stage) ?? last) - (rankingValue(second, stage) ?? last) ||
        first.lot - second.lot,
    );
  return renumbered(present, ({ fields }) => fields.initialRank);
}
