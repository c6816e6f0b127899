// Spielzettel and Aufschreibzettel: each player's route, and each table's score sheet.

import { Choice, entriesOf, EntryRef, Flag, Int, matchIn, oneTo } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { Doko } from '../fields';
import { markedName } from '../marks';
import { SEATS } from '../seating/table-sizes';
import { drawnPlayers, ORDERS, seatOf, sorted } from './columns';
import type { Order } from './columns';

class SlipOptions {
  @Flag({ key: 'longSlips' }) long = false;
  @Choice(ORDERS) sortBy: Order = 'table';
  @EntryRef({ optional: true, key: 'onlyPlayer' }) player?: number;
}

/** Long slips stand two across, and up to this many rounds also two down. */
const ROUNDS_ON_A_QUARTER = 4;

export const slips: TemplateDocument<Doko, SlipOptions> = {
  id: 'slips',
  scope: 'rounds',
  options: SlipOptions,
  template: 'slips',
  bare: true,
  model({ stage, rounds, options: { long, sortBy, player: only } }) {
    const players = drawnPlayers(stage).filter(({ id }) => id === (only ?? id));
    return {
      long,
      quarter: long && rounds.length <= ROUNDS_ON_A_QUARTER,
      slips: sorted(stage, players, sortBy).map((player) => ({
        name: markedName(stage, player),
        number: player.number,
        club: player.club,
        rounds: rounds.flatMap((round) => {
          const place = seatOf(stage, player, round);
          if (!place) return [];
          const seated = entriesOf(matchIn(stage, player.id, round)!);
          const mates = (long ? seated : [])
            .filter((id) => id !== player.id)
            .map((id) => stage.entrant(id))
            .map((mate) => ({ name: markedName(stage, mate), club: mate.club }));
          return { round, ...place, scores: place.seat === seated.length, mates };
        }),
      })),
    };
  },
};

class SheetOptions {
  @Int({ min: 1, max: 9999, optional: true, key: 'onlyTable' }) table?: number;
}

export const scoreSheets: TemplateDocument<Doko, SheetOptions> = {
  id: 'score-sheets',
  scope: 'rounds',
  options: SheetOptions,
  template: 'score-sheets',
  bare: true,
  model({ stage, rounds, options }) {
    const sheets = rounds.flatMap((round) => {
      const { games, settings } = stage.round(round);
      return games
        .filter(({ number }) => number === (options.table ?? number))
        .map((game) => {
          const seats = game.sides.length;
          const count = seats > SEATS ? settings.dealsOfFive : settings.deals;
          const players = entriesOf(game).map((id, at) => {
            const player = stage.entrant(id);
            const { number } = player;
            return {
              seat: at + 1,
              name: markedName(stage, player),
              number,
              scores: at === seats - 1,
            };
          });
          // A rule under the deal with which everybody has dealt equally often.
          const deals = oneTo(count).map((deal) => ({ deal, closes: deal % seats === 0 }));
          return { round, table: game.number, players, deals, count, minutes: settings.minutes };
        });
    });
    return { sheets, zeroSum: stage.settings.zeroSum };
  },
};
