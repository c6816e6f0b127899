// Carrom singles as a club might play it: games to 25 points, in a Swiss system.

import {
  entriesOf,
  error,
  Int,
  List,
  message,
  refuse,
  sideOf,
  sum,
  swissFormat,
  warning,
} from 'agon/sdk';
import type {
  EntryId,
  OwnCriterion,
  Ranking,
  RankingContext,
  Scoring,
  SportTypes,
  TableDocument,
} from 'agon/sdk';

export class Settings {
  @Int({ min: 1, max: 15 }) rounds = 5;
  @Int({ min: 10, max: 29 }) target = 25;
}

export class Score {
  @List(Int({ min: 0, max: 99 }), { min: 2, max: 2 }) points!: number[];
}

export interface Carrom extends SportTypes {
  settings: Settings;
  result: Score;
}

export const scoring: Scoring<Carrom> = {
  parse(text) {
    const found = /^(\d\d?)\D(\d\d?)$/.exec(text) ?? refuse('score.unreadable', { text });
    return { points: [Number(found[1]), Number(found[2])] };
  },
  format: ({ points }) => points.join('-'),
  check({ points: [first, second] }, { settings: { target } }) {
    if (first === second) return [error('score.level')];
    return Math.max(first, second) > target ? [warning('score.beyond', { target })] : [];
  },
  outcomes: ({ points }) => (points[0] > points[1] ? ['win', 'loss'] : ['loss', 'win']),
  random: (random, { settings: { target } }) => ({
    points: random.shuffle([target, random.int(0, target - 1)]),
  }),
  bye: ({ settings }) => ({ points: [settings.target, 0] }),
};

interface Game {
  readonly round: number;
  readonly margin: number;
  /** Nobody, for a bye. */
  readonly opponent?: EntryId;
}

function gamesOf({ stage, round: last }: RankingContext<Carrom>, id: EntryId): Game[] {
  return stage.matchesOf(id).flatMap((match) => {
    const { result, round } = match;
    if (!result || round > last) return [];
    const side = sideOf(match, id);
    const opponent = entriesOf(match).find((other) => other !== id);
    return { round, opponent, margin: result.points[side] - result.points[1 - side] };
  });
}

export const players: Ranking<Carrom> = {
  id: 'players',
  criteria(context) {
    const total = (id: string, worth: (game: Game) => number): OwnCriterion<Carrom> => ({
      id,
      value: (player) => sum(gamesOf(context, player.id).map(worth)),
      working: (player) =>
        gamesOf(context, player.id).map((game) => ({
          text: message('round.name', { round: game.round }),
          value: worth(game),
        })),
    });
    const wins = (id: EntryId): number =>
      gamesOf(context, id).filter(({ margin }) => margin > 0).length;
    return [
      total('wins', ({ margin }) => Number(margin > 0)),
      total('buchholz', ({ opponent }) => (opponent ? wins(opponent) : 0)),
      total('net', ({ margin }) => margin),
    ];
  },
};

export const swiss = swissFormat<Carrom>({
  id: 'swiss',
  version: 1,
  order({ stage, round, pool }, random) {
    if (round === 1) return random.shuffle(pool);
    const ranked = stage.standings(players, round - 1).rows.map(({ entrant }) => entrant.id);
    return pool.toSorted((first, second) => ranked.indexOf(first.id) - ranked.indexOf(second.id));
  },
});

/** The round's games, with a box for each side's points. */
export const scoreSheet: TableDocument<Carrom> = {
  id: 'sheet',
  scope: 'round',
  tables: ({ stage, round, t }) => [
    {
      columns: [
        { id: 'board', label: t('sheet.board'), align: 'right', strong: true },
        { id: 'white', label: t('sheet.white'), grow: 1 },
        { id: 'whitePoints', label: '', box: true },
        { id: 'blackPoints', label: '', box: true },
        { id: 'black', label: t('sheet.black'), grow: 1 },
      ],
      rows: stage.round(round).games.map((game) => {
        const [white, black] = entriesOf(game).map((id) => stage.entrant(id).name);
        return { board: game.number, white, black };
      }),
    },
  ],
};
