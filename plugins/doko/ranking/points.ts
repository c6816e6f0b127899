// The points that count for a player, round by round. A missed round counts 0.

import { matchIn, oneTo, sideOf, signed, sum } from 'agon/sdk';
import type { Entrant, StageView, Value } from 'agon/sdk';
import type { Doko } from '../fields';
import { lineOf } from '../substitution';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

/** Of a list of rounds, the best. */
export const displayPoints = (value: Value): string => signed(Number([value].flat()[0] ?? 0));

/** What the player scored in person. Undefined for a round that is missed or still open. */
export function ownPointsIn(stage: Stage, { id }: Player, round: number): number | undefined {
  const match = matchIn(stage, id, round);
  return match?.result?.points[sideOf(match, id)];
}

export const ownTotalOf = (stage: Stage, player: Player, last: number): number =>
  sum(oneTo(last).map((round) => ownPointsIn(stage, player, round) ?? 0));

/** With those of the players replaced, where a substitute inherits them. */
export function pointsIn(stage: Stage, player: Player, round: number): number | undefined {
  if (stage.settings.substitutePoints === 'own') return ownPointsIn(stage, player, round);
  return lineOf(stage, player)
    .map((holder) => ownPointsIn(stage, holder, round))
    .find((points) => points !== undefined);
}

export const totalOf = (stage: Stage, player: Player, last: number): number =>
  sum(oneTo(last).map((round) => pointsIn(stage, player, round) ?? 0));
