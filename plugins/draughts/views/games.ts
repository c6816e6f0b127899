// A round's boards with their game records, and the records that wait for a board.

import type { SportScreen, Translate } from 'agon/sdk';
import { boardLabel } from '../documents/pairings';
import { starNote } from '../documents/parts';
import type { Draughts, Stage } from '../fields';
import { keptGames, peopleAt, seatingsIn } from '../games/attached';
import type { Seating } from '../games/attached';
import { nameOf } from '../line-ups';
import { chooseRound } from './rounds';
import type { RoundChoice } from './rounds';
import { lastDrawn } from '../fields';

export interface GamesView extends RoundChoice {
  readonly seats: readonly {
    readonly matchId: number;
    readonly part: number;
    readonly label: string;
    readonly players: string;
    readonly game: { readonly id: number; readonly moves: string } | null;
  }[];
  readonly waiting: readonly { readonly id: number; readonly text: string }[];
  readonly notes: readonly string[];
}

function gamesView(stage: Stage, t: Translate, choice: RoundChoice): GamesView {
  const games = keptGames(stage);
  const seat = (seating: Seating): GamesView['seats'][number] => {
    const { board, part } = seating;
    const game = games.find((kept) => kept.seating?.board === board && kept.seating.part === part);
    return {
      matchId: board.id,
      part,
      label: boardLabel(board) + (stage.settings.contest === 'game' ? '' : ` / ${part + 1}`),
      players: peopleAt(stage, seating)
        .map((person) => nameOf(person) || '?')
        .join(' – '),
      game: game ? { id: game.id, moves: game.moves } : null,
    };
  };
  return {
    ...choice,
    seats: seatingsIn(stage, choice.round).map(seat),
    waiting: games
      .filter(({ seating }) => !seating)
      .map(({ id, tags: { Round: round = '?', White: white = '?', Black: black = '?' } }) => ({
        id,
        text: `${t('round.name', { round })}: ${white} – ${black}`,
      })),
    notes: starNote(stage.round(choice.round).games, t),
  };
}

export const gamesScreen: SportScreen<Draughts> = {
  id: 'games',
  after: 'standings',
  view: (stage, t, query) =>
    gamesView(
      stage,
      t,
      chooseRound(lastDrawn(stage), query.round, Math.max(1, stage.lastPlayedRound)),
    ),
};
