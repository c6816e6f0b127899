// What tsh and .tou files have in common: divisions of players, each with a turn for every round.

import { error, matchIn, notice, refuse, sideOf } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, ImportedMatch, Problem } from 'agon/sdk';
import type { Entry, Result, Scrabble, Stage } from '../fields';
import { recordOf } from '../ranking/record';
import { MOST_RATING, MOST_ROUNDS } from '../settings';

/** One player's round. */
export interface Turn {
  /** A position in the division, from 1; 0 for none. */
  readonly opponent: number;
  /** Without an opponent it is the spread, and 0 is a void round. */
  readonly score?: number;
  readonly starts?: boolean;
  readonly table?: number;
  /** A round without an opponent that counts as a tie. */
  readonly isTie?: boolean;
}

export interface FilePlayer {
  readonly name: string;
  readonly line?: number;
  readonly rating?: number;
  readonly withdrawn?: boolean;
  readonly tshFields?: string[];
  /** Null for a round that is not paired. */
  readonly turns: readonly (Turn | null)[];
}

export interface Division {
  readonly name: string;
  readonly players: readonly FilePlayer[];
}

function freeResult({ score, isTie }: Turn): Result | null {
  if (score === undefined) return null;
  return { games: score === 0 && !isTie ? [] : [{ scores: [score, 0] }] };
}

function matchesOf({ players }: Division, offset: number): ImportedMatch<Scrabble>[] {
  return players.flatMap(({ name, turns }, at) =>
    turns.flatMap((turn, index): ImportedMatch<Scrabble>[] => {
      const round = index + 1;
      if (!turn) return [];
      if (turn.opponent === 0) {
        return [{ round, bye: true, sides: [[offset + at]], result: freeResult(turn) }];
      }
      const otherAt = turn.opponent - 1;
      const other = players[otherAt];
      if (!other || otherAt === at)
        refuse('import.noOpponent', { name, round, number: turn.opponent });
      const reply = other.turns[index];
      const names = { name, other: other.name, round };
      if (reply?.opponent !== at + 1) refuse('import.notMutual', names);
      if ((turn.score === undefined) !== (reply.score === undefined))
        refuse('import.oneScore', names);
      const startUnknown = Boolean(turn.starts) === Boolean(reply.starts);
      if (startUnknown ? otherAt < at : !turn.starts) return [];
      const scores = turn.score === undefined ? null : [turn.score, reply.score!];
      return [
        {
          round,
          number: turn.table || undefined,
          sides: [[offset + at], [offset + otherAt]],
          result: scores && { games: [{ scores }] },
          fields: startUnknown ? { startUnknown } : {},
        },
      ];
    }),
  );
}

function entryOf(player: FilePlayer, division: string): ImportedEntry<Scrabble> {
  const { name, rating = 0, withdrawn, tshFields, line } = player;
  const values: ImportedEntry<Scrabble>['values'] = {
    name,
    checkedIn: true,
    ...(rating > 0 && rating <= MOST_RATING && { rating }),
    ...(withdrawn && { status: 'withdrawn' }),
    ...(tshFields?.length && { tshFields }),
  };
  return { values, line, competition: division || undefined };
}

export function eventOf(
  divisions: readonly Division[],
  head: { name?: string; date?: string; rounds?: number; problems?: Problem[] } = {},
): ImportedEvent<Scrabble> {
  const players = divisions.flatMap((division) => division.players);
  if (players.length === 0) refuse('import.noPlayers');
  const repeated = divisions.find(
    ({ name }, at) => divisions.findIndex((d) => d.name === name) < at,
  );
  if (repeated) refuse('import.divisionTwice', { name: repeated.name });
  const played = players.reduce((most, { turns }) => Math.max(most, turns.length), 0);
  const rounds = Math.max(played, head.rounds ?? 0);
  if (rounds > MOST_ROUNDS) refuse('round.beyond', { round: rounds, count: MOST_ROUNDS });
  const unrated = players.filter(({ rating = 0 }) => rating > MOST_RATING).map(({ name }) => name);
  let offset = 0;
  return {
    details: { ...(head.name && { name: head.name }), ...(head.date && { date: head.date }) },
    preset: 'spread',
    settings: rounds > 0 ? { rounds } : {},
    entries: divisions.flatMap(({ name, players: own }) => own.map((one) => entryOf(one, name))),
    matches: divisions.flatMap((division) => {
      offset += division.players.length;
      return matchesOf(division, offset - division.players.length);
    }),
    problems: [
      ...(head.problems ?? []),
      ...(unrated.length > 0
        ? [notice('import.oddRatings', { names: unrated, max: MOST_RATING })]
        : []),
    ],
  };
}

/** Neither format knows a forfeit between two players: each gets a round without an opponent. */
function turnsOf(
  stage: Stage,
  entry: Entry,
  numbers: ReadonlyMap<number, number>,
): (Turn | null)[] {
  const lines = recordOf(stage, entry);
  return Array.from({ length: stage.rounds.at(-1)?.number ?? 0 }, (_, at) => {
    const line = lines.find(({ round }) => round === at + 1);
    const match = matchIn(stage, entry.id, at + 1);
    if (!line) return null;
    const scores = match?.result?.games[0]?.scores;
    if (!match || match.bye || (match.result && !scores)) {
      return { opponent: 0, score: line.worth!.diff, isTie: line.worth!.halves === 1 };
    }
    const side = sideOf(match, entry.id);
    return {
      opponent: numbers.get(line.opponent!.id)!,
      score: scores?.[side],
      starts: match.fields.startUnknown ? undefined : side === 0,
      table: match.number!,
    };
  });
}

export function divisionOf(stage: Stage): Division {
  const entries = stage.entrants.filter(
    ({ id, status, checkedIn }) =>
      (checkedIn && status !== 'waiting') || stage.matchesOf(id).length,
  );
  const numbers = new Map(entries.map(({ id }, at) => [id, at + 1]));
  return {
    name: stage.competition.name || 'A',
    players: entries.map((entry) => ({
      name: entry.name,
      rating: entry.player.fields.rating,
      withdrawn: entry.leftInRound !== null,
      tshFields: entry.fields.tshFields,
      turns: turnsOf(stage, entry, numbers),
    })),
  };
}

/** Each individual competition of the event. */
export const divisionStages = ({ eventStages }: Stage): Stage[] =>
  eventStages.filter(({ settings, previous }) => !settings.teams && !previous);

export const onlyIndividuals = ({ settings }: Stage): Problem[] =>
  settings.teams ? [error('export.onlyIndividuals')] : [];
