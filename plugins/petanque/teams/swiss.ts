// The Swiss system and the Formule X: round 1 by lot, then 1 v 2, 3 v 4 with no rematch.

import { error, rank, swissFormat, warning } from 'agon/sdk';
import type { DrawTask, Entrant, Format, Problem, Random, SwissRound } from 'agon/sdk';
import { lanesRule, remarkWithLane, withLanes } from '../lanes';
import { sumOf } from '../sums';
import type { Petanque } from '../types';
import { firstRoundOrder, swissCriteria } from './swiss-ranking';

type Team = Entrant<Petanque>;

/** Each tête de série stands before an unseeded team, and the last, who has the bye, is unseeded. */
function byLot(pool: readonly Team[], random: Random): Team[] {
  const drawn = random.shuffle(pool);
  const seeded = drawn.filter(({ fields }) => fields.seeded);
  const others = drawn.filter(({ fields }) => !fields.seeded);
  const resting = others.splice(0, pool.length % 2);
  const paired = seeded.flatMap((team) => [team, ...others.splice(0, 1)]);
  return [...paired, ...others, ...resting];
}

function order({ stage, round, pool }: SwissRound<Petanque>, random: Random): Team[] {
  if (round === 1) return byLot(pool, random);
  const context = { stage, round: round - 1 };
  const rows =
    stage.settings.pairing === 'wins'
      ? rank(random.shuffle(pool), [sumOf('wins', context)], { listOrder: () => 0 })
      : rank(pool, swissCriteria(context), { listOrder: firstRoundOrder(stage) });
  return rows.map(({ entrant }) => entrant);
}

/** Said once, before round 1: later the field may shrink, and the draw then has the fewest rematches. */
function check({ stage, rounds: [{ number, pool }] }: DrawTask<Petanque>): Problem[] {
  if (number > 1 || stage.round(1).games.length > 0) return [];
  const [teams, { rounds }] = [pool.length, stage.settings];
  const [min, max] = [Math.ceil(Math.log2(teams)), teams - 1 + (teams % 2)];
  if (teams < 2) return [error('stage.tooFew')];
  if (rounds > max) return [error('swiss.tooManyRounds', { teams, rounds, max })];
  return rounds < min ? [warning('swiss.fewRounds', { teams, min })] : [];
}

function swissSystem(id: string): Format<Petanque> {
  const format = swissFormat<Petanque>({
    id,
    version: 1,
    order,
    complete: ({ stage }, matches) => withLanes(stage, matches),
  });
  return {
    ...format,
    check,
    remark: (stage, match) => remarkWithLane(stage, match),
    report: (stage, round) => ({
      rules: [...format.report!(stage, round).rules, ...lanesRule(stage)],
    }),
  };
}

export const swiss = swissSystem('swiss');
export const formuleX = swissSystem('formule-x');
