// Pairing a round: a bye if the pool is odd, then the games of greatest total weight.

import {
  abridged,
  error,
  heaviestPerfectMatching,
  message,
  notice,
  refuse,
  warning,
} from 'agon/sdk';
import type { DrawTask, Format, Problem } from 'agon/sdk';
import { cardOf, nameOrder } from '../cards';
import type { Go, GoEntrant } from '../fields';
import { knownRank } from '../strength';
import { teamsOf } from '../teams/line-ups';
import { obstacleTo } from '../teams/matches';
import { inByeOrder } from './bye';
import { fieldBefore, isForbidden } from './field';
import { doubtsAbout, gameOf, inTableOrder } from './game';
import { pairingReport } from './report';
import { Weights } from './weights';

/** Weighing every pair takes memory by the square: 200 MB at this size. */
const MAX_POOL = 5000;

function some(entrants: readonly GoEntrant[]): { count: number; names: string[] } {
  const names = entrants.map(({ name }) => name);
  return { count: names.length, names: abridged(names, 5) };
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
  const ready = teamsOf(stage).filter(({ fields }) => !obstacleTo(stage, fields, round));
  return [
    ...(ready.length > 1 ? [warning('pairing.teamsByHand', { teams: ready.length })] : []),
    ...(overlooked.length > 0 ? [notice('pairing.unassigned', some(overlooked))] : []),
    ...(unranked.length > 0 ? [notice('pairing.noRank', some(unranked))] : []),
    ...(preliminary.length > 0 ? [notice('pairing.preliminary', some(preliminary))] : []),
  ];
}

export const weightedPairing: Format<Go> = {
  id: 'weighted',
  version: 2,
  draws: 'next',
  sides: { count: 2, maxSize: 1 },
  check,
  draw({ stage, rounds: [{ number: round, pool }] }, random, progress) {
    const field = fieldBefore(stage, round);
    // Name order makes equal optima come out the same way whatever the order of entry.
    const everyone = pool.toSorted(nameOrder).map(({ id }) => field.seat(id));
    const weights = new Weights(field, random);
    // Only forbidden pairs can make the first choice of bye fail, or every choice.
    const byes = everyone.length % 2 === 1 ? inByeOrder(everyone, field) : [null];
    for (const bye of byes.filter((seat, at) => at === 0 || seat?.avoids)) {
      const seats = everyone.filter((seat) => seat !== bye);
      const weigh = (a: number, b: number): number | null =>
        isForbidden(seats[a], seats[b]) ? null : weights.total(seats[a], seats[b]);
      const matching = heaviestPerfectMatching(seats.length, weigh, progress);
      if (!matching) continue;
      const games = inTableOrder(matching.pairs, (pair) => pair.map((at) => seats[at].card), field);
      return {
        matches: [
          ...games.map(([a, b]) => gameOf(seats[a], seats[b], field)),
          ...(bye ? [{ round, bye: true, sides: [[bye.id]] }] : []),
        ],
        problems: games.flatMap(([a, b]) => doubtsAbout(seats[a], seats[b])),
      };
    }
    const barred = everyone.filter((a) => everyone.some((b) => isForbidden(a, b)));
    return refuse('pairing.impossible', { names: some(barred.map((s) => s.card.entrant)).names });
  },
  report: pairingReport,
  arrange(stage, round, entrants) {
    const field = fieldBefore(stage, round);
    const [a, b] = entrants.map(({ id }) => field.seat(id));
    const { sides, fields } = gameOf(a, b, field);
    return { sides, fields, problems: doubtsAbout(a, b) };
  },
  remark: (_, { fields: { handicap } }) =>
    handicap > 0 ? message('game.handicap', { handicap }) : null,
};
