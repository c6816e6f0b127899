import {
  defineSport,
  drawDocument,
  entryListDocument,
  error,
  Int,
  List,
  refuse,
  sideOf,
  standingsDocument,
  sum,
  swissFormat,
} from 'agon/sdk';
import type { OwnCriterion, Ranking, RankingContext, Scoring, SportTypes } from 'agon/sdk';

class Settings {
  @Int({ min: 1, max: 20 }) rounds = 4;
}

class Score {
  @List(Int({ min: 0, max: 999 }), { min: 2, max: 2 }) points!: number[];
}

interface Types extends SportTypes {
  settings: Settings;
  result: Score;
}

const scoring: Scoring<Types> = {
  parse(text) {
    const found = /^(\d+)\s*[-: ]\s*(\d+)$/.exec(text) ?? refuse('score.unreadable', { text });
    return { points: [Number(found[1]), Number(found[2])] };
  },
  format: ({ points }) => points.join('-'),
  check: ({ points }) => (points[0] === points[1] ? [error('score.level')] : []),
  outcomes: ({ points }) => (points[0] > points[1] ? ['win', 'loss'] : ['loss', 'win']),
  random: (random) => ({ points: random.shuffle([10, random.int(0, 9)]) }),
  bye: () => ({ points: [1, 0] }),
};

/** A criterion that adds something up over an entrant's games. */
function total(
  id: string,
  { stage, round }: RankingContext<Types>,
  worth: (own: number, other: number) => number,
): OwnCriterion<Types> {
  return {
    id,
    value: (entrant) =>
      sum(
        stage.matchesOf(entrant.id).map((match) => {
          if (!match.result || match.round > round) return 0;
          const side = sideOf(match, entrant.id);
          return worth(match.result.points[side], match.result.points[1 - side]);
        }),
      ),
  };
}

const players: Ranking<Types> = {
  id: 'players',
  criteria: (context) => [
    total('wins', context, (own, other) => Number(own > other)),
    total('difference', context, (own, other) => own - other),
  ],
};

const swiss = swissFormat<Types>({
  id: 'swiss',
  version: 1,
  order({ stage, round, pool }, random) {
    const places = new Map(
      stage.standings(players, round - 1).rows.map(({ entrant, place }) => [entrant.id, place]),
    );
    return random
      .shuffle(pool)
      .sort((first, second) => (places.get(first.id) ?? 0) - (places.get(second.id) ?? 0));
  },
});

export default defineSport<Types>({
  id: 'my-sport',
  sdk: '^1',
  fields: { settings: Settings, result: Score },
  presets: [{ id: 'open', format: 'swiss' }],
  formats: [swiss],
  scoring,
  rankings: [players],
  documents: [entryListDocument(), drawDocument(), standingsDocument()],
});
