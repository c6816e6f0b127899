// Who sits out when the field is odd.

import type { Card } from '../cards';
import { mainScoreOf } from '../settings';
import type { Field, Seat } from './field';

/** Whoever is most due a bye first. The players come in name order; of equals the last leads. */
export function inByeOrder(seats: readonly Seat[], { round, settings }: Field): Seat[] {
  const played = round - 1;
  const main = mainScoreOf(settings);
  // The factors make each part outweigh all that follow it: ranks span 39, scores 0 to 60.
  const claim = (card: Card): number => {
    const byes = card.turns.slice(0, played).filter(({ kind }) => kind === 'bye').length;
    return settings.byeChoice === 'weakest'
      ? 1000 * byes + 2 * card.MMS[played] + card.rank
      : 10_000 * byes + 100 * card[main][played] + card.rank;
  };
  const claims = new Map(seats.map((seat) => [seat, claim(seat.card)]));
  return seats.toReversed().sort((a, b) => claims.get(a)! - claims.get(b)!);
}
