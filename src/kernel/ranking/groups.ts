// Standings of a part of the field, and of clubs or teams.

import type { Criterion, StandingRow, Standings } from '../contract/ranking';
import type { Entrant } from '../contract/stage';
import { groupBy } from '../group-by';
import type { Values } from '../model';
import { compareNames, fold } from '../names';
import { addExact, compareValues, isList } from './exact';
import type { Exact } from './exact';

/** The club, team or other group that a field puts an entrant in; empty for none. */
export function groupOf(entrant: Entrant, field: string): string {
  const own = entrant.fields as Values;
  const personal = entrant.player.fields as Values;
  const value =
    field === 'club' || field === 'team' ? entrant[field] : (own[field] ?? personal[field]);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The rows of one group, placed among themselves in each category. */
export function filterRows(
  rows: readonly StandingRow[],
  field: string,
  group: string,
): StandingRow[] {
  const kept = rows.filter((row) => fold(groupOf(row.entrant, field)) === fold(group));
  return [...groupBy(kept, ({ within }) => within).values()].flatMap((part) => {
    const firstAt = new Map<number | null, number>();
    return part.map((row, index) => {
      if (!firstAt.has(row.place)) firstAt.set(row.place, index + 1);
      return { ...row, place: row.place === null ? null : firstAt.get(row.place)! };
    });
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

/** The criteria whose values mean something when they are added up. */
export function summableCriteria({ criteria, rows }: Standings): Criterion[] {
  return criteria.filter(
    (criterion) =>
      'value' in criterion &&
      criterion.summable !== false &&
      rows.every((row) => !isList(row.values[criterion.id])),
  );
}

type Directions = readonly Pick<Criterion, 'lowerIsBetter'>[];

/** Negative where the first is better. */
export function compareSums(
  criteria: Directions,
  first: readonly Exact[],
  second: readonly Exact[],
): number {
  return criteria.reduce(
    (order, { lowerIsBetter }, at) =>
      order || compareValues(first[at], second[at]) * (lowerIsBetter ? 1 : -1),
    0,
  );
}

interface Total {
  readonly name: string;
  readonly sums: readonly Exact[];
  /** Lacks results that must count: listed last, without a place. */
  readonly short: boolean;
}

/** Sorts totals, such as those of clubs, and gives each its place; equal ones share it. */
export function placeBy<Row extends Total>(
  criteria: Directions,
  totals: readonly Row[],
): (Row & { place: number | null })[] {
  const compare = (first: Row, second: Row): number =>
    Number(first.short) - Number(second.short) || compareSums(criteria, first.sums, second.sums);
  const sorted = totals.toSorted((a, b) => compare(a, b) || compareNames(a.name, b.name));
  let place = 0;
  return sorted.map((row, index) => {
    if (index === 0 || compare(sorted[index - 1], row) !== 0) place = index + 1;
    return { ...row, place: row.short ? null : place };
  });
}

/** Adds up the criteria of each group's best members, or of all, and ranks by the sums. */
export function sumGroups(standings: Standings, field: string, best?: number): GroupStandings {
  const criteria = summableCriteria(standings);
  const groups = groupBy(
    standings.rows.filter(({ place }) => place !== null),
    ({ entrant }) => fold(groupOf(entrant, field)),
  );
  groups.delete('');
  const totals = [...groups.values()].map((all) => {
    const members = all.slice(0, best);
    const sums = criteria.map(({ id }) =>
      members.map((row) => row.values[id] as Exact).reduce(addExact, 0),
    );
    return {
      name: groupOf(all[0].entrant, field),
      members,
      sums,
      short: members.length < (best ?? 0),
    };
  });
  return { criteria, rows: placeBy(criteria, totals) };
}
