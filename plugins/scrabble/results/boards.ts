// A match as its boards: who sits at each, what is typed so far, and what that is worth.

import type { Entry, Game, Match, Result, Stage } from '../fields';
import { currentLineUp, DUMMY, DUMMY_ID, peopleOf, playerOf } from '../people';
import type { Person } from '../people';
import { BOARDS } from '../settings';
import { exactChange, expectancy } from './expectancy';
import { ratingTableOf } from './rating-table';
import { forfeitBy, gameValue, starterOn } from './values';
import type { GameValue, Tariff } from './values';

/** A team match that still waits for a board. */
export interface Unfinished {
  /** Only what was typed, and so not the forfeits of X. */
  readonly games: readonly (Game | null)[];
  readonly lineUps: number[][];
}

export interface Seat {
  /** Null for the dummy player X. */
  readonly person: Person | null;
  readonly value: GameValue | null;
  /** We against this opponent, in millionths; null unless both are real. */
  readonly expected: number | null;
  /** In millionths; null unless the game was played. */
  readonly change: number | null;
}

export interface Board {
  readonly match: Match;
  /** Null for a free win. */
  readonly table: number | null;
  /** The side that starts. */
  readonly starter: number;
  readonly game: Game | null;
  /** By side. */
  readonly seats: readonly Seat[];
}

export const nameAt = ({ person }: Seat): string => person?.name ?? DUMMY;

export const sidesOf = (stage: Stage, match: Match): Entry[] =>
  match.sides.map(({ entries }) => stage.entrant(entries[0]));

const unfinishedOf = (match: Match): Unfinished | null => match.partial as Unfinished | null;

/** Follows the rosters until the first score is typed. After that a newcomer takes an empty seat. */
export function lineUpsOf(stage: Stage, match: Match): number[][] {
  if (match.result?.lineUps) return match.result.lineUps;
  const begun = unfinishedOf(match);
  return sidesOf(stage, match).map((team, side) => {
    const current = currentLineUp(stage, team);
    if (!begun) return current;
    const spare = current.filter((id) => !begun.lineUps[side].includes(id));
    return begun.lineUps[side].map((id, board) => {
      const stays = begun.games[board] || (id !== DUMMY_ID && current.includes(id));
      return stays ? id : (spare.shift() ?? DUMMY_ID);
    });
  });
}

/** For each board and side, whether X sits there. */
export function dummiesOf(stage: Stage, match: Match): boolean[][] {
  if (!stage.settings.teams) return [[false, match.bye]];
  const lineUps = lineUpsOf(stage, match);
  return Array.from({ length: BOARDS }, (_, board) =>
    [0, 1].map((side) => (lineUps[side]?.[board] ?? DUMMY_ID) === DUMMY_ID),
  );
}

export function resultOf(stage: Stage, match: Match, games: Game[]): Result {
  return stage.settings.teams ? { games, lineUps: lineUpsOf(stage, match) } : { games };
}

/** A board with X needs no typing; the others are null. */
export function dummyGames(stage: Stage, match: Match): (Game | null)[] {
  return dummiesOf(stage, match).map(([first, second]) =>
    first || second ? forfeitBy(first, second) : null,
  );
}

/** Each board's game, or null while it is open. */
export function gamesOf(stage: Stage, match: Match): (Game | null)[] {
  if (match.result) return match.result.games;
  return dummyGames(stage, match).map((game, board) => unfinishedOf(match)?.games[board] ?? game);
}

/** The games of a match that counts; null while it is open. A free win counts at once. */
export function finalGames(stage: Stage, match: Match): Game[] | null {
  return match.result || match.bye ? gamesOf(stage, match).flatMap((game) => game ?? []) : null;
}

/** The spread typed for a free round is not capped. */
export function tariffOf(stage: Stage, match: Match): Tariff {
  const { settings } = stage.round(match.round);
  return match.bye ? { ...settings, cap: 0 } : settings;
}

function peopleAt(stage: Stage, match: Match, board: number): (Person | null)[] {
  const entries = sidesOf(stage, match);
  const people = stage.settings.teams
    ? lineUpsOf(stage, match).map((lineUp, side) =>
        peopleOf(stage, entries[side]).find(({ id }) => id === lineUp[board]),
      )
    : entries.map((entry) => playerOf(stage, entry));
  return [people[0] ?? null, people[1] ?? null];
}

function deriveBoards(stage: Stage, match: Match): Board[] {
  const { teams, ratingScale } = stage.settings;
  const count = teams ? BOARDS : 1;
  const games = gamesOf(stage, match);
  const tariff = tariffOf(stage, match);
  return Array.from({ length: count }, (_, board) => {
    const game = games[board] ?? null;
    const people = peopleAt(stage, match, board);
    const seats = people.map((person, side): Seat => {
      const other = people[1 - side];
      const value = game && gameValue(game, side, tariff);
      if (!person || !other) return { person, value, expected: null, change: null };
      const { table } = ratingTableOf(stage);
      const expected = expectancy(person.rating - other.rating, table, ratingScale);
      const change = value && game.scores ? exactChange(person.k, value.halves, expected) : null;
      return { person, value, expected, change };
    });
    const table = match.number && count * (match.number - 1) + board + 1;
    return { match, table, starter: match.bye ? 0 : starterOn(board), game, seats };
  });
}

export function boardsOf(stage: Stage, match: Match): Board[] {
  return stage.memo(`boards ${match.id}`, () => deriveBoards(stage, match));
}

/** The sides in the order of the sheet: the starter is on the left. */
export const sheetOrder = ({ starter }: Board): number[] => [starter, 1 - starter];

/** Whether the two really met, or are about to. A forfeited or void match is no meeting. */
export const isMeeting = ({ bye, result }: Match): boolean =>
  !bye && (result?.games.some(({ scores }) => scores) ?? true);
