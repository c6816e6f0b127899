// From typed text to a result. A team match is its three games, each with the first team's score first.

import { error, refuse, warning } from 'agon/sdk';
import type { MatchContext, Problem, Scoring } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Game, Result, Scrabble } from '../fields';
import { BOARDS } from '../settings';
import { boardsOf, dummiesOf, dummyGames, gamesOf, nameAt, resultOf, tariffOf } from './boards';
import { gameOf, gameText, readMark, wordsOf } from './notation';
import type { Mark } from './notation';
import { forfeitBy, forfeits, forfeitsMatch, matchValue } from './values';

type Context = MatchContext<Scrabble>;

const VOID = 'V';

const marksIn = (text: string): Mark[] =>
  wordsOf(text).map((word) => readMark(word) ?? refuse('result.unreadable', { text: word }));

const pairUp = (marks: readonly Mark[], at: number): Game =>
  gameOf(marks[2 * at], marks[2 * at + 1]) ?? refuse('result.winNeedsForfeit');

export function parseGame(text: string): Game {
  const marks = marksIn(text);
  return marks.length === 2 ? pairUp(marks, 0) : refuse('result.twoScores');
}

function parseTeams(text: string, { stage, match }: Context): Game[] {
  const marks = marksIn(text);
  if (marks.length === 2 * BOARDS) return [0, 1, 2].map((board) => pairUp(marks, board));
  if (marks.length !== 2 || !marks.includes('F'))
    refuse('result.sixScores', { found: marks.length });
  return dummiesOf(stage, match).map(([first, second]) =>
    forfeitBy(first || marks[0] === 'F', second || marks[1] === 'F'),
  );
}

/** A free round also takes a lone figure, which is its spread. */
function parseSingle(text: string, { match }: Context): Game[] {
  if (text.trim().toUpperCase() === VOID) return [];
  const [spread, other] = marksIn(text);
  const isSpread = match.bye && typeof spread === 'number' && other === undefined;
  return [isSpread ? { scores: [spread, 0] } : parseGame(text)];
}

function format({ games }: Result, { match }: Context): string {
  const text = (game: Game): string =>
    match.bye && game.scores ? signed(game.scores[0]) : gameText(game);
  return games.map(text).join(' / ') || VOID;
}

export function checkGame(game: Game, board: number, context: Context): Problem[] {
  const { stage, match, settings } = context;
  if (!game.scores === !game.forfeit) return [error('result.twoScores')];
  if (match.bye && !settings.teams) return game.scores?.[1] ? [error('result.freeRound')] : [];
  const dummies = dummiesOf(stage, match)[board];
  if (dummies.some((isDummy, side) => isDummy && !forfeits(game, side))) {
    return [error('result.dummyPlays', { board: board + 1 })];
  }
  const { lowScore: min, highScore: max } = settings;
  return (game.scores ?? []).flatMap((score, side) => {
    if (score !== 0 && score >= min && score <= max) return [];
    const name = nameAt(boardsOf(stage, match)[board].seats[side]);
    return score === 0
      ? warning('result.zero', { name })
      : warning('result.unusual', { name, score, min, max });
  });
}

function check({ games }: Result, context: Context): Problem[] {
  const { teams } = context.settings;
  if (teams && games.length !== BOARDS) {
    return [error('result.sixScores', { found: 2 * games.length })];
  }
  if (!teams && games.length > 1) return [error('result.twoScores')];
  // What stands already was confirmed when it was typed.
  const standing = gamesOf(context.stage, context.match).map((game) => game && gameText(game));
  return games.flatMap((game, board) =>
    checkGame(game, board, context).filter(
      ({ severity }) => severity === 'error' || standing[board] !== gameText(game),
    ),
  );
}

export const scoring: Scoring<Scrabble> = {
  parse(text, context) {
    const games = (context.settings.teams ? parseTeams : parseSingle)(text, context);
    return resultOf(context.stage, context.match, games);
  },
  format,
  check,
  outcomes({ games }, { stage, match }) {
    const [first, second] = [0, 1].map((side) => matchValue(games, side, tariffOf(stage, match)));
    return match.sides.map((_, side) => {
      const lead = (first.halves - second.halves) * (side === 0 ? 1 : -1);
      if (games.length === 0) return null;
      return forfeitsMatch(games, side) || lead < 0 ? 'loss' : lead > 0 ? 'win' : 'draw';
    });
  },
  random(random, { stage, match }) {
    const score = (): number => 270 + random.int(0, 150) + random.int(0, 150);
    const games = gamesOf(stage, match).map((game) => game ?? { scores: [score(), score()] });
    return resultOf(stage, match, games);
  },
  bye: ({ stage, match }) =>
    resultOf(
      stage,
      match,
      dummyGames(stage, match).flatMap((game) => game ?? []),
    ),
  mirror: ({ games, lineUps }) => ({
    games: games.map((game) =>
      game.scores
        ? { scores: game.scores.toReversed() }
        : forfeitBy(forfeits(game, 1), forfeits(game, 0)),
    ),
    ...(lineUps && { lineUps: lineUps.toReversed() }),
  }),
  choices: [
    { id: 'secondForfeits', text: 'W-F' },
    { id: 'firstForfeits', text: 'F-W' },
    { id: 'bothForfeit', text: 'F-F' },
    { id: 'void', text: VOID, when: { teams: [false] } },
  ],
  keys: ['-', ' ', 'F', 'W'],
};
