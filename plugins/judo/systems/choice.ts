// Which system a category fights: the one chosen for it, else the first rule that fits.

import { ageGroupOf, ageOf } from '../categories/age-groups';
import type { Category } from '../fields';
import { ownTables, systemRules } from '../records';
import type { SystemRule } from '../records';
import type { Settings } from '../settings';
import type { SystemId } from './names';
import { drawOrder, rankingOrder } from './numbering';
import { tableFor } from './systems';
import type { Table } from './table';

const upTo = (most: number | undefined, system: SystemId, maxAge?: number): SystemRule => ({
  fewest: 1,
  most,
  system,
  maxAge,
});
const ANY = undefined;
const SMALL = upTo(5, 'pool');

const PLANS: Record<Settings['systemPlan'], readonly SystemRule[]> = {
  standard: [upTo(2, 'best-of-three'), SMALL],
  ijf: [upTo(5, 'ijf-low')],
  germany: [
    SMALL,
    upTo(8, 'double-pool'),
    upTo(32, 'djb-doppel-ko'),
    upTo(64, 'ger-double-elimination'),
  ],
  finland: [SMALL, upTo(7, 'double-pool'), upTo(ANY, 'double-repechage')],
  sweden: [SMALL, upTo(7, 'double-pool'), upTo(64, 'swe-direct-repechage')],
  estonia: [SMALL, upTo(64, 'est-double-elimination', 10), upTo(ANY, 'double-repechage')],
  spain: [
    SMALL,
    upTo(10, 'double-pool'),
    upTo(16, 'esp-double-lost', 10),
    upTo(ANY, 'double-repechage'),
  ],
};

/** The oldest judoka's age, or the age group's limit where a birth year is missing. */
function ageIn(category: Category): number {
  const limit = ageGroupOf(category)?.maxAge ?? Infinity;
  return Math.max(...category.entrants.map((judoka) => ageOf(category, judoka) ?? limit));
}

export function systemFor(category: Category, count: number): SystemId {
  const { system, systemPlan } = category.settings;
  if (count <= 1) return 'pool';
  if (system !== 'automatic') return system;
  const rules = [
    ...category.records(systemRules).map(({ fields }) => fields),
    ...PLANS[systemPlan],
  ];
  const fits = ({ fewest, most = Infinity, maxAge }: SystemRule): boolean =>
    count >= fewest && count <= most && (!maxAge || ageIn(category) <= maxAge);
  return rules.find(fits)?.system ?? 'quarter-final-repechage';
}

export function tableIn(
  category: Category,
  system: SystemId,
  count: number,
  settings = category.settings,
): Table {
  const own = category.records(ownTables).map(({ fields }) => fields);
  return tableFor(system, count, settings, own);
}

/** British and Finnish brackets are numbered by rank. */
export function drawNumbers(
  { settings }: Category,
  system: string,
  { lines, pools }: Pick<Table, 'lines' | 'pools'>,
): number[] {
  if (pools.length > 0) return Array.from({ length: lines }, (_, line) => line + 1);
  const isByRank = system === 'gbr-knockout' || settings.systemPlan === 'finland';
  return (isByRank ? rankingOrder : drawOrder)(lines);
}
