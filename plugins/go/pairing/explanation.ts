// Why a round is paired as it is: the terms of any game, and what a player's other choices cost.

import { sum } from 'agon/sdk/basics';
import type { EntryId } from 'agon/sdk';
import type { Field, Seat } from './field';
import { TERMS, Weights } from './weights';
import type { Term } from './weights';
import { isForbidden } from './field';

export interface Alternative {
  readonly opponent: Seat;
  /**
   * What the round's total weight would gain if the two met and their opponents met each other.
   * Null unless both are paired.
   */
  readonly gain: number | null;
  /** The term that would lose most. */
  readonly reason: Term | null;
}

/** Whom a player meets in the round, if anyone. */
export function opponentOf({ card }: Seat, field: Field): Seat | null {
  const turn = card.turns[field.round - 1];
  return turn?.kind === 'game' ? field.seat(turn.opponent.entrant.id) : null;
}

export function termsOf(a: Seat, b: Seat, field: Field): Record<Term, number> {
  const weights = new Weights(field);
  const values = TERMS.map((term) => [term, weights[term](a, b)]);
  return Object.fromEntries(values) as Record<Term, number>;
}

export function alternativeTo(own: Seat, opponent: Seat, field: Field): Alternative {
  const weights = new Weights(field);
  const [mine, theirs] = [opponentOf(own, field), opponentOf(opponent, field)];
  if (!mine || !theirs || mine === opponent) return { opponent, gain: null, reason: null };
  const changes = TERMS.map((term) => {
    const weigh = (a: Seat, b: Seat): number => weights[term](a, b);
    const now = weigh(own, mine) + weigh(opponent, theirs);
    return { term, gain: weigh(own, opponent) + weigh(mine, theirs) - now };
  });
  const worst = changes.reduce((low, change) => (change.gain < low.gain ? change : low));
  const gain = sum(changes.map((change) => change.gain));
  return { opponent, gain, reason: gain < 0 ? worst.term : null };
}

/** The cheapest changes for a player who is paired; otherwise the heaviest games. */
export function bestAlternatives(
  own: Seat,
  others: readonly EntryId[],
  field: Field,
  count: number,
): Alternative[] {
  const weights = new Weights(field);
  const mine = opponentOf(own, field);
  return others
    .map(field.seat)
    .filter((other) => other !== own && other !== mine && !isForbidden(own, other))
    .flatMap((other) => {
      const theirs = opponentOf(other, field);
      if (!mine) return { other, worth: weights.total(own, other) };
      if (!theirs || isForbidden(mine, theirs)) return [];
      const after = weights.total(own, other) + weights.total(mine, theirs);
      return { other, worth: after - weights.total(other, theirs) };
    })
    .sort((first, second) => second.worth - first.worth)
    .slice(0, count)
    .map(({ other }) => alternativeTo(own, other, field));
}
