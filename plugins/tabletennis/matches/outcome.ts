// What became of a match, whether it was typed or follows from a withdrawal.

import type { Competitor, Match, Result, Stage } from '../fields';

/** Both players; none while a side is unknown or a bye. */
export function playersOf(stage: Stage, { sides }: Match): Competitor[] {
  const ids = sides.flatMap(({ entries }) => entries);
  return ids.length === 2 ? ids.map((id) => stage.entrant(id)) : [];
}

/** Whoever has withdrawn loses their open matches by walkover. Null for an open match and a bye. */
export function resultOf(stage: Stage, match: Match): Result | null {
  if (match.result || !match.skipped) return match.result;
  const gone = playersOf(stage, match).map((entrant) => stage.hasLeft(entrant, match.round));
  if (gone.length === 0) return null;
  return gone.every(Boolean)
    ? { ending: 'absent' }
    : { ending: 'walkover', winner: gone.indexOf(false) };
}
