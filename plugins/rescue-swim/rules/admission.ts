// Admission (Zulassung) within one age group and sex.

import { groupBy } from 'agon/sdk';
import type { Admission } from '../fields';

export interface Applicant {
  readonly region: string;
  readonly admission: Admission;
  readonly isGuest: boolean;
  /** Higher is better. */
  readonly merit: number;
}

export interface Quota {
  /** 0 admits everyone. */
  readonly quota: number;
  readonly direct: number;
  readonly reserves: number;
}

/** The seeded and the barred stay so. `ties` are the pairs that a cut has parted at equal merit. */
export function admit<Item extends Applicant>(
  applicants: readonly Item[],
  { quota, direct, reserves }: Quota,
): { admitted: Map<Item, Admission>; ties: [Item, Item][] } {
  const admitted = new Map<Item, Admission>();
  const ties: [Item, Item][] = [];
  const take = (list: readonly Item[], count: number, admission: Admission): void => {
    for (const item of list.slice(0, count)) admitted.set(item, admission);
    if (count > 0 && count < list.length && list[count - 1].merit === list[count].merit)
      ties.push([list[count - 1], list[count]]);
  };
  const seeded = applicants.filter(({ admission }) => admission === 'seeded');
  const ranked = applicants
    .filter(({ admission, isGuest }) => admission !== 'seeded' && !isGuest)
    .sort((a, b) => b.merit - a.merit);
  // A barred entry uses up its region's place.
  for (const [region, own] of groupBy(ranked, (item) => item.region))
    if (region) take(own, direct, 'direct');
  const isOpen = (item: Item): boolean => item.admission !== 'barred';
  const rest = (): Item[] => ranked.filter((item) => isOpen(item) && !admitted.has(item));
  const taken = seeded.length + [...admitted.keys()].filter(isOpen).length;
  take(rest(), quota === 0 ? Infinity : Math.max(0, quota - taken), 'qualified');
  take(rest(), reserves, 'reserve');
  const outcomeOf = (item: Item): Admission =>
    seeded.includes(item) || !isOpen(item) ? item.admission : (admitted.get(item) ?? 'out');
  return { admitted: new Map(applicants.map((item) => [item, outcomeOf(item)])), ties };
}
