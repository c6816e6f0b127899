// An event's ranking: its brackets' rankings end to end, then the rest by their place in the pools.

import { placeReached } from 'agon/sdk';
import type { OwnCriterion, Ranking } from 'agon/sdk';
import { victorCriterion } from './brackets/ranking';
import type { Competitor, Stage, TableTennis } from './fields';
import { scoring } from './matches/scoring';
import { intake } from './pools/exits';
import { poolOf, rowsOf } from './pools/ranking';
import { BRACKET, POOLS } from './settings';

/** Stands for "none" where lower is better. */
const LAST = 9999;

/** The brackets in the order of their places: one that another feeds comes before its feeder. */
function bracketsOf({ stages }: Stage): Stage[] {
  const depth = ({ previous }: Stage): number => (previous ? 1 + depth(previous) : 0);
  return stages.filter(({ format }) => format === BRACKET).sort((a, b) => depth(b) - depth(a));
}

/** The bracket that somebody plays in, or is due in once the pools are over. */
export function bracketFor(stage: Stage, { id }: Competitor): Stage | undefined {
  const found = stage.memo('brackets by entry', () => {
    const brackets = bracketsOf(stage).toReversed();
    const due = brackets.filter(({ field, previous }) => !field && previous?.isComplete);
    return new Map([
      ...due.flatMap((bracket) => intake(bracket).map((one) => [one.id, bracket] as const)),
      ...brackets.flatMap((bracket) =>
        (bracket.field ?? []).map((one) => [one.id, bracket] as const),
      ),
    ]);
  });
  return found.get(id);
}

function poolPlace({ stages }: Stage, entrant: Competitor): number {
  const pools = stages.findLast((stage) => stage.format === POOLS && poolOf(stage, entrant));
  const rows = pools ? rowsOf(pools, poolOf(pools, entrant)!) : [];
  return rows.find((row) => row.entrant.id === entrant.id)?.place ?? LAST;
}

function placing(id: string, value: (entrant: Competitor) => number): OwnCriterion<TableTennis> {
  const display = (figure: unknown): string => (figure === LAST ? '' : String(figure));
  return { id, lowerIsBetter: true, summable: false, value, display };
}

export const overallRanking: Ranking<TableTennis> = {
  id: 'overall',
  overall: true,
  criteria({ stage }) {
    const brackets = bracketsOf(stage);
    const own = (entrant: Competitor): Stage | undefined => bracketFor(stage, entrant);
    const inBrackets = [
      placing('bracket', (entrant) => brackets.indexOf(own(entrant)!) + 1 || LAST),
      placing('reached', (entrant) => {
        const bracket = own(entrant);
        return bracket?.field ? placeReached(bracket, entrant.id, scoring) : LAST;
      }),
      ...(stage.settings.knockoutPlaces === 'distinct' ? [victorCriterion(own)] : []),
    ];
    const inPools = placing('poolPlace', (entrant) =>
      own(entrant)?.field ? LAST : poolPlace(stage, entrant),
    );
    return [
      ...(brackets.length > 0 ? inBrackets : []),
      ...(stage.stages.some(({ format }) => format === POOLS) ? [inPools] : []),
    ];
  },
};
