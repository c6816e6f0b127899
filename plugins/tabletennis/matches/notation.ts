// A result as it is typed: `7 -9 5 8`, `11-7 9-11 …`, `3-1`, `A`, `B wo`, `7 3-5 A ret`.

import { refuse } from 'agon/sdk';
import { MOST_POINTS } from '../fields';
import type { Ending, Result } from '../fields';
import { gamesWon, isFinished, winnersPoints } from './games';
import type { Pair, Rules } from './games';

export const SIDES = ['A', 'B'];

/** The first of each is the one written; the others are how French and German sheets have it. */
const WORDS: Partial<Record<Ending, readonly string[]>> = {
  walkover: ['wo', 'forfait', 'kampflos'],
  retired: ['ret', 'abandon', 'aufgabe'],
  disqualified: ['dq', 'disq'],
};
const BOTH_ABSENT = 'AB wo';
const UNSCORED = 'x';

/** One number is the loser's points, with a minus where the first side lost: `-0` is 0-11. */
function readGame(token: string, rules: Rules): number[] {
  const [, first, second] = /^(\d{1,2})[-:/](\d{1,2})$/.exec(token) ?? [];
  if (first) return [Number(first), Number(second)];
  const [, sign, digits] = /^([+-]?)(\d{1,2})$/.exec(token) ?? [];
  if (!digits || Number(digits) > MOST_POINTS - 2) refuse('score.unreadable', { text: token });
  const game = [winnersPoints(Number(digits), rules), Number(digits)];
  return sign === '-' ? game.reverse() : game;
}

function endingOf(word: string): Ending {
  const found = Object.entries(WORDS).find(([, words]) => words.includes(word));
  return found ? (found[0] as Ending) : refuse('score.unreadable', { text: word });
}

export function readResult(typed: string, rules: Rules): Result {
  const text = typed
    .toLowerCase()
    .replace(/[−–—]/g, '-')
    .replace(/w[./]o\.?/, 'wo')
    .trim();
  if (text === UNSCORED) return { ending: 'unscored' };
  if (/^ab\s*wo$/.test(text)) return { ending: 'absent' };
  const [, figures, letters] = /^([^a-z]*)(.*)$/s.exec(text)!;
  const tokens = figures.split(/[\s,;]+/).filter(Boolean);
  const points = tokens.map((token) => readGame(token, rules));
  if (letters === '') {
    if (points.length === 0) refuse('score.unreadable', { text: typed });
    const isGames = tokens.length === 1 && /^[0-4][-:/][0-4]$/.test(tokens[0]);
    const games = isGames ? points[0] : gamesWon(points);
    const winner = Number(games[1] > games[0]);
    return { ending: 'played', winner, ...(isGames ? { games } : { points }) };
  }
  if (Object.values(WORDS).flat().includes(letters)) refuse('score.whoWins', { text: letters });
  const [, side, word] = /^([ab])\s*([a-z]*)$/.exec(letters) ?? [];
  if (!side || (!word && points.length > 0)) refuse('score.unreadable', { text: typed });
  const ending = word ? endingOf(word) : 'played';
  return { ending, winner: 'ab'.indexOf(side), ...(points.length > 0 && { points }) };
}

export const longGame = (game: Pair): string => game.join('-');

export function shortGame(game: Pair, rules: Rules): string {
  if (!isFinished(game, rules)) return longGame(game);
  return game[0] > game[1] ? String(game[1]) : `-${game[0]}`;
}

export function writeResult({ ending, winner = 0, games, points }: Result, rules: Rules): string {
  if (ending === 'absent') return BOTH_ABSENT;
  if (ending === 'unscored') return UNSCORED;
  if (games) return longGame(games);
  const scores = (points ?? []).map((game) => shortGame(game, rules));
  if (ending === 'played' && points) return scores.join(' ');
  return [...scores, SIDES[winner], ...(WORDS[ending]?.slice(0, 1) ?? [])].join(' ');
}
