// Pools as a format: a sport says how many, whom to keep apart, and in what order they play.

import type { DrawPlan, Format, PlannedMatch } from '../../kernel/contract/format';
import type { Entrant, SportTypes, StageView } from '../../kernel/contract/stage';
import { groupLabel } from '../../kernel/describe';
import { error, message, notice, refuse, warning } from '../../kernel/messages';
import type { EntryId } from '../../kernel/model';
import { fold } from '../../kernel/names';
import type { Random } from '../../kernel/random';
import { blockPools, crowdsIn, snakePool, snakePools } from './allocation';
import { rotationRounds } from './round-robin';

/** Something that should not be shared within a pool. Its rule is named `rule.<id>`. */
export interface Separation<T extends SportTypes> {
  readonly id: string;
  of(entrant: Entrant<T>): string;
}

/** What a sport tells `poolFormat`. */
export interface PoolRules<T extends SportTypes> {
  readonly id: string;
  readonly version: number;
  /** How many pools this many entrants get. */
  count(stage: StageView<T>, entrants: number): number;
  /** 20 unless given. */
  readonly largest?: number;
  /** Blocks of the ranking in place of the snake. */
  byLevel?(stage: StageView<T>): boolean;
  /** Most important first. */
  separations?(stage: StageView<T>): Separation<T>[];
  /** The order on a pool's sheet, from its members best first; by default that order. */
  seat?(stage: StageView<T>, members: readonly Entrant<T>[], random: Random): Entrant<T>[];
  /** Pairs of sheet positions, from 0, in playing order; by default by rotation. */
  order?(stage: StageView<T>, members: readonly Entrant<T>[]): (readonly [number, number])[];
}

/** Pools with the given members in sheet order, and matches between the given positions. */
export function planPools<T extends SportTypes>(
  pools: readonly (readonly EntryId[])[],
  orderOf: (pool: number) => readonly (readonly [number, number])[],
): DrawPlan<T> {
  return {
    groups: pools.map((entries) => ({ entries })),
    matches: pools.flatMap((entries, group) =>
      orderOf(group).map((pair): PlannedMatch<T> => ({
        group,
        round: 1,
        sides: pair.map((at) => [entries[at]]),
      })),
    ),
  };
}

function sizesOf(entrants: number, pools: number): string {
  const [size, larger] = [Math.floor(entrants / pools), entrants % pools];
  return [
    [larger, size + 1],
    [pools - larger, size],
  ]
    .filter(([count]) => count > 0)
    .map((part) => part.join(' × '))
    .join(' + ');
}

/**
 * A format that deals the field into pools, each a round robin.
 * @example poolFormat({ id: 'pools', version: 1, count: (_, entrants) => Math.ceil(entrants / 4) })
 */
export function poolFormat<T extends SportTypes>(rules: PoolRules<T>): Format<T> {
  const { id, version, largest = 20 } = rules;
  const separationsIn = (stage: StageView<T>): Separation<T>[] =>
    (rules.separations?.(stage) ?? []).map((separation) => ({
      id: separation.id,
      of: (entrant) => fold(separation.of(entrant)),
    }));
  const plan = (stage: StageView<T>, pools: readonly (readonly Entrant<T>[])[]): DrawPlan<T> =>
    planPools(
      pools.map((members) => members.map((entrant) => entrant.id)),
      (at) => rules.order?.(stage, pools[at]) ?? rotationRounds(pools[at].length).flat(),
    );
  return {
    id,
    version,
    draws: 'pools',
    sides: { count: 2, maxSize: 1 },
    check({ stage, rounds: [{ pool }] }) {
      const count = rules.count(stage, pool.length);
      const [min, max] = [Math.ceil(pool.length / largest), Math.floor(pool.length / 2)];
      if (pool.length < 2) return [error('stage.tooFew')];
      if (count < min || count > max)
        return [error('pool.count', { entrants: pool.length, pools: count, min, max })];
      return [notice('pool.sizes', { count, sizes: sizesOf(pool.length, count) })];
    },
    draw({ stage, rounds: [{ pool }] }, random) {
      const count = rules.count(stage, pool.length);
      const pools = rules.byLevel?.(stage)
        ? blockPools(pool, count)
        : snakePools(
            pool,
            count,
            separationsIn(stage).map(({ of }) => of),
          );
      return plan(
        stage,
        pools.map((members) => rules.seat?.(stage, members, random) ?? members),
      );
    },
    fixtures(stage, members) {
      if (members.length > largest) refuse('pool.tooLarge', { max: largest });
      return members.length < 2 ? [] : [...plan(stage, [members]).matches];
    },
    seat(stage, members, random) {
      const rankOf = (entrant: Entrant<T>): number =>
        stage.field!.findIndex((other) => other.id === entrant.id) >>> 0;
      const ranked = members.toSorted((first, second) => rankOf(first) - rankOf(second));
      return ranked.length < 2 || ranked.length > largest
        ? ranked
        : (rules.seat?.(stage, ranked, random) ?? ranked);
    },
    problems({ groups }) {
      const sizes = groups.map(({ entries }) => entries.length);
      const [min, max] = [Math.min(...sizes), Math.max(...sizes)];
      return max - min > 1 ? [warning('pool.unbalanced', { min, max })] : [];
    },
    report(stage) {
      const { groups, field } = stage;
      const pools = groups.map(({ entrants }) => entrants);
      const apart = separationsIn(stage).map((separation) => {
        const crowds = crowdsIn(pools, separation.of);
        const cases = crowds.map(({ pool, members }) => ({
          text: message('pool.crowd', {
            group: groupLabel(groups[pool]),
            names: members.map(({ name }) => name),
          }),
          entries: members.map((member) => member.id),
        }));
        return {
          id: separation.id,
          violations: crowds.reduce((sum, { excess }) => sum + excess, 0),
          cases,
        };
      });
      const isMoved = (entrant: Entrant<T>, rank: number): boolean =>
        !groups[snakePool(rank, groups.length)].entries.includes(entrant.id);
      const moved = rules.byLevel?.(stage) ? [] : (field ?? []).filter(isMoved);
      const cases = moved.map((entrant) => ({ text: entrant.name, entries: [entrant.id] }));
      return {
        rules: [...apart, { id: 'moved', violations: moved.length, informative: true, cases }],
      };
    },
  };
}
