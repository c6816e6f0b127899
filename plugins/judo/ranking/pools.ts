// The order within a pool. A tie that nothing breaks stays open: the list's order never decides.

import {
  entriesOf,
  fraction,
  groupBy,
  groupLabel,
  message,
  minutesAndSeconds,
  rank,
  sum,
} from 'agon/sdk';
import type { Criterion, Message, MutualCriterion, OwnCriterion, Ranking } from 'agon/sdk';
import type { StandingRow, WorkingLine } from 'agon/sdk';
import { gramsOf } from '../categories/age-groups';
import { contestsOf, isDecided, judokaIn, winnerOf } from '../contest/contests';
import { scoreText, walkoverWins } from '../contest/notation';
import { halfPoints } from '../contest/points';
import { rulesOf, settingsOf } from '../contest/rules-of';
import { NOTHING, SIDES } from '../contest/score';
import { Bout } from '../fields';
import type { Category, Contest, Judo, Judoka, Result } from '../fields';
import { poolLetter } from '../systems/numbering';
import { classesOf, hasTeams } from '../teams/classes';
import { teamState } from '../teams/match';

export interface Pool {
  /** Its group's position in the category. */
  readonly group: number;
  readonly label: Message;
  readonly members: readonly Judoka[];
  /** Those that count in it, carried-over ones included. */
  readonly contests: readonly Contest[];
  readonly deciders: readonly Contest[];
  readonly isFinal: boolean;
  readonly isComplete: boolean;
}

/** The first-round pools, then the pool of the finalists where there is one. */
export function poolsOf(category: Category): readonly Pool[] {
  return category.memo('pools', () =>
    category.groups.flatMap((group, at): Pool[] => {
      const own = group.matches.filter(({ fields }) => fields.role !== 'decider');
      const isFinal = own[0]?.fields.role === 'finalPool';
      if (!isFinal && group.entries.length === 0) return [];
      const seats = new Map(
        own.flatMap(({ sides }) => sides.map((side) => [side.rule, side.entries])),
      );
      const ids = isFinal
        ? ['G1.2', 'G1.1', 'G2.1', 'G2.2'].flatMap((rule) => seats.get(rule) ?? [])
        : group.entries;
      const carried = contestsOf(category).filter(
        (contest) =>
          isFinal &&
          own.length === 4 &&
          contest.fields.role === 'pool' &&
          entriesOf(contest).every((id) => ids.includes(id)),
      );
      return [
        {
          group: at,
          label: groupLabel(group),
          members: ids.map((id) => category.entrant(id)),
          contests: [...carried, ...own],
          deciders: group.matches.filter(({ fields }) => fields.role === 'decider'),
          isFinal,
          isComplete: own.every(isDecided),
        },
      ];
    }),
  );
}

/** A contest that somebody who is out does not fight is the opponent's, by ippon. */
export function countedResult(category: Category, contest: Contest): Result | null {
  const winner = winnerOf(category, contest);
  if (contest.result || winner === undefined) return contest.result;
  const sides = SIDES.map((side) => ({ ...NOTHING, ippon: Number(side === winner) }));
  const wins = sides.map(({ ippon }) => ippon * walkoverWins(classesOf(category).length));
  return { ...new Bout(), winner, method: 'fusen', sides, ...(hasTeams(category) && { wins }) };
}

/** One contest as one of its two sees it. */
export interface Fought {
  readonly opponent: Judoka;
  readonly result: Result;
  readonly side: number;
  readonly won: boolean;
  readonly halves: number;
}

function isVoid(category: Category, pool: Pool, judoka: Judoka): boolean {
  const isUnfought = (contest: Contest): boolean =>
    contest.skipped &&
    entriesOf(contest).includes(judoka.id) &&
    category.hasLeft(judoka, contest.round);
  return category.settings.voidUnfinished && pool.contests.some(isUnfought);
}

export function foughtBy(category: Category, pool: Pool, judoka: Judoka): readonly Fought[] {
  return category.memo(`fought ${pool.group} ${judoka.id}`, () =>
    pool.contests.flatMap((contest) => {
      const side = contest.sides.findIndex(({ entries }) => entries.includes(judoka.id));
      const opponent = side < 0 ? undefined : judokaIn(category, contest, 1 - side);
      const result = opponent && countedResult(category, contest);
      if (!result || [judoka, opponent].some((each) => isVoid(category, pool, each))) return [];
      const halves = result.sheet
        ? teamState(category, contest, result.sheet).halves[side]
        : halfPoints(result, side, settingsOf(category));
      return { opponent, result, side, won: result.winner === side, halves };
    }),
  );
}

/** The decision contests that settle one tie, by who was tied. */
export function decidersOf(pool: Pool): { tied: number[]; contests: Contest[] }[] {
  return [...groupBy(pool.deciders, ({ fields }) => fields.tie).values()].map((contests) => ({
    tied: contests.flatMap(({ sides }) =>
      sides.flatMap(({ rule, entries }) => (rule ? [] : entries)),
    ),
    contests,
  }));
}

export const isSameSet = (ids: readonly number[], judoka: readonly Judoka[]): boolean =>
  ids.length === judoka.length && judoka.every(({ id }) => ids.includes(id));

/** Whoever won their last one stands first, the earlier the higher; then a later loser above an earlier. */
function byDeciders(category: Category, pool: Pool, tied: readonly Judoka[]): number[] {
  const { contests = [] } = decidersOf(pool).find((each) => isSameSet(each.tied, tied)) ?? {};
  return tied.map(({ id }) => {
    const at = contests.findLastIndex((contest) => entriesOf(contest).includes(id));
    if (at < 0 || !contests.every(isDecided)) return 0;
    const winner = winnerOf(category, contests[at]);
    const won = winner !== undefined && contests[at].sides[winner].entries.includes(id);
    return won ? 2 * contests.length - at : at + 1;
  });
}

/** `poolOf` lets one list of criteria serve several pools. */
export function poolCriteria(
  category: Category,
  poolOf: (judoka: Judoka) => Pool,
): Criterion<Judo>[] {
  const fought = (judoka: Judoka, among?: readonly Judoka[]): Fought[] =>
    foughtBy(category, poolOf(judoka), judoka).filter(
      ({ opponent }) => among?.some(({ id }) => id === opponent.id) ?? true,
    );
  const working = (list: readonly Fought[], count: Count, per = 1): WorkingLine[] =>
    list.map((each) => ({
      text: message(each.won ? 'pool.beat' : 'pool.didNotBeat', {
        name: each.opponent.name,
        score: scoreText(each.result, rulesOf(category, 'pool')),
      }),
      value: fraction(count(each), per),
    }));
  type Count = (each: Fought) => number;
  const own = (id: string, count: Count, per = 1): OwnCriterion<Judo> => ({
    id,
    value: (judoka) => fraction(sum(fought(judoka).map(count)), per),
    working: (judoka) => working(fought(judoka), count, per),
  });
  const mutual = (id: string, count: Count, per = 1): MutualCriterion<Judo> => ({
    id,
    restartAt: 'direct',
    among: (tied) => tied.map((judoka) => fraction(sum(fought(judoka, tied).map(count)), per)),
    working: (judoka, tied) => working(fought(judoka, tied), count, per),
  });
  /** Those whom it leaves level start again at their direct contest. */
  const lowest = ({ value, ...rest }: OwnCriterion<Judo>): MutualCriterion<Judo> => ({
    ...rest,
    lowerIsBetter: true,
    restartAt: 'direct',
    among: (tied) => tied.map(value),
  });
  const penalties: Count = ({ result, side }) => {
    const { forfeit, shido } = result.sides[side];
    return forfeit === 'hansoku' || forfeit === 'expelled' ? 3 : shido;
  };
  const offered = {
    wins: own('wins', ({ won }) => Number(won)),
    points: own('points', ({ halves }) => halves, 2),
    direct: mutual('direct', ({ won }) => Number(won)),
    directPoints: mutual('directPoints', ({ halves }) => halves, 2),
    shido: lowest(own('shido', penalties)),
    time: lowest({
      ...own('time', ({ won, result }) => (won ? (result.seconds ?? 0) : 0)),
      display: (seconds) => minutesAndSeconds(Number(seconds)),
    }),
    weight: lowest({ id: 'weight', value: ({ fields }) => gramsOf(fields.weight ?? 0) }),
  };
  const { voidUnfinished, teamPoints, poolCriteria: chosen } = category.settings;
  const finished: Criterion<Judo> = {
    id: 'finished',
    value: (judoka) => Number(!isVoid(category, poolOf(judoka), judoka)),
  };
  const ofTeams = [
    offered.wins,
    own('contestsWon', ({ result, side }) => result.wins?.[side] ?? 0),
    ...(teamPoints ? [offered.points] : []),
  ];
  return [
    ...(voidUnfinished ? [finished] : []),
    ...(hasTeams(category) ? ofTeams : chosen.map((id) => offered[id])),
    { id: 'deciders', among: (tied) => byDeciders(category, poolOf(tied[0]), tied) },
  ];
}

function firstPoolOf(category: Category, judoka: Judoka): Pool | undefined {
  return poolsOf(category).find(({ members }) => members.some(({ id }) => id === judoka.id));
}

export const poolRanking: Ranking<Judo> = {
  id: 'pools',
  criteria: ({ stage }) => poolCriteria(stage, (judoka) => firstPoolOf(stage, judoka)!),
  includes: (judoka, { stage }) => !!firstPoolOf(stage, judoka),
  within: (judoka, { stage }) => poolLetter(firstPoolOf(stage, judoka)!.group),
};

/** With officials' decisions. Those on the pool of the finalists belong to the places. */
export function rowsOf(category: Category, pool: Pool): readonly StandingRow<Judo>[] {
  if (pool.isFinal)
    return rank(
      pool.members,
      poolCriteria(category, () => pool),
    );
  const ids = pool.members.map(({ id }) => id);
  return category.standings(poolRanking).rows.filter(({ entrant }) => ids.includes(entrant.id));
}

export function tiesIn(rows: readonly StandingRow<Judo>[]): { place: number; tied: Judoka[] }[] {
  return [...groupBy(rows, ({ place }) => place)]
    .filter(([place, level]) => place !== null && level.length > 1)
    .map(([place, level]) => ({ place: place!, tied: level.map(({ entrant }) => entrant) }));
}

/** Whether so many cannot share that place of a pool that gives the medals. */
export function awaitsDecision(category: Category, place: number, count: number): boolean {
  const sharesBronze = category.settings.twoPoolBronzes && place === 3 && count === 2;
  return count > 1 && place <= 3 && !sharesBronze;
}

/** The ties that hold back a later contest or a medal, and have no decision contests yet. */
export function openTies(category: Category): { pool: Pool; tied: Judoka[] }[] {
  const rules = contestsOf(category).flatMap(({ sides }) =>
    sides.flatMap(({ rule }) => rule ?? []),
  );
  const taken = rules.filter((rule) => rule.startsWith('G')).map((rule) => Number(rule.at(-1)));
  return poolsOf(category)
    .filter(({ isComplete }) => isComplete)
    .flatMap((pool) => {
      const hasPlaces = pool.isFinal || taken.length === 0;
      return tiesIn(rowsOf(category, pool))
        .filter(({ place, tied }) =>
          hasPlaces ? awaitsDecision(category, place, tied.length) : place <= Math.max(...taken),
        )
        .filter(
          ({ tied }) =>
            !decidersOf(pool).some(
              (each) => isSameSet(each.tied, tied) && !each.contests.every(isDecided),
            ),
        )
        .map(({ tied }) => ({ pool, tied }));
    });
}
