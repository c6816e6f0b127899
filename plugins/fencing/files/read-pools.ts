// A `TourDePoules`. Its pools are taken as they stand, since every program deals them its own way.

import { compareValues, elementsAt, planPools, refuse } from 'agon/sdk';
import type { ImportedResult, Value, XmlElement } from 'agon/sdk';
import type { Fencing } from '../fields';
import { boutOrder } from '../pools/bout-order';
import type { Pair } from '../pools/bout-order';
import { boutTally, keysOf, sumTallies } from '../ranking/tally';
import type { Tally } from '../ranking/tally';
import { roundRanking } from '../ranking/round';
import { LARGEST_POOL, POOLS, Settings } from '../settings';
import { boutOf, hasLeft, hitsOf, initialRanks, mentionsIn, placementOf } from './phase';
import type { Directory, Mention, ReadPhase } from './phase';
import { attribute, filled, numberAt, SEPARATION_CODES } from './vocabulary';

export type Tallies = ReadonlyMap<number, Tally>;

interface ReadPool {
  readonly members: readonly number[];
  readonly order: readonly Pair[];
  /** Each with its two fencers as the order calls them. */
  readonly bouts: readonly (readonly Mention[])[];
}

/** The file's order of bouts, unless it is incomplete or merely runs along the grid. */
function readPool(pool: XmlElement, directory: Directory): ReadPool {
  const position = ({ element }: Mention): number => numberAt(element, 'NoDansLaPoule') ?? 0;
  const members = mentionsIn(pool, directory)
    .sort((a, b) => position(a) - position(b))
    .map(({ who }) => who);
  const size = members.length;
  if (size < 2 || size > LARGEST_POOL) refuse('file.poolSize', { size, line: pool.line ?? 1 });
  const bouts = elementsAt(pool, 'Match')
    .map((bout) => mentionsIn(bout, directory))
    .filter((pair) => pair.length === 2);
  const stored = bouts.map(([a, b]): Pair => [members.indexOf(a.who), members.indexOf(b.who)]);
  const distinct = new Set(stored.map((pair) => pair.toSorted().join()));
  if (stored.flat().includes(-1) || distinct.size < stored.length)
    refuse('file.poolBouts', { line: pool.line ?? 1 });
  const isWhole = stored.length === (size * (size - 1)) / 2;
  const runsAlongGrid = stored.slice(0, 2).every((pair) => pair.includes(0));
  const order = isWhole && !runsAlongGrid ? stored : boutOrder(members.map(() => ''));
  const isCalledSo = ([a, b]: Pair): boolean =>
    order.some((pair) => pair[0] === a && pair[1] === b);
  return {
    members,
    order,
    bouts: bouts.map((pair, at) => (isCalledSo(stored[at]) ? pair : pair.toReversed())),
  };
}

function talliesOf(field: readonly number[], results: readonly ImportedResult<Fencing>[]): Tallies {
  const bouts = new Map(field.map((who): [number, Tally[]] => [who, []]));
  for (const { sides, result } of results)
    if (result) sides.forEach(([who], side) => bouts.get(who)?.push(boutTally(result, side)));
  return new Map([...bouts].map(([who, own]) => [who, sumTallies(own)]));
}

function addTallies(tallies: Tallies, earlier: readonly Tallies[]): Tallies {
  return new Map(
    [...tallies].map(([who, own]) => [
      who,
      sumTallies([own, ...earlier.flatMap((round) => round.get(who) ?? [])]),
    ]),
  );
}

/** The file's own ranking of the round, which tells what its settings leave unsaid. */
class PublishedRanking {
  private readonly rows: readonly Mention[];

  constructor(listed: readonly Mention[]) {
    const rank = ({ element }: Mention): number => numberAt(element, 'RangFinal') ?? 0;
    const isCut = ({ status }: Mention): number => Number(status === 'N');
    this.rows = listed
      .filter((row) => rank(row) > 0)
      .sort((a, b) => rank(a) - rank(b) || isCut(a) - isCut(b));
  }

  private keys(tallies: Tallies): Value[] {
    return this.rows.map(({ who }) => keysOf(tallies.get(who) ?? sumTallies([])));
  }

  follows(tallies: Tallies): boolean {
    return this.keys(tallies).every(
      (key, at, all) => at === 0 || compareValues(all[at - 1], key) >= 0,
    );
  }

  /** Those who are level at the cut, where only some of them went on. */
  barrage(tallies: Tallies): number[] {
    const keys = this.keys(tallies);
    const last = this.rows.findLastIndex(({ status }) => status === 'Q');
    const tied = this.rows.filter(
      (_, at) => last >= 0 && compareValues(keys[at], keys[last]) === 0,
    );
    return tied.some(({ status }) => status === 'N') ? tied.map(({ who }) => who) : [];
  }
}

/** BellePoule, known by its `ScoreMax`, never qualifies by pool, but may write a pool's size there. */
function cutIn(phase: XmlElement, finishers: number): Partial<Settings> {
  const count = numberAt(phase, 'NbQualifies') || numberAt(phase, 'NbQualifiesParIndice');
  const perPool = !numberAt(phase, 'ScoreMax') && numberAt(phase, 'NbQualifiesParPoule');
  return filled({
    qualifiedPercent: (!count && numberAt(phase, 'RatioQualifies')) || 100,
    qualifiedCount: count && (perPool || finishers === 0 || count < finishers) ? count : undefined,
    qualifiedPerPool: perPool || undefined,
  });
}

/** BellePoule's `Barrage` lists those who reached it, and marks the ones that it dropped. */
function cutByBarrage(barrage: readonly Mention[]): Partial<Settings> {
  const kept = barrage.filter(({ status }) => status !== 'N').length;
  return {
    tieAtCut: 'barrage',
    ...(kept > 0 && kept < barrage.length && { qualifiedCount: kept }),
  };
}

function dealingIn(phase: XmlElement): Partial<Settings> {
  const codes = attribute(phase, 'Decalage').toLowerCase();
  const separation = SEPARATION_CODES.filter(([, code]) => codes.includes(code))
    .sort((a, b) => codes.indexOf(a[1]) - codes.indexOf(b[1]))
    .map(([id]) => id);
  return filled({
    poolCount: numberAt(phase, 'NbDePoules') || undefined,
    byLevel: attribute(phase, 'RepartitionEquilibre') === '0',
    separation: separation.length > 0 ? separation : undefined,
  });
}

/**
 * `earlier` holds the figures of the rounds before, in case this one's ranking adds them up.
 * `sequel` is what stands between this round and the next phase.
 */
export function readPools(
  phase: XmlElement,
  directory: Directory,
  earlier: readonly Tallies[],
  sequel: readonly XmlElement[],
): ReadPhase & { readonly tallies: Tallies } {
  const elements = elementsAt(phase, 'Poule');
  const pools = elements.map((pool) => readPool(pool, directory));
  const hits = hitsOf(phase, elementsAt(phase, 'Poule/Match'));
  const ranks = initialRanks(phase, directory);
  const field = pools
    .flatMap(({ members }) => members)
    .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  if (new Set(field).size < field.length) refuse('file.drawnTwice', { line: phase.line ?? 1 });
  const listed = mentionsIn(phase, directory).filter(({ who }) => field.includes(who));
  const bouts = pools.flatMap((pool) => pool.bouts);
  const leavers = [...listed, ...bouts.flat()].filter(hasLeft);
  const stays = (who: number): boolean => !leavers.some((leaver) => leaver.who === who);
  const results = bouts.map((pair) => boutOf(pair, hits ?? new Settings().poolHits, false));
  const tallies = talliesOf(
    field,
    results.filter(({ sides }) => sides.flat().every(stays)),
  );
  const barrage = sequel.find(({ name }) => name === 'Barrage');
  const inBarrage = barrage ? mentionsIn(barrage, directory) : [];
  const dropped = inBarrage.filter(({ status }) => status === 'N').map(({ who }) => who);
  const published = new PublishedRanking(
    listed
      .filter(({ who }) => stays(who))
      .map((row) => (dropped.includes(row.who) ? { ...row, status: 'N' } : row)),
  );
  const summed = addTallies(tallies, earlier);
  const combined = !published.follows(tallies) && published.follows(summed);
  const order = published.barrage(combined ? summed : tallies);
  const plan = planPools<Fencing>(
    pools.map(({ members }) => members),
    (at) => pools[at].order,
  );
  const placements = elements.map((pool) => placementOf(pool, directory));
  return {
    hits,
    tallies,
    leavers: leavers.map(({ who, status }) => ({ who, status, round: 1 })),
    nextRound: () => 2,
    stage: {
      format: POOLS,
      settings: {
        ...dealingIn(phase),
        ...cutIn(phase, field.filter(stays).length),
        ...(barrage && cutByBarrage(inBarrage)),
        splitFollows: sequel.some(({ name }) => name === 'PointDeScission'),
        ...filled({ poolHits: hits }),
        combined,
        exempt: 0,
      },
      ...(pools.length > 0 && { drawn: { ...plan, field, results, placements } }),
      decisions: order.length > 0 ? [{ ranking: roundRanking.id, order }] : [],
    },
  };
}
