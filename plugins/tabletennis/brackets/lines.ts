// Who stands on which line of a bracket (FFTT I.304 and I.305, ITTF 3.6).

import { bracketSize, groupBy, seedLines } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Settings } from '../settings';
import { assignLines } from './assignment';
import type { Clash, Tier } from './assignment';

/** A player as the draw sees them. They come best first: after pools, by row and then by pool. */
export interface Seed {
  /** The pool and the place in it, from 0. */
  readonly from?: { readonly pool: number; readonly row: number };
  readonly clubs: readonly string[];
  readonly federation: string;
}

/** The draw numbers of the winners, then of the seconds, by pool, as TTTM places them. */
const USUAL_TABLES = ['1 2 3 4 / 6 5 8 7', '1 2 3 4 5 6 7 8 / 10 9 12 11 14 13 16 15'] as const;

/** Each outweighs any number of the next that a swap can touch. */
const COST = { second: 1e6, third: 5e4, fourth: 2e3, club: 40, late: 1 };

/** Each seed's number by a table, if that has exactly their rows and fits their bracket. */
export function numbersByTable(seeds: readonly Seed[], table: string): number[] | null {
  const rows = table.split('/').map((row) => row.match(/\d+/g)?.map(Number) ?? []);
  const top = seeds[0].from?.row ?? 0;
  const numbers = seeds.map(({ from }) => (from && rows[from.row - top]?.[from.pool]) ?? 0);
  const size = bracketSize(seeds.length);
  const fits = numbers.every((number) => number >= 1 && number <= size);
  return fits && new Set(numbers).size === seeds.length ? numbers : null;
}

/** The last round in which clubmates should not meet (FFTT I.304.1). */
export const clubRounds = (players: number): number => (players < bracketSize(players) ? 2 : 1);

function tiersOf(seeds: readonly Seed[], random: Random | null): Tier[] {
  const top = seeds[0].from?.row;
  const keyOf = (at: number): string => {
    const row = seeds[at].from?.row;
    if (row !== top) return `row ${row}`;
    // Lots are drawn among 3-4, 5-8, 9-16 and so on.
    return random && at >= 2 ? `tier ${Math.floor(Math.log2(at))}` : `number ${at}`;
  };
  return [...groupBy([...seeds.keys()], keyOf).values()].map((players) => ({
    players: random?.shuffle(players) ?? players,
    numbers: players.map((at) => at + 1),
  }));
}

/** For two of one pool, by their places in this bracket from 0, who can meet `early` rounds before the final. */
function poolClash(upper: number, lower: number, early: number): number {
  if (lower === 1) return early > 0 ? COST.second : 0;
  // A third belongs in the second's half, failing that in the winner's, and in a quarter alone.
  if (lower === 2) return early > 1 ? 3 * COST.third : upper === 0 && early === 1 ? COST.third : 0;
  if (early < 2) return 0;
  return (lower === 3 ? COST.fourth : 0) + COST.late * 4 * early ** 2;
}

function clashOf(seeds: readonly Seed[], rule: Settings['lines']): Clash {
  const rounds = Math.log2(bracketSize(seeds.length));
  const rankAmong = (isAlike: (a: Seed, b: Seed) => boolean): number[] =>
    seeds.map((seed, at) => seeds.slice(0, at).filter((other) => isAlike(seed, other)).length);
  const inPool = rankAmong((a, b) => a.from?.pool === b.from?.pool);
  const inFederation = rankAmong((a, b) => a.federation === b.federation);
  return (a, b, round) => {
    const [first, second] = [seeds[a], seeds[b]];
    let cost = 0;
    if (first.from && first.from.pool === second.from?.pool) {
      const places = [inPool[a], inPool[b]];
      cost += poolClash(Math.min(...places), Math.max(...places), rounds - round);
    }
    if (round <= clubRounds(seeds.length) && first.clubs.some((c) => second.clubs.includes(c)))
      cost += COST.club * (round === 1 ? 3 : 1);
    if (rule === 'international' && first.federation && first.federation === second.federation) {
      // ITTF 3.6.3: the best two in different halves, the next two in the other quarters.
      const lower = Math.max(inFederation[a], inFederation[b]);
      if (lower === 1 && round < rounds) cost += 12 * COST.club;
      else if (lower < 4 && round < rounds - 1) cost += 6 * COST.club;
    }
    return cost;
  };
}

const areRelated = (a: Seed, b: Seed): boolean =>
  a !== b &&
  ((a.from !== undefined && a.from.pool === b.from?.pool) ||
    (a.federation !== '' && a.federation === b.federation) ||
    a.clubs.some((club) => b.clubs.includes(club)));

/** The index of the seed on each line from the top, or null for a bye. */
export function placeSeeds(
  seeds: readonly Seed[],
  { lines: rule, lineTable }: Pick<Settings, 'lines' | 'lineTable'>,
  random: Random,
): (number | null)[] {
  const size = bracketSize(seeds.length);
  const usual = USUAL_TABLES.filter(
    (table) => rule === 'fixed' && table.match(/\d+/g)!.length === seeds.length,
  );
  const numbers = [lineTable, ...usual].map((table) => numbersByTable(seeds, table)).find(Boolean);
  const order = seedLines(size);
  const lines =
    numbers?.map((number) => order.indexOf(number)) ??
    assignLines(
      size,
      tiersOf(seeds, rule === 'fixed' ? null : random),
      seeds.map((seed) => [...seeds.keys()].filter((at) => areRelated(seed, seeds[at]))),
      clashOf(seeds, rule),
    );
  return order.map((_, line) => (lines.includes(line) ? lines.indexOf(line) : null));
}
