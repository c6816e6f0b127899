// Which results can stand, and who won.

import { error, isReady, Refusal, refuse, Str } from 'agon/sdk';
import type { Outcome, Problem, Random, Scoring, SportCommand } from 'agon/sdk';
import { isNeedless } from '../brackets/replay';
import type { Result, TableTennis } from '../fields';
import { POOLS } from '../settings';
import { finishedGames, gamesWon, isFinished, isUnderWay, winnersPoints } from './games';
import type { Pair, Rules } from './games';
import { longGame, readResult, writeResult } from './notation';
import { withGamesSoFar } from './under-way';
import type { UnderWay } from './under-way';

/** ITTF 2.11 and 2.12. Only the last game of a match that was stopped may be unfinished. */
function gameProblem(points: readonly Pair[], isStopped: boolean, rules: Rules): Problem | null {
  for (const [at, game] of points.entries()) {
    const before = gamesWon(points.slice(0, at));
    if (Math.max(...before) >= rules.gamesToWin)
      return error('score.gameTooMany', { game: at + 1, games: longGame(before) });
    const mayBeOpen = isStopped && at === points.length - 1 && isUnderWay(game, rules);
    if (!isFinished(game, rules) && !mayBeOpen)
      return error('score.badGame', { game: at + 1, score: longGame(game), to: rules.gamePoints });
  }
  return null;
}

export function problemOf({ ending, winner, games, points }: Result, rules: Rules): Problem | null {
  const isDecided = ending !== 'absent' && ending !== 'unscored';
  const mayHavePoints = isDecided && ending !== 'walkover' && !games;
  if (isDecided !== (winner !== undefined) || (games && ending !== 'played'))
    return error('score.contradicts');
  if (points && !mayHavePoints) return error('score.notPlayed');
  const inGames = points && gameProblem(points, ending !== 'played', rules);
  if (inGames) return inGames;
  const won = games ?? (points && gamesWon(finishedGames(points, rules)));
  if (!won) return null;
  const params = { games: longGame(won), needed: rules.gamesToWin };
  const most = Math.max(...won);
  if (ending === 'retired' && most === rules.gamesToWin) return error('score.wasOver', params);
  if (ending !== 'played') return null;
  if (most < rules.gamesToWin) return error('score.unfinished', params);
  if (most > rules.gamesToWin || won[0] === won[1]) return error('score.tooManyGames', params);
  return won.indexOf(most) === winner ? null : error('score.contradicts');
}

function randomResult(random: Random, rules: Rules): Result {
  const points: number[][] = [];
  while (Math.max(...gamesWon(points)) < rules.gamesToWin) {
    const losers = random.int(2, rules.gamePoints + 1);
    points.push(random.shuffle([winnersPoints(losers, rules), losers]));
  }
  return { ending: 'played', winner: gamesWon(points).indexOf(rules.gamesToWin), points };
}

export const scoring: Scoring<TableTennis> = {
  parse: (text, { match, settings }) => readResult(withGamesSoFar(text, match, settings), settings),
  format: (result, { settings }) => writeResult(result, settings),
  check(result, { stage, match, settings }) {
    if (result.ending === 'unscored' && stage.format !== POOLS && !isNeedless(stage, match))
      return [error('score.needsWinner')];
    const problem = problemOf(result, settings);
    return problem ? [problem] : [];
  },
  outcomes({ ending, winner }, { stage }): Outcome[] {
    // In a bracket only a needless replay is unscored, and its first side has won the final.
    if (ending === 'unscored') return stage.format === POOLS ? [null, null] : ['win', 'loss'];
    return [0, 1].map((side) => (side === winner ? 'win' : 'loss'));
  },
  random: (random, { settings }) => randomResult(random, settings),
  mirror: ({ ending, winner, games, points }) => ({
    ending,
    ...(winner !== undefined && { winner: 1 - winner }),
    ...(games && { games: games.toReversed() }),
    ...(points && { points: points.map((game) => game.toReversed()) }),
  }),
  choices: [
    { id: 'firstWins', text: 'A', prominent: true, winner: 0 },
    { id: 'secondWins', text: 'B', prominent: true, winner: 1 },
    { id: 'secondAbsent', text: 'A wo' },
    { id: 'firstAbsent', text: 'B wo' },
    { id: 'secondRetires', text: 'A ret' },
    { id: 'firstRetires', text: 'B ret' },
    { id: 'secondDisqualified', text: 'A dq' },
    { id: 'firstDisqualified', text: 'B dq' },
    { id: 'bothAbsent', text: 'AB wo' },
  ],
  width: 14,
  keys: ['-', ' '],
};

class ScoreSoFar {
  @Str({ key: 'scoreSoFar' }) text = '';
}

/** Notes the finished games of a match that goes on; with none, it takes the note away. */
export const noteScore: SportCommand<TableTennis, 'match', ScoreSoFar> = {
  id: 'noteScore',
  on: 'match',
  input: ScoreSoFar,
  run(editor, match, { text }) {
    if (!isReady(match)) refuse('score.notUnderWay');
    if (text === '') return editor.updateMatch(match.id, { partial: null });
    const { settings } = editor.stage.round(match.round);
    const { ending, points } = scoring.parse(text, { stage: editor.stage, match, settings });
    if (ending !== 'played' || !points) refuse('score.gamesOnly', { text });
    const problem = gameProblem(points, false, settings);
    if (problem) throw new Refusal([problem]);
    if (Math.max(...gamesWon(points)) >= settings.gamesToWin) refuse('score.isOver');
    editor.updateMatch(match.id, { partial: { points } satisfies UnderWay });
  },
};
