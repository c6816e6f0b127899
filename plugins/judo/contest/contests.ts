// A category's contests, and what kind each is.

import { message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import type { Category, Contest, Judoka } from '../fields';
import { SIDES } from './score';
import type { Side } from './score';

/** By number, those with a bye included. */
export function contestsOf(category: Category): readonly Contest[] {
  return category.memo('contests', () =>
    category.rounds.flatMap(({ games }) => games).sort((a, b) => a.number! - b.number!),
  );
}

export const isInPool = ({ fields }: Contest): boolean =>
  fields.role === 'pool' || fields.role === 'finalPool';

export const isForMedal = ({ places }: Contest): boolean => (places?.[0] ?? Infinity) <= 3;

export function judokaIn(category: Category, contest: Contest, side: number): Judoka | undefined {
  const [id] = contest.sides[side].entries;
  return id === undefined ? undefined : category.entrant(id);
}

export const isDecided = ({ result, skipped, sides }: Contest): boolean =>
  !!result || (skipped && sides.every(({ empty, entries }) => empty || entries.length > 0));

/** Whoever has won, also by a bye or because the opponent is out. */
export function winnerOf(category: Category, contest: Contest): Side | undefined {
  if (contest.result || !isDecided(contest)) return contest.result?.winner;
  return SIDES.find((side) => {
    const judoka = judokaIn(category, contest, side);
    return judoka && !category.hasLeft(judoka, contest.round);
  });
}

export function roundName({ fields, places }: Pick<Contest, 'fields' | 'places'>): Message {
  const { role, left = 0 } = fields;
  if (role === 'placing')
    return places?.[0] === 3
      ? message('round.bronze')
      : message('round.placing', { place: places![0]! });
  if (role !== 'main') return message(`round.${role}`);
  return left <= 16 ? message(`round.of${left}`) : message('bracket.last', { entrants: left });
}
