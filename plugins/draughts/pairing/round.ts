// One Swiss round for some players: the boards in order with their colours, and the bye.

import { error, message } from 'agon/sdk';
import type { EntryId, Problem } from 'agon/sdk';
import type { Stage } from '../fields';
import type { Basis, Reason } from './basis';
import { colourClaim, firstRoundClaim } from './colours';
import { chooseBye, pairGroups } from './groups';
import { isPairable, obstacleIn, without } from './pairable';
import { pairingOrder, seatBefore, standingOf } from './seats';
import type { Seat } from './seats';

export interface Paired {
  /** White and Black, or the one who has the bye. */
  readonly ids: readonly EntryId[];
  readonly basis: Basis;
}

export function seated(
  { settings }: Stage,
  round: number,
  pair: readonly Seat[],
  boardIndex: number,
  reason?: Reason,
): Paired {
  const [better, weaker] = pair.toSorted(pairingOrder);
  const { rule, seat, colour } =
    round === 1
      ? firstRoundClaim(better, boardIndex, settings.firstColour === 'white' ? 'w' : 'b')
      : colourClaim(better, weaker);
  const seats = (seat === better) === (colour === 'w') ? [better, weaker] : [weaker, better];
  return {
    ids: seats.map(({ id }) => id),
    basis: { standings: seats.map(standingOf), reason, colour: { rule, player: seat.id } },
  };
}

/** Null where every pairing of these players has a rematch. */
export function pairRound(stage: Stage, round: number, ids: readonly EntryId[]): Paired[] | null {
  const all = ids.map((id) => seatBefore(stage, round, id)).sort(pairingOrder);
  const weakestFirst = round === 1 ? all.toSorted((a, b) => b.number - a.number) : all.toReversed();
  const bye = all.length % 2 === 1 ? chooseBye(weakestFirst) : null;
  const seats = bye ? without(all, bye.seat) : all;
  if (!isPairable(seats)) return null;
  const positions = new Map(seats.map((seat, at) => [seat, at]));
  const best = (pair: readonly Seat[]): number => Math.min(...pair.map((s) => positions.get(s)!));
  const boards = pairGroups(seats)
    .sort((a, b) => best(a.seats) - best(b.seats))
    .map((pair, at) => seated(stage, round, pair.seats, at, pair.reason));
  if (!bye) return boards;
  const basis = { standings: [standingOf(bye.seat)], reason: bye.reason };
  return [...boards, { ids: [bye.seat.id], basis }];
}

/** Why `pairRound` found nothing. */
export function whyUnpairable(stage: Stage, round: number, ids: readonly EntryId[]): Problem {
  const { circles, outlets } = obstacleIn(ids.map((id) => seatBefore(stage, round, id)));
  const names = (seats: readonly Seat[]): string[] => seats.map((s) => stage.entrant(s.id).name);
  const params = {
    round,
    circles: circles.map((circle) =>
      circle.length > 1 ? message('pairing.circle', { names: names(circle) }) : names(circle)[0],
    ),
    outlets: names(outlets),
  };
  if (outlets.length > 0) return error('pairing.tooFewOpponents', params);
  const allMet = circles.every((circle) => circle.length === 1);
  return allMet ? error('pairing.allMet', params) : error('pairing.closedCircles', params);
}
