// Standings of a part of the field, and of clubs or teams.

import type { Criterion, StandingRow, Standings } from '../contract/ranking';
import type { Entrant } from '../contract/stage';
import { entryValuesOf } from '../entry-fields';
import { compareNames, fold } from '../names';
import { addExact, compareValues, isList } from './exact';
import type { Exact } from './exact';

/** The club, team or other group that a field puts an entrant in; empty for none. */
export function groupOf(entrant: Entrant, field: string): string {
  const value = entryValuesOf(entrant)[field];
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The rows of one group, placed among themselves. */
export function filterRows(
  rows: readonly StandingRow[],
  field: string,
  group: string,
): StandingRow[] {
  const kept = rows.filter((row) => fold(groupOf(row.entrant, field)) === fold(group));
  const firstAt = new Map<number | null, number>();
  return kept.map((row, index) => {
    if (!firstAt.has(row.place)) firstAt.set(row.place, index + 1);
    return { ...row, place: row.place === null ? null : firstAt.get(row.place)! };
  });
}

export interface GroupRow {
  readonly name: string;
  /** Null for a group with fewer members than must count. */
  readonly place: number | null;
  /** The members who count, best first. */
  readonly members: readonly StandingRow[];
  readonly sums: readonly Exact[];
}

export interface GroupStandings {
  readonly criteria: readonly Criterion[];
  readonly rows: readonly GroupRow[];
}

/** Adds up the criteria of each group's best members, or of all, and ranks by the sums. */
export function sumGroups(standings: Standings, field: string, best?: number): GroupStandings {
  const placed = standings.rows.filter((row) => row.place !== null);
  const criteria = standings.criteria.filter(
    (criterion) =>
      'value' in criterion &&
      criterion.summable !== false &&
      placed.every((row) => !isList(row.values[criterion.id])),
  );
  const groups = new Map<string, StandingRow[]>();
  for (const row of placed) {
    const key = fold(groupOf(row.entrant, field));
    if (key !== '') groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  const summed = [...groups.values()].map((all) => {
    const members = all.slice(0, best);
    const sums = criteria.map(({ id }) =>
      members.map((row) => row.values[id] as Exact).reduce(addExact, 0),
    );
    const short = members.length < (best ?? 0);
    return { name: groupOf(all[0].entrant, field), members, sums, short };
  });
  type Summed = (typeof summed)[number];
  const compare = (first: Summed, second: Summed): number =>
    criteria.reduce(
      (order, { lowerIsBetter }, at) =>
        order || compareValues(first.sums[at], second.sums[at]) * (lowerIsBetter ? 1 : -1),
      Number(first.short) - Number(second.short),
    );
  summed.sort((first, second) => compare(first, second) || compareNames(first.name, second.name));
  let place = 0;
  const rows = summed.map((group, index) => {
    if (index === 0 || compare(summed[index - 1], group) !== 0) place = index + 1;
    const { name, members, sums } = group;
    return { name, members, sums, place: group.short ? null : place };
  });
  return { criteria, rows };
}
