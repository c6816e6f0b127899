// What an individual game is worth, shown beside its scores.

import { message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Match, Stage } from '../fields';
import { winsMessage } from '../figures';
import { boardsOf, nameAt } from './boards';

/** It names the winner, since it also stands in either player's list of games. */
export function worthOf(stage: Stage, match: Match): Message | null {
  const { seats } = boardsOf(stage, match)[0];
  const [first, second] = seats.map(({ value }) => value);
  if (match.bye || !first || !second) return null;
  if (first.halves !== second.halves) {
    const [winner, loser] = first.halves > second.halves ? seats : seats.toReversed();
    const [won, lost] = [winner, loser].map(({ value }) => signed(value!.diff));
    return message('result.wonBy', { name: nameAt(winner), won, lost });
  }
  return message('result.worth', {
    wins1: winsMessage(first.halves),
    wins2: winsMessage(second.halves),
    diff1: signed(first.diff),
    diff2: signed(second.diff),
  });
}
