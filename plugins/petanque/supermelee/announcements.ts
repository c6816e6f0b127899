// What the director is told before the draw: the games, the byes, and repeats that must come.

import { error, leastAddedCost, message, notice } from 'agon/sdk';
import type { DrawTask, Message, Problem } from 'agon/sdk';
import type { LeftoverPolicy } from '../settings';
import type { Petanque } from '../types';
import { FEWEST_PLAYERS, splitField } from './game-sizes';
import { seatingProblem } from './seating-problem';

function describeSplit(players: number, policy: LeftoverPolicy): Message[] {
  const { games, byes } = splitField(players, policy);
  const forms = games.map((sizes) => sizes.join('v'));
  const parts = [...new Set(forms)].map((form) => {
    const [first, second] = form.split('v');
    const count = forms.filter((other) => other === form).length;
    return message('draw.games', { count, first, second });
  });
  return byes > 0 ? [...parts, message('draw.byes', { count: byes })] : parts;
}

/** One notice for all the rounds that split alike. */
function announceSplits({ stage, rounds }: DrawTask<Petanque>): Problem[] {
  const fields = rounds
    .filter(({ pool }) => pool.length > 0)
    .map(({ number, pool }) => ({
      number,
      count: pool.length,
      policy: stage.round(number).settings.leftover,
    }));
  return fields.flatMap(({ number, count, policy }) => {
    const alike = fields.filter((other) => other.count === count && other.policy === policy);
    if (alike[0].number !== number) return [];
    const players = message('draw.players', { count });
    const params = { players, split: describeSplit(count, policy), count: alike.length };
    const numbers = alike.map((other) => other.number).join(', ');
    return alike.length > 1 && alike.length === rounds.length
      ? notice('draw.splitOfAll', params)
      : notice('draw.split', { ...params, rounds: numbers });
  });
}

function announceRepeats(task: DrawTask<Petanque>): Problem[] {
  const problem = seatingProblem(task);
  const forced = (count: number): number =>
    leastAddedCost({
      ...problem,
      rules: [{ kind: 'partners' }],
      open: problem.open.slice(0, count),
    })[0];
  const count = forced(problem.open.length);
  if (count === 0) return [];
  const first = problem.open.find((_, at) => forced(at + 1) > 0) ?? problem.open[0];
  return [notice('draw.repeatsCertain', { count, round: first.number })];
}

/** A few players may still be drawn into a round that has games: they get byes. */
export function announce(task: DrawTask<Petanque>): Problem[] {
  const { stage, rounds } = task;
  const short = rounds.find(
    ({ number, pool }) => pool.length < FEWEST_PLAYERS && stage.round(number).games.length === 0,
  );
  if (short) {
    const params = { round: short.number, present: short.pool.length, min: FEWEST_PLAYERS };
    return [error('draw.tooFew', params)];
  }
  const isExclusive = stage.settings.mode === 'exclusive';
  return [...announceSplits(task), ...(isExclusive ? announceRepeats(task) : [])];
}
