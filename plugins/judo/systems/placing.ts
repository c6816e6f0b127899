// The draw: who stands on which line. Seeds and places given by hand come first, then the byes, and
// then countries and clubs are spread as evenly as those allow.

import { fold, groupBy, upTo } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Judoka } from '../fields';
import type { Settings } from '../settings';
import { drawOrder, rankingOrder } from './numbering';
import { feedOf } from './table';
import type { Table } from './table';

const SEEDED_PLACES = 8;
const KINSHIP = { country: 1000, club: 10, clubLeaders: 3 };
const ATTEMPTS = 4;

type Seats = Map<number, Judoka>;

function linesIn({ feeds }: Table['rows'][number]): number[] {
  return feeds.map(feedOf).flatMap((feed) => ('line' in feed ? feed.line : []));
}

/** The lines that the seeds want, best first. */
function seedLines({ lines, pools, rows }: Table, settings: Settings): number[][] {
  if (pools.length === 1)
    return rows
      .filter(({ pool }) => pool === 0)
      .slice(-1)
      .flatMap(linesIn)
      .map((line) => [line]);
  if (pools.length > 1) {
    // In a quad pool the winners of A and B meet before the final, and so do those of C and D.
    const isQuad = rows.some(({ feeds }) => feeds.join() === 'G2.1,G3.2') && pools.length === 4;
    const order = isQuad ? [0, 2, 3, 1] : upTo(pools.length);
    const snake = [...order, ...order.toReversed()];
    return upTo(SEEDED_PLACES).map((seed) => [...pools[snake[seed % snake.length]]]);
  }
  const blocks = Math.min(SEEDED_PLACES, lines);
  const order = (settings.seedPlaces === 'fixed' ? drawOrder : rankingOrder)(blocks);
  return upTo(blocks).map((seed) => [(order.indexOf(seed + 1) * lines) / blocks]);
}

/** Takes lines away one by one, each where it keeps neighbouring blocks within one of each other. */
function linesInUse(
  size: number,
  count: number,
  fixed: Seats,
  seedOf: Map<number, number>,
): number[] {
  const numbers = drawOrder(size);
  const used = new Set(upTo(size));
  const levels = upTo(Math.log2(size));
  const filled = levels.map((level) => upTo(size >> level).map(() => 2 ** level));
  const imbalance = (line: number): number =>
    levels.reduce((sum, level) => {
      const block = line >> level;
      return sum + (filled[level][block ^ 1] > filled[level][block] ? 2 ** level : 0);
    }, 0);
  const wish = (line: number): number => seedOf.get(line ^ 1) ?? SEEDED_PLACES;
  while (used.size > count) {
    const [{ line }] = [...used]
      .filter((each) => !fixed.has(each))
      .map((each) => ({ line: each, cost: imbalance(each) }))
      .sort(
        (a, b) =>
          a.cost - b.cost || wish(a.line) - wish(b.line) || numbers[b.line] - numbers[a.line],
      );
    used.delete(line);
    for (const level of levels) filled[level][line >> level]--;
  }
  return [...used].sort((first, second) => numbers[first] - numbers[second]);
}

/** How bad it is for two lines to hold mates: in a bracket the sooner they meet, in a pool the later. */
function closenessOf({ lines, pools, rows }: Table): number[][] {
  const closeness = upTo(lines).map((a) =>
    upTo(lines).map((b) =>
      pools.length > 0 || a === b ? 0 : (lines >> (32 - Math.clz32(a ^ b))) * 2 - 2,
    ),
  );
  for (const [at, row] of pools.length > 0 ? rows.entries() : []) {
    const [a, b] = linesIn(row);
    const apart = pools.length > 1 ? 100 * rows.length : 0;
    const isLast = pools.length === 1 && !rows.slice(at + 1).some(({ pool }) => pool === 0);
    if (b !== undefined && typeof row.pool === 'number')
      closeness[a][b] = closeness[b][a] = apart + at + (isLast ? 10 * rows.length : 0);
  }
  return closeness;
}

function kinshipOf(judoka: readonly Judoka[]): number[][] {
  const keys = judoka.map(({ club, player, fields }) => ({
    club: fold(club),
    country: fold(player.fields.country),
    leads: (fields.clubRank ?? Infinity) <= 2,
  }));
  return keys.map((a) =>
    keys.map((b) => {
      const mates = a.club && a.club === b.club;
      return (
        (a.country && a.country === b.country ? KINSHIP.country : 0) +
        (mates ? KINSHIP.club : 0) +
        (mates && a.leads && b.leads ? KINSHIP.clubLeaders : 0)
      );
    }),
  );
}

/** By country, then club, then the club's own ranks, and otherwise at random. */
function listed(judoka: readonly Judoka[], random: Random): Judoka[] {
  const gathered = (list: readonly Judoka[], key: (each: Judoka) => string): Judoka[][] =>
    random.shuffle([...groupBy(list, (each) => fold(key(each))).values()]);
  return gathered(random.shuffle(judoka), ({ player }) => player.fields.country)
    .flatMap((country) => gathered(country, ({ club }) => club))
    .flatMap((club) => club.sort((a, b) => (a.fields.clubRank ?? 99) - (b.fields.clubRank ?? 99)));
}

/** Swaps the lines of the first `free` people for as long as that helps, and returns the cost. */
function improve(
  lineOf: number[],
  free: number,
  kinship: number[][],
  closeness: number[][],
): number {
  for (let hasImproved = true; hasImproved;) {
    hasImproved = false;
    for (let a = 0; a < free; a++) {
      for (let b = 0; b < a; b++) {
        const [nearA, nearB] = [closeness[lineOf[a]], closeness[lineOf[b]]];
        let change = 0;
        for (let other = 0; other < lineOf.length; other++) {
          if (other === a || other === b) continue;
          const line = lineOf[other];
          change += (kinship[a][other] - kinship[b][other]) * (nearB[line] - nearA[line]);
        }
        if (change >= 0) continue;
        [lineOf[a], lineOf[b]] = [lineOf[b], lineOf[a]];
        hasImproved = true;
      }
    }
  }
  return lineOf.reduce(
    (sum, line, a) =>
      lineOf.reduce((own, other, b) => own + kinship[a][b] * closeness[line][other], sum),
    0,
  );
}

/** `given` holds those who were put on a line by hand. */
export function placeOnLines(
  table: Table,
  judoka: readonly Judoka[],
  given: ReadonlyMap<number, Judoka>,
  settings: Settings,
  random: Random,
): (Judoka | null)[] {
  const fixed: Seats = new Map(given);
  const seedOf = new Map<number, number>();
  const seeds = random
    .shuffle(judoka.filter(({ fields }) => fields.seeding))
    .sort((first, second) => first.fields.seeding! - second.fields.seeding!);
  for (const [seed, wanted] of seedLines(table, settings).slice(0, seeds.length).entries()) {
    const own = [...given].find(([, each]) => each === seeds[seed]);
    const line = own?.[0] ?? wanted.find((each) => !fixed.has(each));
    if (line === undefined) continue;
    fixed.set(line, seeds[seed]);
    if (settings.byesToSeeds) seedOf.set(line, seed);
  }
  const inUse =
    table.pools.length > 0
      ? random.shuffle(upTo(table.lines))
      : linesInUse(table.lines, judoka.length, fixed, seedOf);
  const placed = new Set(fixed.values());
  const others = judoka.filter((each) => !placed.has(each));
  const closeness = closenessOf(table);
  const attempts = upTo(ATTEMPTS).map(() => {
    const people = [...listed(others, random), ...fixed.values()];
    const lineOf = [...inUse.filter((line) => !fixed.has(line)), ...fixed.keys()];
    return { people, lineOf, cost: improve(lineOf, others.length, kinshipOf(people), closeness) };
  });
  const [{ people, lineOf }] = attempts.sort((first, second) => first.cost - second.cost);
  return upTo(table.lines).map((line) => people[lineOf.indexOf(line)] ?? null);
}
