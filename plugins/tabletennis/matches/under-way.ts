// The games of a match that is not over. They count for nothing until the rest is typed.

import { message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import type { Match, Stage } from '../fields';
import { gamesWon } from './games';
import type { Pair, Rules } from './games';
import { longGame, shortGame } from './notation';

export interface UnderWay {
  readonly points: readonly Pair[];
}

const gamesSoFar = ({ partial }: Match): readonly Pair[] =>
  (partial as UnderWay | null)?.points ?? [];

const scoreSoFar = (match: Match, rules: Rules): string =>
  gamesSoFar(match)
    .map((game) => shortGame(game, rules))
    .join(' ');

/** Two dots at the start stand for the games noted so far. */
export const withGamesSoFar = (text: string, match: Match, rules: Rules): string =>
  text.replace(/^\s*(\.{2,}|…)/, `${scoreSoFar(match, rules)} `);

export function underWayRemark(stage: Stage, match: Match): Message | null {
  if (gamesSoFar(match).length === 0) return null;
  return message('remark.underWay', {
    games: longGame(gamesWon(gamesSoFar(match))),
    score: scoreSoFar(match, stage.round(match.round).settings),
  });
}
