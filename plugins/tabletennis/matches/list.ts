// The matches that an event has decided. A bye is no match, and neither is one closed unscored.

import type { Competitor, Match, Pool, Result, Stage } from '../fields';
import { longGame } from './notation';
import { playersOf, resultOf } from './outcome';

export interface Played {
  readonly stage: Stage;
  readonly group: Pool;
  readonly match: Match;
  readonly players: readonly Competitor[];
  readonly result: Result;
}

export function playedIn({ stages }: Stage): Played[] {
  return stages.flatMap((stage) =>
    stage.groups.flatMap((group) =>
      group.matches.flatMap((match) => {
        const result = resultOf(stage, match);
        if (!result || result.ending === 'unscored') return [];
        return { stage, group, match, result, players: playersOf(stage, match) };
      }),
    ),
  );
}

/** `11-7 9-11 …`, or as much as is known. */
export const gamesText = ({ points, games }: Result): string =>
  (points ?? (games ? [games] : [])).map(longGame).join(' ');
