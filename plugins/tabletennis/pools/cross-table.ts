// A pool as its sheet shows it: each player against each, their match points and their place.

import { placeText, sideOf } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import type { Pool, Result, Stage } from '../fields';
import { finishedGames, gamesWon } from '../matches/games';
import { resultOf } from '../matches/outcome';
import { ratingText } from '../strength';
import { hasMate } from './format';
import { isManual, rowsOf } from './ranking';
import { figuresOf } from './tally';

export interface CrossRow {
  readonly id: number;
  readonly name: string;
  readonly club: string;
  readonly rating: string;
  readonly hasMate: boolean;
  readonly hasLeft: boolean;
  /** Null against themselves. */
  readonly cells: readonly ({ readonly text: string; readonly won: boolean } | null)[];
  /** Empty before the pool's first result. */
  readonly matchPoints: string;
  readonly place: string;
}

/** The games as one side sees them, or a word for what is known. */
export function gamesFor(stage: Stage, result: Result, side: number, t: Translate): string {
  const { ending, winner, points } = result;
  if (ending === 'unscored') return '–';
  const games = result.games ?? (points && gamesWon(finishedGames(points, stage.settings)));
  const score = games
    ? `${games[side]}-${games[1 - side]}`
    : t(winner === side ? 'cell.won' : 'cell.lost');
  return ending === 'played' ? score : `${score} ${t(`cell.${ending}`)}`;
}

export function crossTable(stage: Stage, pool: Pool, t: Translate): CrossRow[] {
  const rows = rowsOf(stage, pool);
  const isScored = pool.matches.some(({ result }) => result && result.ending !== 'unscored');
  return pool.entrants.map((entrant) => {
    const { id, name, club } = entrant;
    const row = rows.find((each) => each.entrant.id === id);
    return {
      id,
      name,
      club,
      rating: ratingText(entrant, t),
      hasMate: hasMate(entrant, pool.entrants),
      hasLeft: stage.hasLeft(entrant, 1),
      cells: pool.entries.map((other) => {
        const match = stage.matchesOf(id).find((each) => sideOf(each, other) >= 0);
        if (other === id || !match) return null;
        const [result, side] = [resultOf(stage, match), sideOf(match, id)];
        return {
          text: result ? gamesFor(stage, result, side, t) : '',
          won: result?.winner === side,
        };
      }),
      matchPoints: isScored ? String(figuresOf(stage, entrant).matchPoints) : '',
      place: row && (isScored || isManual(pool)) ? placeText(row, t) : '',
    };
  });
}
