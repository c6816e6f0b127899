// Pools of four and three with a barrage, and the round robin. Club mates go to different pools.

import { error, loserOf, message, poolFormat, refuse, rotationRounds, winnerOf } from 'agon/sdk';
import type { EntryId, Format, MatchOf, Message, PlannedMatch } from 'agon/sdk';
import type { PoolRules, StageView } from 'agon/sdk';
import { remarkWithLane, withLanes } from '../lanes';
import { LARGEST_ROUND_ROBIN, POOLS, ROUND_ROBIN } from '../settings';
import type { Petanque } from '../types';
import { bestFirst } from './lot';

type Stage = StageView<Petanque>;
type Game = PlannedMatch<Petanque>;

/** A pool's games. Those that are earned name others by their position among these. */
type Schedule = (stage: Stage, teams: readonly EntryId[]) => Game[];

/** Without a barrage, two, one and no wins give places 1, 2 and 4; a rest counts as a win. */
const barrageSchedule: Schedule = ({ settings: { barrage } }, teams) => {
  const [one, two, three, four] = teams.map((id) => [id]);
  const isFull = teams.length === 4;
  const winners = [1, barrage ? null : 2];
  const games: Game[] = isFull
    ? [
        { round: 1, sides: [one, two] },
        { round: 1, sides: [three, four] },
        { round: 2, sides: [winnerOf(0), winnerOf(1)], places: winners },
        { round: 2, sides: [loserOf(0), loserOf(1)], places: [barrage ? null : 2, 4] },
      ]
    : [
        { round: 1, sides: [one, two], places: [null, barrage ? null : 4] },
        { round: 2, sides: [winnerOf(0), three], places: winners },
      ];
  const sides = isFull ? [loserOf(2), winnerOf(3)] : [loserOf(1), loserOf(0)];
  return barrage ? [...games, { round: 3, sides, places: [2, 3] }] : games;
};

const roundRobinSchedule: Schedule = (_, teams) =>
  rotationRounds(teams.length).flatMap((pairs, at) =>
    pairs.map((pair) => ({ round: at + 1, sides: pair.map((seat) => [teams[seat]]) })),
  );

/** The toolkit's allocation, on a field in the order of a lot, with the sport's own games. */
function teamPools(
  rules: Pick<PoolRules<Petanque>, 'id' | 'count' | 'largest'>,
  unnumbered: Schedule,
  complete: (stage: Stage, games: Game[]) => Game[] = (_, games) => games,
): Format<Petanque> {
  const schedule: Schedule = (stage, teams) =>
    unnumbered(stage, teams).map((game, at) => ({ ...game, number: at + 1 }));
  const format = poolFormat<Petanque>({
    ...rules,
    version: 2,
    separations: () => [{ id: 'clubMates', of: ({ club }) => club }],
    seat: (_, members, random) => random.shuffle(members),
  });
  return {
    ...format,
    draw({ stage, rounds: [{ number, pool }] }, random, progress) {
      const rounds = [{ number, pool: bestFirst(stage, pool, random) }];
      const { groups = [] } = format.draw({ stage, rounds }, random, progress);
      const games: Game[] = [];
      for (const [group, { entries = [] }] of groups.entries()) {
        const first = games.length;
        for (const game of schedule(stage, entries)) {
          const sides = game.sides.map((side) =>
            'takes' in side ? { ...side, match: first + side.match } : side,
          );
          games.push({ ...game, sides, group });
        }
      }
      return { groups, matches: complete(stage, games) };
    },
    fixtures: (stage, members) =>
      complete(
        stage,
        schedule(
          stage,
          members.map(({ id }) => id),
        ),
      ),
    report: (stage, round) => ({
      rules: format.report!(stage, round).rules.filter(({ id }) => id === 'clubMates'),
    }),
  };
}

/** What a game of a pool with a barrage is called. */
export function gameName({ round, sides: [{ source }] }: MatchOf<Petanque>): Message {
  if (round === 1) return message('poolGame.first');
  if (round === 3) return message('poolGame.barrage');
  return source?.takes === 'loser' ? message('poolGame.losers') : message('poolGame.winners');
}

const withBarrage = teamPools(
  { id: POOLS, count: (_, teams) => Math.ceil(teams / 4) },
  barrageSchedule,
);

export const pools: Format<Petanque> = {
  ...withBarrage,
  check(task) {
    const teams = task.rounds[0].pool.length;
    const isPossible = teams >= 3 && teams !== 5;
    return isPossible ? withBarrage.check!(task) : [error('pools.impossible', { teams })];
  },
  fixtures(stage, members) {
    if (members.length < 3 || members.length > 4) refuse('pools.size');
    const hasPlayed = members.some(({ id }) => stage.matchesOf(id).some(({ result }) => result));
    return hasPlayed ? refuse('pools.begun') : withBarrage.fixtures!(stage, members);
  },
  remark: (stage, match) => remarkWithLane(stage, match, gameName(match)),
};

export const roundRobin: Format<Petanque> = {
  ...teamPools(
    {
      id: ROUND_ROBIN,
      largest: LARGEST_ROUND_ROBIN,
      count: ({ settings }, teams) => Math.max(1, Math.floor(teams / (settings.poolSize ?? teams))),
    },
    roundRobinSchedule,
    withLanes,
  ),
  remark: (stage, match) =>
    remarkWithLane(stage, match, message('round.name', { round: match.round })),
};
