// Puts a draw in the terms of the seating search, where a player is a position in the entry list.

import { fold, groupingOf, positionsIn } from 'agon/sdk';
import type { DrawTask, Grouping, SeatedRound, SeatingProblem } from 'agon/sdk';
import type { SeatingRule, StageView } from 'agon/sdk';
import type { Petanque } from '../types';
import { mainSideSize, splitField } from './game-sizes';

/** Every game and bye that the stage has. */
export function seatedRounds(stage: StageView<Petanque>): SeatedRound[] {
  const positionOf = positionsIn(stage);
  return stage.rounds.map(({ number, games, byes, settings }) => ({
    number,
    tables: games.map((game) => game.sides.map((side) => side.entries.map(positionOf))),
    resting: byes.map((bye) => positionOf(bye.sides[0].entries[0])),
    usualSize: mainSideSize(settings.leftover),
  }));
}

export const apartGroups = (stage: StageView<Petanque>): Grouping =>
  groupingOf(stage.entrants.map(({ fields: { apart = '' } }) => fold(apart) || apart));

/** Once for each time that two were partners on an earlier day. */
export function earlierPairs({ entrants }: StageView<Petanque>): [number, number][] {
  const positions = new Map<number, number>(entrants.map(({ player }, at) => [player.id, at]));
  return entrants.flatMap(({ fields }, at) =>
    fields.earlierPartners
      .map((id): [number, number] => [at, positions.get(id) ?? -1])
      .filter(([, other]) => other > at),
  );
}

function rulesOf(stage: StageView<Petanque>): SeatingRule[] {
  const [groups, pairs] = [apartGroups(stage), earlierPairs(stage)];
  const apart: SeatingRule[] = groups.includes(0) ? [{ kind: 'apart', groupings: [groups] }] : [];
  const earlier: SeatingRule[] = pairs.length > 0 ? [{ kind: 'apart', pairs }] : [];
  return [{ kind: 'partners' }, ...apart, { kind: 'oddTurns' }, { kind: 'opponents' }, ...earlier];
}

export function seatingProblem({ stage, rounds }: DrawTask<Petanque>): SeatingProblem {
  const positionOf = positionsIn(stage);
  const open = rounds
    .toSorted((first, second) => first.number - second.number)
    .map(({ number, pool }) => {
      const { leftover } = stage.round(number).settings;
      return {
        number,
        people: pool.map(({ id }) => positionOf(id)),
        tables: splitField(pool.length, leftover).games,
        usualSize: mainSideSize(leftover),
      };
    });
  const rules = stage.settings.mode === 'exclusive' ? rulesOf(stage) : [];
  return { headcount: stage.entrants.length, rules, kept: seatedRounds(stage), open };
}
