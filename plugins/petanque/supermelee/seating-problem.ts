// Puts a draw in the terms of the seating search, where a player is a position in the entry list.

import type { DrawTask, EntryId, StageView } from 'agon/sdk';
import type { SeatedRound, SeatingProblem } from '../seating/problem';
import type { Petanque } from '../types';
import { mainSideSize, splitField } from './game-sizes';

function positionsIn(stage: StageView<Petanque>): (id: EntryId) => number {
  const positions = new Map(stage.entrants.map(({ id }, at) => [id, at]));
  return (id) => positions.get(id)!;
}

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
  return { headcount: stage.entrants.length, kept: seatedRounds(stage), open };
}
