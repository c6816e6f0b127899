// Builds the heat list of the first round.

import { compareNames, fold, groupBy } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { enteredFor } from '../rules/competitors';
import type { Order } from '../rules/rule-set';
import type { Settings } from '../settings';
import {
  circleHeats,
  cutHeats,
  deal,
  fromFirstLane,
  merge,
  occupants,
  spread,
  usableLanes,
} from './lanes';
import type { Lanes, Pool } from './lanes';
import { programmeOf } from './programme';
import type { Block } from './programme';

export interface Seat {
  readonly who: Competitor;
  readonly discipline: string;
}

export interface Seated extends Seat {
  readonly heat: number;
  readonly lane: number;
}

export function poolFor({ lanes, blockedLanes }: Settings, disciplines: readonly string[]): Pool {
  const blocked = blockedLanes
    .filter(({ discipline }) => !discipline || disciplines.map(fold).includes(fold(discipline)))
    .flatMap((rule) => rule.lanes);
  return { lanes, blocked };
}

/** In hundredths. */
export const entryPointsOf = ({ secondPoints }: Settings, { fields }: Competitor): number =>
  Math.round(100 * ((secondPoints ? fields.entryPointsB : fields.entryPoints) ?? 0));

/** Best first. The sort is stable, so a shuffled list settles ties by lot. */
export function inOrder(
  settings: Settings,
  shuffled: readonly Competitor[],
  order: Order,
  discipline = '',
): Competitor[] {
  const timeOf = (who: Competitor): number =>
    enteredFor(who, discipline)?.time ?? Number.MAX_SAFE_INTEGER;
  return shuffled.toSorted((a, b) => {
    if (order === 'points') return entryPointsOf(settings, b) - entryPointsOf(settings, a);
    if (order === 'times') return timeOf(a) - timeOf(b);
    return order === 'club' || order === 'spread' ? compareNames(a.club, b.club) : 0;
  });
}

/** Clubs in random order are dealt across the heats, and positions are drawn within each. */
export function oceanHeats(seats: readonly Seat[], pool: Pool, random: Random): Lanes<Seat>[] {
  const clubs = random.shuffle([...groupBy(seats, ({ who }) => who.club).values()]);
  return deal(clubs.flat(), Math.ceil(seats.length / usableLanes(pool).length)).map((heat) =>
    fromFirstLane(random.shuffle(heat), pool),
  );
}

class Seeder {
  private readonly lots: Map<number, number>;

  constructor(
    private readonly settings: Settings,
    field: readonly Competitor[],
    private readonly random: Random,
  ) {
    this.lots = new Map(random.shuffle(field).map(({ id }, at) => [id, at]));
  }

  /** The blocks of one start group and discipline, in the order of the day. */
  heatsOf(blocks: readonly Block[]): Lanes<Seat>[][] {
    const [{ discipline }] = blocks;
    const pool = poolFor(this.settings, [discipline.name]);
    const size = usableLanes(pool).length;
    const lists = blocks.map((block) => this.listOf(block, size));
    if (discipline.measure === 'place')
      return lists.map((list) => oceanHeats(list, pool, this.random));
    if (discipline.advance.length > 0) return lists.map((list) => circleHeats(list, pool));
    const [men, women] = ['male', 'female'].map((sex) => blocks.findIndex((b) => b.sex === sex));
    const rests = [men, women].map((at) => (lists[at]?.length ?? 0) % size);
    const mixes = this.settings.mixedHeats && Math.min(...rests) > 0 && rests[0] + rests[1] <= size;
    const parts = mixes
      ? [men, women].flatMap((at, side) =>
          this.cut(blocks[at], lists[at].splice(-rests[side]), pool),
        )
      : [];
    return lists.map((list, at) => {
      const heats = this.cut(blocks[at], list, pool);
      if (!mixes || at !== Math.min(men, women)) return heats;
      return heats.toSpliced(this.settings.mixedFirst ? 0 : heats.length, 0, merge(parts, pool)!);
    });
  }

  private orderOf({ group }: Block): Order {
    return this.settings.heatOrder === 'rules' ? group.order : this.settings.heatOrder;
  }

  private listOf(block: Block, size: number): Seat[] {
    const { swimmers, discipline } = block;
    const order = this.orderOf(block);
    const shuffled =
      order === 'randomEach'
        ? this.random.shuffle(swimmers)
        : swimmers.toSorted((a, b) => this.lots.get(a.id)! - this.lots.get(b.id)!);
    const sorted = inOrder(this.settings, shuffled, order, discipline.name);
    const list = order === 'spread' ? spread(sorted, size) : sorted;
    if (this.settings.guestsLast) list.sort((a, b) => Number(a.unranked) - Number(b.unranked));
    return list.map((who) => ({ who, discipline: discipline.name }));
  }

  private cut(block: Block, list: readonly Seat[], pool: Pool): Lanes<Seat>[] {
    const { rotation, balance, keepBestHeat } = this.settings;
    const rotates = rotation === 'rules' ? block.group.rotate : rotation === 'on';
    const isRotated = rotates && this.orderOf(block) !== 'times';
    return cutHeats(list, pool, { balance, keepBestHeat, rotation: isRotated ? block : null });
  }
}

/** Merges each heat into the one before wherever both fit and nobody is in both, whatever they swim. */
function join(settings: Settings, blocks: readonly Lanes<Seat>[][]): Lanes<Seat>[][] {
  const joined: Lanes<Seat>[][] = [];
  for (const heats of blocks) {
    const own: Lanes<Seat>[] = [];
    for (const heat of heats) {
      const home = own.length > 0 ? own : joined.at(-1);
      const pair = [home?.at(-1) ?? [], heat];
      const disciplines = pair.flatMap(occupants).map(({ discipline }) => discipline);
      const swimmers = pair.flatMap(occupants).map(({ who }) => who);
      const isFree = new Set(swimmers).size === swimmers.length;
      const merged = home && isFree && merge(pair, poolFor(settings, disciplines));
      if (merged) home.splice(-1, 1, merged);
      else own.push(heat);
    }
    if (own.length > 0) joined.push(own);
  }
  return joined;
}

/** Numbers the heats on from `first`; by hundreds, each block takes the next hundred. */
export function numbered(
  blocks: readonly Lanes<Seat>[][],
  first: number,
  hundreds: boolean,
): Seated[] {
  let next = first;
  return blocks.flatMap((heats) => {
    if (hundreds) next = Math.max(1, Math.ceil((next - 1) / 100)) * 100 + 1;
    return heats.flatMap((lanes) => {
      const heat = 100 * next++;
      return lanes.flatMap((seat, at) => (seat ? { ...seat, heat, lane: at + 1 } : []));
    });
  });
}

/** `wanted` narrows it to some of the field's swims. */
export function seedHeats(
  stage: Stage,
  field: readonly Competitor[],
  random: Random,
  {
    first = stage.settings.firstHeat,
    wanted,
  }: { first?: number; wanted?: (seat: Seat) => boolean } = {},
): Seated[] {
  const { settings } = stage;
  const programme = programmeOf(stage, field)
    .map((block) => ({
      ...block,
      swimmers: block.swimmers.filter(
        (who) => wanted?.({ who, discipline: block.discipline.name }) ?? true,
      ),
    }))
    .filter(({ swimmers }) => swimmers.length > 0);
  const seeder = new Seeder(settings, field, random);
  const heats = new Map(
    [...groupBy(programme, ({ unit, number }) => `${unit}|${number}`).values()].flatMap((blocks) =>
      seeder.heatsOf(blocks).map((own, at) => [blocks[at], own] as const),
    ),
  );
  const blocks = programme.map((block) => heats.get(block)!).filter(({ length }) => length > 0);
  return numbered(settings.joinHeats ? join(settings, blocks) : blocks, first, settings.hundreds);
}
