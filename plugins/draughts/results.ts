// The notation of results: White's points first, F for a forfeit, and a match game by game.

import { error, refuse, sum, warning } from 'agon/sdk';
import type { Problem, Random, ResultChoice, Scoring } from 'agon/sdk';
import type { Draughts, Result, Score } from './fields';
import { DELFT_DRAWS, GAME_POINTS, gamePointsFor, gamesIn, outcomeOf } from './points';
import { pointsText, readPoints } from './points';
import type { Scale, Settings } from './settings';

export const resultOf = (first: number, second: number, more: Partial<Result> = {}): Result => ({
  first,
  second,
  forfeit: false,
  plus: 0,
  games: [],
  ...more,
});

/** Every result that a played game can have by the rules of its scale. */
function usualScores(scale: Scale): (readonly [number, number])[] {
  const { win, draw } = GAME_POINTS[scale];
  const uneven = [[win, 0] as const, ...(scale === 'delft' ? DELFT_DRAWS : [])];
  return [...uneven, [draw, draw], ...uneven.map(([a, b]) => [b, a] as const)];
}

function storedPoints(text: string, { scale }: Settings): number | null {
  const points = readPoints(text);
  const stored = points !== null && scale === 'halves' ? points * 2 : points;
  return Number.isInteger(stored) ? stored : null;
}

/** Both sides' points, or White's alone where they settle Black's. */
function readScore(text: string, settings: Settings): Score | null {
  const forfeit = /f$/.test(text);
  const parts = text.replace(/f+$/, '').split('-');
  const [first, given = null] = parts.map((part) => storedPoints(part, settings));
  const implied = usualScores(settings.scale).find(([own]) => own === first)?.[1] ?? null;
  const second = parts.length === 1 ? implied : given;
  if (parts.length > 2 || first === null || second === null) return null;
  return { first, second, forfeit: forfeit || first + second === 0 };
}

function readGame(text: string, settings: Settings): Result | null {
  const plus = /^1\+(-?1-)?$/.test(text) ? 1 : /^1-(-?1\+)?$/.test(text) ? -1 : 0;
  if (plus !== 0 && settings.scale === 'plus') return resultOf(1, 1, { plus });
  const unspaced = settings.scale !== 'delft' && /^[012]{2}f?$/.test(text);
  const score = readScore(
    unspaced ? `${text[0]}-${text.slice(1)}` : text.replace(' ', '-'),
    settings,
  );
  return score && resultOf(score.first, score.second, score);
}

function readMatch(text: string, settings: Settings): Result | null {
  const count = gamesIn(settings);
  const unspaced = settings.scale !== 'delft' && /^[012½]+$/.test(text);
  const parts = unspaced ? [...text] : text.split(' ');
  if (parts.length === 1 && text.includes('-')) {
    const whole = readScore(text, settings);
    return whole && resultOf(whole.first, whole.second, whole);
  }
  const games = parts.flatMap((part) => readScore(part, settings) ?? []);
  if (games.length < parts.length) return null;
  if (games.length !== count) refuse('score.gameCount', { count, given: games.length });
  const total = (side: 'first' | 'second'): number => sum(games.map((game) => game[side]));
  return resultOf(total('first'), total('second'), {
    games,
    forfeit: games.every((g) => g.forfeit),
  });
}

/** A result for the whole encounter by its outcome, whatever the scale. */
function readOutcome(text: string, settings: Settings): Result | null {
  const [win, draw] = [gamePointsFor('win', settings), gamePointsFor('draw', settings)];
  if (text === 'ff') return resultOf(0, 0, { forfeit: true });
  if (text === 'x') return resultOf(draw, draw);
  const found = /^([wz])(f?)$/.exec(text);
  if (!found) return null;
  const forfeit = found[2] === 'f';
  return found[1] === 'w' ? resultOf(win, 0, { forfeit }) : resultOf(0, win, { forfeit });
}

export function scoreText({ first, second, forfeit }: Score, settings: Settings): string {
  return `${pointsText(first, settings)}-${pointsText(second, settings)}${forfeit ? 'F' : ''}`;
}

/** A game's result, or a match's total. */
export function totalText(result: Result, settings: Settings): string {
  if (result.plus === 0) return scoreText(result, settings);
  return result.plus > 0 ? '1+ 1-' : '1- 1+';
}

function checkScore(score: Score, settings: Settings, games: number): Problem[] {
  const { first, second, forfeit } = score;
  const { win } = GAME_POINTS[settings.scale];
  const text = scoreText(score, settings);
  if (Math.max(first, second) > win * games)
    return [error('score.tooHigh', { text, max: pointsText(win * games, settings) })];
  const isUsual = forfeit
    ? Math.min(first, second) === 0 && [0, win * games].includes(first + second)
    : games === 1
      ? usualScores(settings.scale).some(([a, b]) => a === first && b === second)
      : settings.scale === 'delft' || first + second === win * games;
  return isUsual ? [] : [warning('score.unusual', { text })];
}

export function checkResult(result: Result, settings: Settings): Problem[] {
  if (result.games.length === 0) return checkScore(result, settings, gamesIn(settings));
  return result.games.flatMap((game) => checkScore(game, settings, 1));
}

function randomResult(random: Random, settings: Settings): Result {
  const games = Array.from({ length: gamesIn(settings) }, () => {
    const [first, second] = random.pick(usualScores(settings.scale));
    return { first, second, forfeit: first * second === 0 && random.int(1, 40) === 1 };
  });
  const text = games.map((game) => scoreText(game, settings).toLowerCase()).join(' ');
  const result = (games.length === 1 ? readGame : readMatch)(text, settings)!;
  const isPlusDraw = settings.scale === 'plus' && games.length === 1 && result.first === 1;
  return { ...result, plus: isPlusDraw ? random.int(-1, 1) : 0 };
}

function choicesFor(when: ResultChoice['when'], texts: string[]): ResultChoice[] {
  const choices: Omit<ResultChoice, 'text'>[] = [
    { id: 'white', prominent: true, winner: 0, hotKeys: ['+'] },
    { id: 'draw', prominent: true, hotKeys: ['=', '*'] },
    { id: 'black', prominent: true, winner: 1, hotKeys: ['-'] },
    { id: 'whiteByForfeit', hotKeys: ['>'] },
    { id: 'blackByForfeit', hotKeys: ['<'] },
    { id: 'doubleForfeit', hotKeys: ['#'] },
  ];
  return choices.map((choice, at) => ({ ...choice, text: texts[at], when }));
}

function gameChoices(scale: Scale[], win: string, draw: string): ResultChoice[] {
  const [white, black] = [`${win}-0`, `0-${win}`];
  const texts = [white, `${draw}-${draw}`, black, `${white}F`, `${black}F`, '0-0F'];
  return choicesFor({ contest: ['game'], scale }, texts);
}

const PLUS_DRAWS = { contest: ['game'], scale: ['plus'] };
const CHOICES: ResultChoice[] = [
  ...gameChoices(['standard', 'plus'], '2', '1'),
  ...gameChoices(['halves'], '1', '½'),
  ...gameChoices(['delft'], '12', '5'),
  { id: 'whitePlus', text: '1+ 1-', when: PLUS_DRAWS },
  { id: 'blackPlus', text: '1- 1+', when: PLUS_DRAWS },
  ...choicesFor({ contest: ['micro', 'team'] }, ['', '', '', 'WF', 'ZF', 'FF']).slice(3),
];

export const scoring: Scoring<Draughts> = {
  parse(text, { match, settings }) {
    const bare = text
      .toLowerCase()
      .replace(/\s*[-–−:]\s*/g, '-')
      .replace(/\s*[!f]/g, 'f')
      .replace(/\s*\+\s*/g, '+')
      .replace(/[\s;]+/g, ' ')
      .trim();
    if (match.bye) {
      return resultOf(storedPoints(bare, settings) ?? refuse('score.byeUnreadable', { text }), 0);
    }
    const read = settings.contest === 'game' ? readGame : readMatch;
    const [win, draw] = (['win', 'draw'] as const).map((worth) =>
      pointsText(GAME_POINTS[settings.scale][worth], settings),
    );
    return (
      readOutcome(bare, settings) ??
      read(bare, settings) ??
      refuse('score.unreadable', { text, win, draw })
    );
  },
  format(result, { match, settings }) {
    if (match.bye) return pointsText(result.first, settings);
    if (result.games.length === 0) return totalText(result, settings);
    return result.games.map((game) => scoreText(game, settings)).join(' ');
  },
  check(result, { match, settings }) {
    if (!match.bye) return checkResult(result, settings);
    const max = gamePointsFor('win', settings);
    const [text, most] = [result.first, max].map((points) => pointsText(points, settings));
    return result.first > max ? [error('score.tooHigh', { text, max: most })] : [];
  },
  outcomes: ({ first, second }, { match, settings }) =>
    [outcomeOf(first, second, settings), outcomeOf(second, first, settings)].slice(
      0,
      match.sides.length,
    ),
  random: (random, { settings }) => randomResult(random, settings),
  bye({ stage, match, settings }) {
    const rest = match.fields.unopposed ? 'win' : 'nothing';
    return resultOf(
      gamePointsFor(stage.format === 'swiss' ? settings.byeWorth : rest, settings),
      0,
    );
  },
  mirror: ({ first, second, forfeit, plus, games }) =>
    resultOf(second, first, {
      forfeit,
      plus: 0 - plus,
      games: games.map((game) => ({ ...game, first: game.second, second: game.first })),
    }),
  choices: CHOICES,
  // A team match of four boards, game by game.
  width: 16,
  keys: ['-', ' ', 'F', '+', '½'],
};
