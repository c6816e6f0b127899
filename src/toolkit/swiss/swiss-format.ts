// A Swiss system as a format: a sport gives the order of the field, and may weigh the pairs.

import type { DrawReport, Format, PlannedMatch } from '../../kernel/contract/format';
import type { Entrant, SportTypes, StageView } from '../../kernel/contract/stage';
import { message, warning } from '../../kernel/messages';
import type { EntryId } from '../../kernel/model';
import type { Random } from '../../kernel/random';
import { entriesOf } from '../../kernel/references';
import { byeOf, pairByWeight, pairDownwards } from './pairing';

/** The round being drawn, with those to pair. */
export interface SwissRound<T extends SportTypes> {
  readonly stage: StageView<T>;
  readonly round: number;
  readonly pool: readonly Entrant<T>[];
}

/** What a sport tells `swissFormat`. */
export interface SwissRules<T extends SportTypes> {
  readonly id: string;
  readonly version: number;
  /** The pool, best first. */
  order(round: SwissRound<T>, random: Random): readonly Entrant<T>[];
  /**
   * How welcome a game is, as a whole number, between two positions of `pool`, which is here in that
   * order. The round then has the greatest total. Without it, pairs go 1 v 2, 3 v 4 downwards.
   */
  weigh?(round: SwissRound<T>): (higher: number, lower: number) => number;
  /** How often two may meet by this round before it is a rematch; once unless given. */
  meetings?(stage: StageView<T>, round: number): number;
  /** Completes the round, which has the better entrant first and any bye last: who starts, say. */
  complete?(round: SwissRound<T>, matches: PlannedMatch<T>[], random: Random): PlannedMatch<T>[];
}

/** For each opponent, the rounds of their games. */
function opponentsOf<T extends SportTypes>(
  stage: StageView<T>,
  id: EntryId,
): Map<EntryId, number[]> {
  const rounds = new Map<EntryId, number[]>();
  for (const match of stage.matchesOf(id)) {
    for (const other of entriesOf(match).filter((one) => one !== id)) {
      rounds.set(other, [...(rounds.get(other) ?? []), match.round]);
    }
  }
  return rounds;
}

function reportOn<T extends SportTypes>(
  stage: StageView<T>,
  round: number,
  allowed: number,
): DrawReport {
  const { games, byes } = stage.round(round);
  const rematches = games.map(entriesOf).flatMap(([first, second]) => {
    const rounds = opponentsOf(stage, first).get(second)!;
    const names = { first: stage.entrant(first).name, second: stage.entrant(second).name };
    const text = message('case.pair', { ...names, rounds: rounds.join(', ') });
    const isRematch = rounds.filter((number) => number <= round).length > allowed;
    return isRematch ? { text, entries: [first, second] } : [];
  });
  const byesBefore = (id: EntryId): number =>
    stage.matchesOf(id).filter((match) => match.bye && match.round < round).length;
  const fewest = Math.min(...games.flatMap(entriesOf).map(byesBefore));
  const early = byes
    .flatMap(entriesOf)
    .filter((id) => byesBefore(id) > fewest)
    .map((id) => ({ text: stage.entrant(id).name, entries: [id] }));
  return {
    rules: [
      { id: 'rematches', violations: rematches.length, cases: rematches },
      { id: 'extraByes', violations: early.length, unavoidable: 0, cases: early },
    ],
  };
}

/**
 * In strict order: the bye goes to somebody with the fewest, the fewest rematches, the bye as low in
 * the order as that allows, then the pairing.
 * @example swissFormat({ id: 'swiss', version: 1, order, weigh: () => (a, b) => -((b - a) ** 2) })
 */
export function swissFormat<T extends SportTypes>(rules: SwissRules<T>): Format<T> {
  const allowedIn = (stage: StageView<T>, round: number): number =>
    rules.meetings?.(stage, round) ?? 1;

  function pair(task: SwissRound<T>, random: Random): [PlannedMatch<T>[], rematches: number] {
    const { stage, round } = task;
    const pool = rules.order(task, random);
    const ordered = { stage, round, pool };
    const positions = new Map(pool.map(({ id }, at) => [id, at]));
    const allowed = allowedIn(stage, round);
    const met = pool.map(({ id }) => {
      const spent = [...opponentsOf(stage, id)].filter(([, rounds]) => rounds.length >= allowed);
      return new Set(spent.flatMap(([other]) => positions.get(other) ?? []));
    });
    const byes = pool.map(({ id }) => stage.matchesOf(id).filter(({ bye }) => bye).length);
    const everyone = [...pool.keys()];
    const resting = pool.length % 2 === 1 ? [byeOf(everyone, met, byes)] : [];
    const playing = everyone.filter((at) => !resting.includes(at));
    const pairs = rules.weigh
      ? pairByWeight(playing, met, rules.weigh(ordered))
      : pairDownwards(playing, met);
    const matches: PlannedMatch<T>[] = [
      ...pairs.map((both) => ({ round, sides: both.map((at) => [pool[at].id]) })),
      ...resting.map((at) => ({ round, bye: true, sides: [[pool[at].id]] })),
    ];
    const rematches = pairs.filter(([first, second]) => met[first].has(second)).length;
    return [rules.complete?.(ordered, matches, random) ?? matches, rematches];
  }

  return {
    id: rules.id,
    version: rules.version,
    draws: 'next',
    sides: { count: 2, maxSize: 1 },
    draw({ stage, rounds }, random) {
      const drawn = rounds.map(({ number, pool }) => pair({ stage, round: number, pool }, random));
      const count = drawn.reduce((sum, [, rematches]) => sum + rematches, 0);
      return {
        matches: drawn.flatMap(([matches]) => matches),
        problems: count > 0 ? [warning('swiss.rematches', { count })] : [],
      };
    },
    report: (stage, round) => reportOn(stage, round, allowedIn(stage, round)),
  };
}
