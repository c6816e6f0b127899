// Teams and Nations Cups: the best three scores count, separately in each round (ÖTO §228).

import { compareNames, compareValues, fold, groupBy } from 'agon/sdk';
import type { EntryId } from 'agon/sdk';
import type { Pair, Stage } from '../fields';
import { legOf, legsOf } from './legs';
import { competes, hasBegun, orderOf, verdictIn } from './pairs';
import { isAbsent } from './ride';

const COUNTED = 3;
const FOR_NOT_FINISHING = 2000;

export interface Team {
  readonly name: string;
  /** In their order of the first round. */
  readonly members: readonly Pair[];
}

export interface TeamRound {
  readonly state: 'finished' | 'toRide' | 'out';
  readonly penalties: number;
  readonly time: number;
  /** The penalties of each member who has any, and those that count. */
  readonly scores: ReadonlyMap<EntryId, number>;
  readonly counted: readonly EntryId[];
}

export interface TeamRow extends Team {
  readonly place: number | null;
  /** From the first round to the last that it reached. */
  readonly rounds: readonly TeamRound[];
  /** Of all rounds but the jump-offs. */
  readonly total: number;
}

export function teamsAmong(pairs: readonly Pair[]): Team[] {
  const members = pairs.filter((pair) => pair.team && competes(pair));
  return [...groupBy(members, ({ team }) => fold(team)).values()].map((own) => ({
    name: own[0].team,
    members: own,
  }));
}

/** All first riders, then all second riders, and so on. */
export function inTurns(teams: readonly (readonly Pair[])[]): Pair[] {
  const length = Math.max(0, ...teams.map((members) => members.length));
  return Array.from({ length }, (_, turn) =>
    teams.flatMap((members) => members[turn] ?? []),
  ).flat();
}

/** In a jump-off for one, the marked member rides, else the first who has, else the best so far. */
function ridersOf(stage: Stage, { members }: Team, round: number): Pair[] {
  const able = members.filter((pair) => {
    const status = verdictIn(stage, pair, 1)?.status ?? null;
    return round === 1 || (status !== 'DQ' && !isAbsent(status));
  });
  if (legOf(stage, round).role !== 'jumpOff' || stage.settings.teamJumpOff === 'all') return able;
  const merit = (pair: Pair): number[] => {
    const last = verdictIn(stage, pair, round - 1);
    const hasRidden = stage.matchesOf(pair.id).some((own) => own.round === round && own.result);
    const flags = [hasRidden, pair.fields.ridesJumpOff, last?.status === null];
    return [...flags.map((flag) => Number(!flag)), last?.total ?? 0, last?.time ?? 0];
  };
  return able.toSorted((first, second) => compareValues(merit(first), merit(second))).slice(0, 1);
}

function worstIn(stage: Stage, round: number): number {
  return stage.memo(`worst ${round}`, () => {
    const verdicts = orderOf(stage, round)
      .filter(competes)
      .map((pair) => verdictIn(stage, pair, round));
    return Math.max(0, ...verdicts.map((one) => (one?.status === null ? one.total : 0)));
  });
}

function roundOf(stage: Stage, team: Team, round: number): TeamRound {
  const { nonFinisher, teamJumpOff } = stage.settings;
  const { role, limit } = legOf(stage, round);
  const needed = role === 'jumpOff' && teamJumpOff === 'one' ? 1 : COUNTED;
  const rides = ridersOf(stage, team, round).map((pair) => ({
    id: pair.id,
    verdict: verdictIn(stage, pair, round),
  }));
  const scores = rides
    .flatMap(({ id, verdict }) => {
      if (verdict?.status === null)
        return { id, total: verdict.total, time: verdict.time ?? limit };
      if (!verdict || nonFinisher === 'dropped') return [];
      return { id, total: worstIn(stage, round) + FOR_NOT_FINISHING, time: limit };
    })
    .sort((first, second) => first.total - second.total || first.time - second.time);
  const best = scores.slice(0, needed);
  const open = rides.filter(({ verdict }) => !verdict).length;
  return {
    state: best.length === needed ? 'finished' : best.length + open < needed ? 'out' : 'toRide',
    penalties: best.reduce((sum, { total }) => sum + total, 0),
    time: best.reduce((sum, { time }) => sum + time, 0),
    scores: new Map(scores.map(({ id, total }) => [id, total])),
    counted: best.map(({ id }) => id),
  };
}

type Unplaced = Omit<TeamRow, 'place'>;

/** Lower is better; the third item is the penalties that decide. */
function keyOf(stage: Stage, { rounds, total }: Unplaced): number[] {
  const last = rounds[rounds.length - 1];
  const state = ['finished', 'toRide', 'out'].indexOf(last.state);
  if (last.state === 'out') return [-rounds.length, state];
  const penalties = legOf(stage, rounds.length).role === 'jumpOff' ? last.penalties : total;
  return [-rounds.length, state, penalties, last.state === 'finished' ? last.time : 0];
}

/** Of ranked rows, in the order in which they start the next round. */
function goingOn(stage: Stage, rows: readonly Unplaced[], round: number): Unplaced[] {
  const inLast = rows.filter(({ rounds }) => rounds.length === round - 1);
  const isOver = inLast.every((team) =>
    ridersOf(stage, team, round - 1).every((pair) => verdictIn(stage, pair, round - 1)),
  );
  const finished = inLast.filter(({ rounds }) => rounds[round - 2].state === 'finished');
  if (finished.length === 0 || !(isOver || hasBegun(stage, round))) return [];
  if (legOf(stage, round).role !== 'jumpOff') {
    const cut = keyOf(stage, finished.slice(0, stage.settings.teamsReturning).at(-1)!);
    return finished.filter((row) => compareValues(keyOf(stage, row), cut) <= 0).reverse();
  }
  const order = orderOf(stage, round - 1);
  const turnOf = ({ members }: Team): number => order.findIndex((pair) => members.includes(pair));
  const tied = finished.filter((row) => keyOf(stage, row)[2] === keyOf(stage, finished[0])[2]);
  return tied.length > 1 ? tied.sort((first, second) => turnOf(first) - turnOf(second)) : [];
}

function contestOf(stage: Stage): { rows: TeamRow[]; due: Pair[][] } {
  return stage.memo('teams', () => {
    const compare = (first: Unplaced, second: Unplaced): number =>
      compareValues(keyOf(stage, first), keyOf(stage, second));
    let rows: Unplaced[] = teamsAmong(orderOf(stage, 1)).map((team) => ({
      ...team,
      rounds: [],
      total: 0,
    }));
    const due = legsOf(stage).map(({ round, role }) => {
      const riding = round === 1 ? rows : goingOn(stage, rows, round);
      rows = rows
        .map((row) => {
          if (!riding.includes(row)) return row;
          const own = roundOf(stage, row, round);
          const total = row.total + (role === 'jumpOff' ? 0 : own.penalties);
          return { ...row, rounds: [...row.rounds, own], total };
        })
        .sort((first, second) => compare(first, second) || compareNames(first.name, second.name));
      return inTurns(riding.map((team) => ridersOf(stage, team, round)));
    });
    const placeOf = (row: Unplaced): number | null =>
      row.rounds[0].state === 'finished'
        ? rows.findIndex((other) => compare(other, row) === 0) + 1
        : null;
    return { rows: rows.map((row) => ({ ...row, place: placeOf(row) })), due };
  });
}

export const teamRows = (stage: Stage): TeamRow[] => contestOf(stage).rows;

export const dueFromTeams = (stage: Stage, round: number): Pair[] =>
  contestOf(stage).due[round - 1] ?? [];
