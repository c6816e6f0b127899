// Pairing a round: a bye if the pool is odd, then the games of greatest total weight.

import { error, heaviestPerfectMatching, message, notice, warning } from 'agon/sdk';
import type { DrawTask, Format, Problem } from 'agon/sdk';
import { cardOf, gamesOf, nameOrder } from '../cards';
import type { Go, GoEntrant } from '../fields';
import { knownRank } from '../strength';
import { chooseBye } from './bye';
import { fieldBefore } from './field';
import type { Seat } from './field';
import { gameOf, inTableOrder } from './game';
import { pairingReport } from './report';
import { Weights } from './weights';

/** Weighing every pair takes memory by the square: 200 MB at this size. */
const MAX_POOL = 5000;

function rematchWarnings({ card }: Seat, other: Seat): Problem[] {
  const rounds = gamesOf(card, Infinity)
    .filter(({ opponent }) => opponent === other.card)
    .map(({ game }) => String(game.round));
  const [first, second] = [card.entrant.name, other.card.entrant.name];
  return rounds.length > 0 ? [warning('pairing.rematch', { first, second, rounds })] : [];
}

function some(entrants: readonly GoEntrant[]): { count: number; names: string[] } {
  const names = entrants.map(({ name }) => name);
  return { count: names.length, names: names.length > 5 ? [...names.slice(0, 5), '…'] : names };
}

function check({ stage, rounds: [{ number: round, pool }] }: DrawTask<Go>): Problem[] {
  const { games, byes } = stage.round(round);
  const count = pool.length;
  if (count > MAX_POOL) return [error('pairing.tooMany', { max: MAX_POOL })];
  if (count % 2 === 1 && byes.length > 0) {
    const names = byes.map((bye) => stage.entrant(bye.sides[0].entries[0]).name);
    return [error('pairing.secondBye', { count, round, names })];
  }
  if (count === 1 && games.length === 0) return [error('pairing.tooFew')];
  const unranked = pool.filter(({ player }) => knownRank(player.fields) === null);
  const preliminary = stage.entrants.filter(
    (e) => !e.checkedIn && !pool.includes(e) && stage.attends({ ...e, checkedIn: true }, round),
  );
  // Most often somebody entered ahead who arrived late, and is owed the points for absence.
  const overlooked = pool.filter(({ id }) =>
    cardOf(stage, id).turns.some(({ kind }, at) => kind === 'unassigned' && at + 1 < round),
  );
  return [
    ...(overlooked.length > 0 ? [notice('pairing.unassigned', some(overlooked))] : []),
    ...(unranked.length > 0 ? [notice('pairing.noRank', some(unranked))] : []),
    ...(preliminary.length > 0 ? [notice('pairing.preliminary', some(preliminary))] : []),
  ];
}

export const weightedPairing: Format<Go> = {
  id: 'weighted',
  version: 1,
  draws: 'next',
  sides: { count: 2, maxSize: 1 },
  check,
  draw({ stage, rounds: [{ number: round, pool }] }, random, progress) {
    const field = fieldBefore(stage, round);
    // Name order makes equal optima come out the same way whatever the order of entry.
    const everyone = pool.toSorted(nameOrder).map(({ id }) => field.seat(id));
    const bye = everyone.length % 2 === 1 ? chooseBye(everyone, field) : null;
    const seats = everyone.filter((seat) => seat !== bye);
    const weights = new Weights(field, random);
    const weigh = (a: number, b: number): number => weights.total(seats[a], seats[b]);
    // No pair is forbidden and the count is even, so there always is a matching.
    const { pairs } = heaviestPerfectMatching(seats.length, weigh, progress)!;
    const games = inTableOrder(pairs, (pair) => pair.map((at) => seats[at].card), field);
    return {
      matches: [
        ...games.map(([a, b]) => gameOf(seats[a], seats[b], field)),
        ...(bye ? [{ round, bye: true, sides: [[bye.id]] }] : []),
      ],
      problems: games.flatMap(([a, b]) => rematchWarnings(seats[a], seats[b])),
    };
  },
  report: pairingReport,
  arrange(stage, round, entrants) {
    const field = fieldBefore(stage, round);
    const [a, b] = entrants.map(({ id }) => field.seat(id));
    const { sides, fields } = gameOf(a, b, field);
    return { sides, fields, problems: rematchWarnings(a, b) };
  },
  remark: (_, { fields: { handicap } }) =>
    handicap > 0 ? message('game.handicap', { handicap }) : null,
};
