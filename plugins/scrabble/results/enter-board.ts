// One board of a team match at a time, as the slips come in.

import { Int, message, Refusal, sameData, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { BOARDS, INTERCLUB } from '../settings';
import { dummyGames, gamesOf, lineUpsOf, resultOf } from './boards';
import type { Unfinished } from './boards';
import { gameText, NOTHING } from './notation';
import { checkGame, parseGame } from './scoring';

class BoardInput {
  @Int({ min: 1, max: BOARDS }) board!: number;
  /** The first team's score first. Empty takes the game away. */
  @Str({ key: 'result' }) text = '';
  /** What the operator saw there, so that another desk's scores are not overwritten unseen. */
  @Str({ optional: true, hidden: true }) seen?: string;
}

export const enterBoard: SportCommand<Scrabble, 'match', BoardInput> = {
  id: 'board',
  on: 'match',
  input: BoardInput,
  formats: [INTERCLUB],
  hidden: true,
  run(editor, match, { board, text, seen }) {
    const { stage } = editor;
    const untyped = dummyGames(stage, match);
    const old = gamesOf(stage, match);
    const game = text ? parseGame(text) : untyped[board - 1];
    const [theirs, mine] = [old[board - 1], game].map((one) => (one ? gameText(one) : NOTHING));
    if (seen !== undefined && seen !== theirs && theirs !== mine) {
      editor.warn(message('result.changedMeanwhile', { board, theirs, mine }));
    }
    const games = old.with(board - 1, game);
    if (games.every((one) => one !== null)) {
      return editor.updateMatch(match.id, { result: resultOf(stage, match, games) });
    }
    const { settings } = stage.round(match.round);
    for (const problem of game ? checkGame(game, board - 1, { stage, match, settings }) : []) {
      if (problem.severity === 'error') throw new Refusal([problem]);
      editor.warn(problem.message);
    }
    const typed = games.map((one, at) => (sameData(one, untyped[at]) ? null : one));
    const isBegun = typed.some((one) => one !== null);
    const partial: Unfinished | null = isBegun
      ? { games: typed, lineUps: lineUpsOf(stage, match) }
      : null;
    editor.updateMatch(match.id, { result: null, partial });
  },
};
