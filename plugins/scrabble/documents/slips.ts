// A slip for each game, on which both players sign the scores.

import type { TemplateDocument } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { boardsOf, sheetOrder } from '../results/boards';

export const slips: TemplateDocument<Scrabble> = {
  id: 'slips',
  scope: 'rounds',
  template: 'slips',
  bare: true,
  model: ({ stage, rounds }) => ({
    slips: rounds
      .flatMap((round) => stage.round(round).games)
      .flatMap((match) => boardsOf(stage, match))
      .filter(({ seats }) => seats.every(({ person }) => person))
      .map((board) => ({
        round: board.match.round,
        table: board.table,
        division: stage.competition.name,
        players: sheetOrder(board).map((side, at) => {
          const { name, entry, club } = board.seats[side].person!;
          const starts = at === 0 && !board.match.fields.startUnknown;
          return { name, team: stage.settings.teams ? entry.name : club, starts };
        }),
      })),
  }),
};
