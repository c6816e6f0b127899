// The players as the pairing of one round sees them.

import { compareValues, matchIn } from 'agon/sdk';
import type { EntryId } from 'agon/sdk';
import { cardsAfter } from '../cards';
import type { Colour, Turn } from '../cards';
import type { Stage } from '../fields';
import { criteriaAfter } from '../ranking/tiebreaks';
import { startNumber } from '../start-numbers';
import type { Standing } from './basis';

export type Float = 'up' | 'down' | null;

export interface Seat extends Standing {
  readonly number: number;
  /** Of played games only, as are the colours: after a forfeit two may meet again. */
  readonly met: ReadonlySet<EntryId>;
  readonly colours: readonly Colour[];
  /** In the round before last, and in the last. */
  readonly floats: readonly Float[];
  readonly hadBye: boolean;
}

/** The bye of round 1 is paired in round 2 as if it had brought nothing. */
function pairingScore(stage: Stage, id: EntryId, round: number): number {
  const { score, turns } = cardsAfter(stage, round - 1)(id);
  return round === 2 && turns[0]?.kind === 'bye' ? 0 : score;
}

function storedStanding(stage: Stage, id: EntryId, round: number): Standing | undefined {
  return matchIn(stage, id, round)?.fields.basis?.standings?.find((own) => own.id === id);
}

function floatIn(stage: Stage, id: EntryId, turn: Turn | undefined): Float {
  if (turn?.kind !== 'game') return null;
  const [own, other] = [id, turn.opponent].map(
    (one) => storedStanding(stage, one, turn.round)?.score ?? pairingScore(stage, one, turn.round),
  );
  return own === other ? null : own > other ? 'down' : 'up';
}

/** By the results as they stand now. */
export function seatBefore(stage: Stage, round: number, id: EntryId): Seat {
  const { player, turns, games } = cardsAfter(stage, round - 1)(id);
  const criteria = criteriaAfter(stage, round - 1);
  const played = games.filter((game) => game.played);
  return {
    id,
    score: pairingScore(stage, id, round),
    values: Object.fromEntries(
      stage.settings.pairingOrder.map((name) => [name, criteria[name].value(player)]),
    ),
    number: startNumber(stage, id) ?? Number.MAX_SAFE_INTEGER,
    met: new Set(played.map((game) => game.opponent)),
    colours: played.map((game) => game.colour),
    floats: [turns[round - 3], turns[round - 2]].map((turn) => floatIn(stage, id, turn)),
    hadBye: turns.some((turn) => turn.kind === 'bye'),
  };
}

/** As it was when the round was paired, where that is known. */
export function seatAsPaired(stage: Stage, round: number, id: EntryId): Seat {
  return { ...seatBefore(stage, round, id), ...storedStanding(stage, id, round) };
}

export function pairingOrder(first: Seat, second: Seat): number {
  if (first.score !== second.score) return second.score - first.score;
  for (const name in first.values) {
    const order = compareValues(second.values[name] ?? first.values[name], first.values[name]);
    if (order !== 0) return order;
  }
  return first.number - second.number;
}

export const standingOf = ({ id, score, values }: Seat): Standing => ({ id, score, values });
