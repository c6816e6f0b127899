// The two ways to draw: interclub teams, and individuals with a system for each round.

import { error, message, notice, rank, warning } from 'agon/sdk';
import type { DrawPlan, DrawTask, Format, PlannedMatch, Problem, Random } from 'agon/sdk';
import type { Entry, Scrabble, Stage } from '../fields';
import { peopleOf, seedOf } from '../people';
import { criteriaOf, mainRanking } from '../ranking/rankings';
import { opponentIn, totalOf } from '../ranking/record';
import { worthOf } from '../results/remark';
import { scoring } from '../results/scoring';
import { BOARDS, INDIVIDUAL, INTERCLUB } from '../settings';
import { closedWith, fieldOf, individualRounds, teamPlan } from './plan';
import { rematchOf, report, wantsRematches } from './report';
import { firstNamed, rebalanceStarts, startBasis, starterFirst } from './starts';
import { atRandom, downwards, fold, kingOfTheHill, roundRobin, swiss } from './systems';
import type { Pairing, Task } from './systems';

type Planned = PlannedMatch<Scrabble>;

function byRanking({ stage, round, pool }: Task): Task {
  const listOrder = (a: Entry, b: Entry): number => seedOf(stage, a) - seedOf(stage, b);
  // Everyone is ranked, since a tiebreak may depend on those who are away.
  const context = { stage, round: round - 1 };
  const rows = stage.settings.teams
    ? stage.standings(mainRanking, round - 1).rows
    : rank(stage.entrants, criteriaOf(context), { listOrder });
  const places = new Map(rows.map(({ entrant }, at) => [entrant.id, at]));
  const placeOf = ({ id }: Entry): number => places.get(id) ?? rows.length;
  return { stage, round, pool: pool.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

function pairTeams(task: Task): Pairing {
  const { stage, round } = task;
  if (teamPlan(stage).system === 'roundRobin') return roundRobin(task, round - 1);
  const { pairs, free } = downwards(byRanking(task));
  const away = stage.entrants.filter(
    (team) => fieldOf(stage).includes(team.id) && !stage.attends(team, round),
  );
  const [absent] = byRanking({ ...task, pool: away }).pool;
  return { pairs, free: free.map((one) => ({ ...one, ...(absent && { against: absent.id }) })) };
}

function pairPlayers(task: Task, random: Random): Pairing {
  const { stage, round } = task;
  const { system } = stage.round(round).settings;
  if (system === 'roundRobin') {
    const turns = stage.rounds.filter((r) => r.number < round && r.settings.system === system);
    return roundRobin(task, turns.length);
  }
  if (system === 'fold') {
    const points = (player: Entry): number => totalOf(stage, player, round - 1, 'points');
    const pool = task.pool.toSorted(
      (a, b) => points(b) - points(a) || seedOf(stage, a) - seedOf(stage, b),
    );
    return fold({ ...task, pool });
  }
  return { swiss, king: kingOfTheHill, random: atRandom }[system](byRanking(task), random);
}

function gameOf(stage: Stage, round: number, pair: readonly [Entry, Entry]): Planned {
  const { teams } = stage.settings;
  const sides = (teams ? firstNamed : starterFirst)(stage, round, pair).map(({ id }) => [id]);
  return { round, sides, fields: teams ? {} : { startBasis: startBasis(stage, round, pair) } };
}

/** Every team match of round 1 keeps the field. Players may be many, so only one game does. */
function closing(stage: Stage, match: Planned, at: number): Planned {
  const keeps = stage.settings.teams ? match.round === 1 : at === 0 && !closedWith(stage);
  return keeps ? { ...match, fields: { ...match.fields, closedWith: [...fieldOf(stage)] } } : match;
}

function draw({ stage, rounds }: DrawTask<Scrabble>, random: Random): DrawPlan<Scrabble> {
  const problems: Problem[] = [];
  const matches = rounds.flatMap(({ number: round, pool }) => {
    const task = { stage, round, pool };
    const { pairs, free } = stage.settings.teams ? pairTeams(task) : pairPlayers(task, random);
    const count = pairs.filter((pair) => rematchOf(stage, round, pair)).length;
    if (count > 0 && !wantsRematches(stage, round)) {
      problems.push(warning('pairing.rematches', { count }));
    }
    return [
      ...pairs.map((pair) => gameOf(stage, round, pair)),
      ...free.map(({ entry, ...fields }) => ({ round, bye: true, sides: [[entry.id]], fields })),
    ];
  });
  return { matches: matches.map((match, at) => closing(stage, match, at)), problems };
}

const shared: Omit<Format<Scrabble>, 'id'> = {
  version: 1,
  draws: 'next',
  sides: { count: 2, maxSize: 1 },
  draw,
  report,
  arrange(stage, round, [first, second]) {
    const rematch = rematchOf(stage, round, [first, second]);
    const problems = rematch ? [warning('pairing.rematch', { rematch })] : [];
    return { ...closing(stage, gameOf(stage, round, [first, second]), 0), problems };
  },
};

function checkTeams({ stage, rounds }: DrawTask<Scrabble>): Problem[] {
  const count = fieldOf(stage).length;
  if (count < 2) return [error('pairing.tooFewTeams')];
  const { system, rounds: planned } = teamPlan(stage);
  const short = rounds[0].pool.filter((team) => peopleOf(stage, team).length < BOARDS);
  const names = short.map(({ name }) => name);
  const plan = { count, rounds: planned, system: message(`field.teamSystem.options.${system}`) };
  const isClosing = stage.rounds.length === 0;
  return [
    ...(isClosing ? [notice('pairing.closes', plan)] : []),
    ...(names.length > 0 ? [(isClosing ? warning : notice)('pairing.gaps', { names })] : []),
  ];
}

export const interclub: Format<Scrabble> = {
  ...shared,
  id: INTERCLUB,
  plannedRounds: (stage) => teamPlan(stage).rounds,
  check: checkTeams,
  remark(stage, match) {
    const absent = match.bye && opponentIn(stage, match, 0);
    return absent ? message('pairing.againstAbsent', { name: absent.name }) : null;
  },
  // Once its round is under way a free win keeps its line-up, whoever joins the team later.
  advance(editor) {
    const { stage } = editor;
    const results = stage.rounds
      .filter(({ number }) => number <= stage.lastPlayedRound)
      .flatMap(({ byes, settings }) =>
        byes
          .filter(({ result }) => !result)
          .map((match) => ({ id: match.id, result: scoring.bye!({ stage, match, settings }) })),
      );
    for (const { id, result } of results) editor.updateMatch(id, { result });
  },
};

export const individual: Format<Scrabble> = {
  ...shared,
  id: INDIVIDUAL,
  plannedRounds: individualRounds,
  check: ({ stage }) => (fieldOf(stage).length < 2 ? [error('pairing.tooFewPlayers')] : []),
  remark: worthOf,
  advance: rebalanceStarts,
};
