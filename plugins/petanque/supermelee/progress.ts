// The share of player-rounds that have a result, rounded down to a whole percent.

import { entriesOf } from 'agon/sdk';
import type { StageView } from 'agon/sdk';
import type { Petanque } from '../types';
import { takesPart } from '../card';

/** A prefilled bye or a missed round counts only when all games of its round are in. */
export function progressOf(stage: StageView<Petanque>): number {
  const players = stage.entrants.filter((entrant) => takesPart(stage, entrant)).length;
  if (players === 0) return 0;
  let done = 0;
  for (const { games, byes } of stage.rounds) {
    const isOver = games.length > 0 && games.every((game) => game.result);
    const entered = [...games, ...byes].filter((match) => match.result);
    done += isOver ? players : entered.flatMap(entriesOf).length;
  }
  return Math.floor((100 * done) / (players * stage.settings.rounds));
}
