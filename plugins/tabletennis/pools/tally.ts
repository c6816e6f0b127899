// A player's match points, games and points against some others of the pool.

import { sideOf } from 'agon/sdk';
import type { Competitor, Match, Result, Stage } from '../fields';
import { tallyOf } from '../matches/games';
import type { Pair } from '../matches/games';
import { playersOf, resultOf } from '../matches/outcome';

export interface Figures {
  readonly matches: number;
  readonly matchPoints: number;
  /** Won and lost. Null where a match lacks that detail. */
  readonly games: Pair | null;
  readonly points: Pair | null;
}

/** The decided matches of a player, against `among` or against anybody. */
export function countedMatches(
  stage: Stage,
  { id }: Competitor,
  among?: readonly Competitor[],
): { match: Match; result: Result }[] {
  const counts = (entrant: Competitor): boolean =>
    !(stage.settings.withdrawal === 'void' && stage.hasLeft(entrant, 1)) &&
    (among?.some((other) => other.id === entrant.id) ?? true);
  return stage.matchesOf(id).flatMap((match) => {
    const result = resultOf(stage, match);
    return result && playersOf(stage, match).every(counts) ? { match, result } : [];
  });
}

/** ITTF 3.7.5.1: 2 for a win, 1 for a loss in a played match, 0 in an unplayed or unfinished one. */
export function matchPointsOf(
  { settings }: Stage,
  { ending, winner }: Result,
  side: number,
): number {
  if (ending === 'unscored') return 0;
  if (winner === side) return settings.winPoints;
  return ending === 'played' ? settings.lossPoints : settings.unplayedPoints;
}

function addUp(stage: Stage, entrant: Competitor, among?: readonly Competitor[]): Figures {
  return countedMatches(stage, entrant, among).reduce<Figures>(
    (sum, { match, result }) => {
      const side = sideOf(match, entrant.id);
      const tally = tallyOf(result, stage.round(match.round).settings);
      const add = (before: Pair | null, own: Pair | null): Pair | null =>
        before && own && [before[0] + own[side], before[1] + own[1 - side]];
      return {
        matches: sum.matches + 1,
        matchPoints: sum.matchPoints + matchPointsOf(stage, result, side),
        games: add(sum.games, tally.games),
        points: add(sum.points, tally.points),
      };
    },
    { matches: 0, matchPoints: 0, games: [0, 0], points: [0, 0] },
  );
}

export function figuresOf(
  stage: Stage,
  entrant: Competitor,
  among?: readonly Competitor[],
): Figures {
  const key = `figures ${among?.map(({ id }) => id).join() ?? 'all'}`;
  return stage.memoOf(entrant.id, key, () => addUp(stage, entrant, among));
}
