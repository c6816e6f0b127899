// Some rounds of an event as an event of their own, as a congress is rated week by week.

import { Flag, Int, List, refuse } from 'agon/sdk';
import type { GoEntrant, GoStage } from '../fields';
import { MAX_ROUNDS } from '../settings';
import { EVERY_ROUND } from '../teams/line-ups';

export class ExcerptOptions {
  /** Empty for all. */
  @List(Int({ min: 1, max: MAX_ROUNDS }), { distinct: true }) keptRounds: number[] = [];
  @Flag() renumberRounds = true;
  @Flag() dropIdle = false;
}

export interface Excerpt {
  /** For each round of the copy, from the first, the round that it is; null for one left empty. */
  readonly sources: readonly (number | null)[];
  readonly rounds: number;
  readonly entrants: readonly GoEntrant[];
  readonly isWhole: boolean;
}

export function excerptOf(stage: GoStage, options: ExcerptOptions): Excerpt {
  const { rounds } = stage.settings;
  const kept = options.keptRounds.toSorted((a, b) => a - b);
  const beyond = kept.find((round) => round > rounds);
  if (beyond) refuse('round.beyond', { round: beyond, count: rounds });
  const isWhole = kept.length === 0;
  const inPlace = EVERY_ROUND.map((round) => (isWhole || kept.includes(round) ? round : null));
  const moves = !isWhole && options.renumberRounds;
  const sources = moves ? kept : inPlace;
  const entrants = stage.entrants.filter(
    ({ id }) =>
      !options.dropIdle || stage.matchesOf(id).some(({ round }) => sources.includes(round)),
  );
  return { sources, rounds: moves ? kept.length : rounds, entrants, isWhole };
}
