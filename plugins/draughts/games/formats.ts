// The games as a PDN file and as a page, and the headers for electronic boards.

import { encodeText, isOpen, peekText, refuse } from 'agon/sdk';
import type { FileFormat, TemplateDocument } from 'agon/sdk';
import { boardLabel } from '../documents/pairings';
import { starNote } from '../documents/parts';
import type { Draughts } from '../fields';
import { keptGames, seatingsIn } from './attached';
import { headersOf } from './headers';
import { writePdn } from './pdn';
import { readPdnEvent } from './read-event';

export const pdnGames: FileFormat<Draughts> = {
  id: 'pdn',
  extension: '.pdn',
  detect: (bytes) => /^\s*\[\s*(Event|White|Black|GameType)\s*"/m.test(peekText(bytes, 4000)),
  read: readPdnEvent,
  write({ stage }) {
    const games = keptGames(stage).map(({ seating, tags, moves }) => ({
      tags: seating ? headersOf(stage, seating, tags) : tags,
      moves,
    }));
    if (games.length === 0) refuse('pdn.none');
    return encodeText(writePdn(games));
  },
};

/** Of the first round that has an open game, else of the last. */
export const pdnHeaders: FileFormat<Draughts> = {
  id: 'pdn-headers',
  extension: '.pdn',
  write({ stage }) {
    const round =
      stage.rounds.find(({ games }) => games.some(isOpen)) ??
      stage.rounds.at(-1) ??
      refuse('draw.notDrawn', { round: 1 });
    const headers = seatingsIn(stage, round.number).map((seating) => headersOf(stage, seating));
    return encodeText(writePdn(headers.map((tags) => ({ tags, moves: tags.Result ?? '*' }))));
  },
};

export const gamesDocument: TemplateDocument<Draughts> = {
  id: 'games',
  scope: 'rounds',
  public: 'results',
  template: 'games',
  offered: (stage) => keptGames(stage).some(({ seating }) => seating),
  model({ stage, rounds, t }) {
    const shown = keptGames(stage).flatMap(({ seating, ...game }) =>
      seating && rounds.includes(seating.board.round) ? { seating, ...game } : [],
    );
    const games = shown.map(({ seating, tags, moves }) => {
      const {
        White: white,
        Black: black,
        Result: result,
        FEN: fen,
      } = headersOf(stage, seating, tags);
      return {
        round: seating.board.round,
        board: boardLabel(seating.board),
        white,
        black,
        result,
        fen,
        moves,
      };
    });
    const boards = shown.map(({ seating }) => seating.board);
    return { games, notes: starNote(boards, t) };
  },
};
