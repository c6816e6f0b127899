// Each system's table for a head count.

import { fold, message, refuse, upTo, within } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import type { Settings } from '../settings';
import { tableOf } from './layers';
import type { PoolSystemId, SystemId } from './names';
import { rankingOrder } from './numbering';
import { LARGEST_POOL, poolLines, poolOrder, poolRows } from './pool-orders';
import { feedOf, ownTable } from './table';
import type { Table, TableRow } from './table';
import { BRACKETS } from './tables';
import type { BracketId, Sizes } from './tables';

export const systemName = (system: string): Message => message(`field.system.options.${system}`);

function requireCount(system: SystemId, count: number, min: number, max: number): void {
  if (count < min || count > max)
    refuse('system.holds', { system: systemName(system), min, max, entrants: count });
}

const row = (feeds: string, ...places: (number | null)[]): TableRow => ({
  feeds: feeds.split(' '),
  places,
});

function bracket(system: BracketId, count: number): Table {
  const layers: Sizes = BRACKETS[system];
  const sizes = Object.keys(layers).map(Number);
  requireCount(system, count, 2, Math.max(...sizes));
  const lines = sizes.find((size) => size >= count)!;
  return { lines, pools: [], rows: tableOf(lines, layers[lines]) };
}

/** `later` numbers its own contests from 1. */
function pooled(
  count: number,
  pools: number,
  settings: Settings,
  later: readonly TableRow[],
): Table {
  const lines = poolLines(count, pools, settings.poolOrder);
  const first = poolRows(lines, settings.poolOrder);
  const renumbered = later.map((each) => ({
    ...each,
    feeds: each.feeds.map((feed) =>
      feed.replace(/(?<=^[WLT])\d+/, (number) => String(Number(number) + first.length)),
    ),
  }));
  return { lines: count, pools: lines, rows: [...first, ...renumbered] };
}

function afterDoublePool({ poolOrder: style, thirdContest, fifthContest }: Settings): TableRow[] {
  const loser = thirdContest ? null : 3;
  return [
    row('G1.1 G2.2', null, loser),
    row(style === 'german' ? 'G1.2 G2.1' : 'G2.1 G1.2', null, loser),
    ...(fifthContest ? [row('G1.3 G2.3', 5, 6)] : []),
    ...(thirdContest ? [row('L1 L2', 3, 4)] : []),
    row('W1 W2', 1, 2),
  ];
}

function finalPool({ carryOver }: Settings): TableRow[] {
  const members = ['G1.2', 'G1.1', 'G2.1', 'G2.2'];
  return poolOrder(4, 'judoshiai')
    .slice(carryOver ? 2 : 0)
    .map((pair) => ({ feeds: pair.map((at) => members[at]), pool: 'final' }));
}

const AFTER_QUAD_POOL = [
  ...['G1.1 G4.2', 'G2.1 G3.2', 'G3.1 G2.2', 'G4.1 G1.2'].map((feeds) => row(feeds, null, 5)),
  row('W1 W2', null, 3),
  row('W3 W4', null, 3),
  row('W5 W6', 1, 2),
];

const BRONZE_AND_GOLD = [row('G1.2 G2.2', 3, 4), row('G1.1 G2.1', 1, 2)];

/** The pools' winners stand as seeds, and each runner-up in the other half. */
function bracketAfter(pools: number, system: BracketId): TableRow[] {
  const { lines, rows } = bracket(system, 2 * pools);
  const order = rankingOrder(lines);
  const byRank = upTo(lines).sort((first, second) => order[first] - order[second]);
  const halfOf = (line: number): boolean => line < lines / 2;
  const free = byRank.slice(pools);
  const rules = new Map<number, string>();
  for (const pool of upTo(pools)) {
    const across = free.findIndex((line) => halfOf(line) !== halfOf(byRank[pool]));
    rules.set(byRank[pool], `G${pool + 1}.1`).set(free.splice(across, 1)[0], `G${pool + 1}.2`);
  }
  return rows.map((each) => ({
    ...each,
    feeds: each.feeds.map((text) => {
      const feed = feedOf(text);
      // A line beyond the sheet is a bye.
      return 'line' in feed ? (rules.get(feed.line) ?? 'P999') : text;
    }),
  }));
}

function manyPools(count: number, settings: Settings): Table {
  const pools = settings.poolCount ?? Math.max(2, Math.round(count / 4));
  requireCount('pools', count, 2 * pools, Math.min(128, LARGEST_POOL * pools));
  return pooled(count, pools, settings, bracketAfter(pools, settings.afterPools));
}

/** The IJF's systems for two to five. */
function lowNumbers(count: number, settings: Settings): Table {
  if (count === 3) return pooled(3, 1, settings, [row('G1.1 G1.2', 1, 2)]);
  if (count === 5) return pooled(5, 2, settings, BRONZE_AND_GOLD);
  const semiFinals = [row('P1 P2'), row('P3 P4'), row('L1 L2', 3, 4), row('W1 W2', 1, 2)];
  return { lines: count, pools: [], rows: count === 2 ? [row('P1 P2', 1, 2)] : semiFinals };
}

type Builder = readonly [min: number, max: number, (count: number, settings: Settings) => Table];

const POOLED: Record<PoolSystemId, Builder> = {
  pool: [1, LARGEST_POOL, (count, settings) => pooled(count, 1, settings, [])],
  'best-of-three': [
    2,
    2,
    (count, settings) =>
      pooled(count, 1, settings, [
        { feeds: ['P1', 'P2'], pool: 0 },
        { feeds: ['B1', 'B2'], pool: 0 },
      ]),
  ],
  'double-pool': [
    4,
    12,
    (count, settings) => pooled(count, 2, settings, afterDoublePool(settings)),
  ],
  'double-pool-2': [4, 12, (count, settings) => pooled(count, 2, settings, finalPool(settings))],
  'double-pool-3': [4, 12, (count, settings) => pooled(count, 2, settings, BRONZE_AND_GOLD)],
  'quad-pool': [8, 20, (count, settings) => pooled(count, 4, settings, AFTER_QUAD_POOL)],
  pools: [4, 128, manyPools],
  'ijf-low': [2, 5, lowNumbers],
};

export const isBracket = (system: string): system is BracketId => system in BRACKETS;

/** Refuses a head count that the system does not hold. `own` are the organiser's tables. */
export function tableFor(
  system: SystemId,
  count: number,
  settings: Settings,
  own: readonly { name: string; contests: string }[] = [],
): Table {
  if (isBracket(system)) return bracket(system, count);
  if (system !== 'own') {
    const [min, max, build] = POOLED[system];
    requireCount(system, count, min, max);
    return build(count, settings);
  }
  const tables = own
    .filter(({ name }) => fold(name) === fold(settings.ownTable))
    .map(({ name, contests }) => within(name, () => ownTable(contests)))
    .sort((first, second) => first.lines - second.lines);
  const largest = tables.at(-1) ?? refuse('system.noTable', { name: settings.ownTable });
  requireCount(system, count, 2, largest.lines);
  return tables.find(({ lines }) => lines >= count)!;
}
