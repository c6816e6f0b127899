// What a drawn category says of its own draw.

import { fold, isOpen } from 'agon/sdk';
import { contestsOf, judokaIn } from '../contest/contests';
import type { Category, Judoka } from '../fields';
import type { SystemId } from './names';
import { poolLines } from './pool-orders';

export function systemOf(category: Category): SystemId {
  return (contestsOf(category)[0]?.fields.system ?? 'pool') as SystemId;
}

/** Each pool's lines; none for a bracket. */
export function poolLinesOf(category: Category): number[][] {
  const pools = category.groups.filter(({ entries }) => entries.length > 0);
  const count = category.field?.length ?? 0;
  return pools.length > 0 ? poolLines(count, pools.length, category.settings.poolOrder) : [];
}

/** Who stands on each line, from the top; null for a bye. */
export function linesOf(category: Category): (Judoka | null)[] {
  const pools = poolLinesOf(category);
  if (pools.length > 0) {
    const lines: Judoka[] = [];
    for (const [pool, own] of pools.entries())
      own.forEach((line, at) => (lines[line] = category.groups[pool].entrants[at]));
    return lines;
  }
  return contestsOf(category).flatMap((contest) =>
    contest.sides.flatMap(({ source, rule }, side) =>
      source || rule ? [] : [judokaIn(category, contest, side) ?? null],
    ),
  );
}

export const hasBegun = (category: Category): boolean =>
  contestsOf(category).some(({ result, partial }) => result || partial);

export const contestsLeft = (category: Category): number =>
  category.memo('left', () => contestsOf(category).filter(isOpen).length);

/** Club mates who meet in their first contest of a bracket, or share one of several pools. */
export function clashesIn(category: Category): Judoka[][] {
  if (poolLinesOf(category).length === 1) return [];
  return contestsOf(category)
    .filter(({ sides }) => sides.every(({ source, rule, empty }) => !source && !rule && !empty))
    .map((contest) => contest.sides.map(({ entries }) => category.entrant(entries[0])))
    .filter(([white, blue]) => white.club && fold(white.club) === fold(blue.club));
}
