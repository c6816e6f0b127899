// What the three-board entry shows: each match of each round, with all that live totals need.

import type { SportScreen } from 'agon/sdk';
import type { Game, Match, Scrabble, Stage } from '../fields';
import { DUMMY } from '../people';
import { opponentIn } from '../ranking/record';
import { boardsOf, nameAt, sidesOf, tariffOf } from '../results/boards';
import { ratingTableOf } from '../results/rating-table';
import type { Tariff } from '../results/values';
import { INTERCLUB } from '../settings';
import { codeOf } from '../teams/codes';

export interface SeatView {
  readonly name: string;
  readonly isDummy: boolean;
  readonly rating: number | null;
  readonly k: number;
  readonly expected: number | null;
}

export interface BoardView {
  readonly table: number | null;
  readonly starter: number;
  readonly game: Game | null;
  /** By side. */
  readonly seats: readonly SeatView[];
}

export interface TeamMatchView {
  readonly id: number;
  readonly round: number;
  /** Null for a free win. */
  readonly number: number | null;
  readonly teams: readonly { readonly name: string; readonly code: string }[];
  readonly tariff: Tariff;
  readonly boards: readonly BoardView[];
}

export interface BoardEntryView {
  readonly matches: readonly TeamMatchView[];
  readonly isEstimate: boolean;
}

function matchView(stage: Stage, match: Match): TeamMatchView {
  const { cap, forfeitWin, forfeitLoss, ...rest } = tariffOf(stage, match);
  const { winPoints, drawPoints, lossPoints, forfeitPoints } = rest;
  return {
    id: match.id,
    round: match.round,
    number: match.number,
    teams: [sidesOf(stage, match)[0], opponentIn(stage, match, 0)].map((team) => ({
      name: team?.name ?? DUMMY,
      code: codeOf(stage, team),
    })),
    tariff: { cap, forfeitWin, forfeitLoss, winPoints, drawPoints, lossPoints, forfeitPoints },
    boards: boardsOf(stage, match).map(({ table, starter, game, seats }) => ({
      table,
      starter,
      game,
      seats: seats.map((seat) => ({
        name: nameAt(seat),
        isDummy: !seat.person,
        rating: seat.person?.rating ?? null,
        k: seat.person?.k ?? 0,
        expected: seat.expected,
      })),
    })),
  };
}

export const boardEntry: SportScreen<Scrabble> = {
  id: 'board-entry',
  replaces: 'results',
  appliesTo: ({ format }) => format === INTERCLUB,
  view: (stage): BoardEntryView => ({
    isEstimate: ratingTableOf(stage).table.length === 0,
    matches: stage.rounds
      .flatMap(({ games, byes }) => [...games, ...byes])
      .map((match) => matchView(stage, match)),
  }),
};
