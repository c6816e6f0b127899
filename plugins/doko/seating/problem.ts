// Puts a draw in the terms of the seating search: a table is one side, whose players all meet.

import { fold, groupingOf, NO_GROUP, positionsIn } from 'agon/sdk';
import type { DrawTask, Grouping, SeatedRound, SeatingProblem } from 'agon/sdk';
import type { SeatingRule, StageView } from 'agon/sdk';
import { neverMeet } from '../fields';
import type { Doko } from '../fields';
import { RANDOM } from '../settings';
import { SEATS, tableSizes } from './table-sizes';

type Stage = StageView<Doko>;

/** Every table that the stage has, its players in the order of their seats. */
export function seatedRounds(stage: Stage): SeatedRound[] {
  const positionOf = positionsIn(stage);
  return stage.memo('plan', () =>
    stage.rounds.map(({ number, games }) => ({
      number,
      tables: games.map(({ sides }) => [sides.map(({ entries }) => positionOf(entries[0]))]),
      resting: [],
      usualSize: SEATS,
    })),
  );
}

const groupsBy = (stage: Stage, field: 'club' | 'team'): Grouping =>
  stage.memo(`groups ${field}`, () => groupingOf(stage.entrants.map((one) => fold(one[field]))));

/** The clubs, and the teams, where they are to be kept apart. */
export function matesIn(stage: Stage): Grouping[] {
  const { clubsApart, teamsApart } = stage.settings;
  if (stage.format !== RANDOM) return [];
  return [
    ...(clubsApart ? [groupsBy(stage, 'club')] : []),
    ...(teamsApart ? [groupsBy(stage, 'team')] : []),
  ];
}

/** The list is the event's, and may name players of its other competitions. */
export function neverPairs(stage: Stage): [number, number][] {
  const positionOf = positionsIn(stage);
  const isHere = (id: number): boolean => stage.entrant(id).competitionId === stage.competition.id;
  return stage.memo('never', () =>
    stage
      .records(neverMeet)
      .filter(({ fields: { first, second } }) => isHere(first) && isHere(second))
      .map(({ fields: { first, second } }) => [positionOf(first), positionOf(second)]),
  );
}

/** Two who are fixed to different tables cannot meet either. */
function neverRule(stage: Stage): SeatingRule[] {
  const fixed = [...stage.entrants.keys()].filter((at) => stage.entrants[at].fields.fixedTable);
  const pairs = [
    ...neverPairs(stage),
    ...fixed.flatMap((one, at) => fixed.slice(at + 1).map((other) => [one, other] as const)),
  ];
  return pairs.length > 0 ? [{ kind: 'apart', pairs }] : [];
}

export function varietyRule(stage: Stage): Extract<SeatingRule, { kind: 'variety' }>[] {
  const { clubsApart, variety, clubLimit: limit } = stage.settings;
  const groups = groupsBy(stage, 'club');
  const hasClubs = groups.some((group) => group !== NO_GROUP);
  return clubsApart && variety && hasClubs ? [{ kind: 'variety', groups, limit }] : [];
}

function rulesOf(stage: Stage): SeatingRule[] {
  const { meetings, priority } = stage.settings;
  if (stage.format !== RANDOM) return neverRule(stage);
  const groupings = matesIn(stage).filter((groups) => groups.some((group) => group !== NO_GROUP));
  const clubs: SeatingRule[] = groupings.length > 0 ? [{ kind: 'apart', groupings }] : [];
  const repeats: SeatingRule = { kind: 'partners', allowed: meetings };
  const leading = priority === 'clubs' ? [...clubs, repeats] : [repeats, ...clubs];
  return [...neverRule(stage), ...leading, ...varietyRule(stage), { kind: 'oddTurns' }];
}

/** For a task whose fields all fill their tables. */
export function seatingProblem({ stage, rounds }: DrawTask<Doko>): SeatingProblem {
  const positionOf = positionsIn(stage);
  const open = rounds
    .filter(({ pool }) => pool.length > 0)
    .sort((first, second) => first.number - second.number)
    .map(({ number, pool }) => ({
      number,
      people: pool.map(({ id }) => positionOf(id)),
      tables: tableSizes(pool.length, stage.settings.fives)!.map((size) => [size]),
      usualSize: SEATS,
    }));
  const headcount = stage.entrants.length;
  return { headcount, rules: rulesOf(stage), kept: seatedRounds(stage), open };
}
