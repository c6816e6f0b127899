// What an individual game is worth, shown beside its scores.

import { message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Match, Stage } from '../fields';
import { winsMessage } from '../figures';
import { boardsOf } from './boards';

export function worthOf(stage: Stage, match: Match): Message | null {
  const [first, second] = boardsOf(stage, match)[0].seats.map(({ value }) => value);
  if (match.bye || !first || !second) return null;
  return message('result.worth', {
    wins1: winsMessage(first.halves),
    wins2: winsMessage(second.halves),
    diff1: signed(first.diff),
    diff2: signed(second.diff),
  });
}
