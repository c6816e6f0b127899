// Who sits at which board of a team, round by round.

import type { EntryId, ListRecord } from 'agon/sdk';
import { oneTo, sum } from 'agon/sdk';
import { cardOf } from '../cards';
import { teams } from '../fields';
import type { Board, GoStage, Team } from '../fields';
import { MAX_ROUNDS } from '../settings';

export type TeamRow = ListRecord<Team>;

/** Board 1 is at 0. */
export type LineUp = readonly (EntryId | null)[];

export const EVERY_ROUND = oneTo(MAX_ROUNDS);

export function teamsOf(stage: GoStage): TeamRow[] {
  return stage.records(teams).toSorted((a, b) => a.fields.number - b.fields.number || a.id - b.id);
}

export function hasTeams(stage: GoStage): boolean {
  return stage.settings.withTeams || stage.records(teams).length > 0;
}

/** A board given for the round goes before one given for all rounds. */
export function lineUpOf({ boards }: Team, round: number, size: number): LineUp {
  const seats = Array<EntryId | null>(size).fill(null);
  for (const given of [undefined, round]) {
    for (const row of boards) {
      if (row.round === given && row.board <= size) seats[row.board - 1] = row.player;
    }
  }
  return seats;
}

/** The rows for a change to each round's line-up. Boards beyond the team size are left alone. */
export function changedBoards(
  team: Team,
  size: number,
  change: (lineUp: LineUp, round: number) => LineUp,
): Board[] {
  const rounds = EVERY_ROUND.map((round) => change(lineUpOf(team, round, size), round));
  const rows = rounds[0].flatMap((first, at): Board[] => {
    const players = rounds.map((lineUp) => lineUp[at]);
    const board = at + 1;
    if (players.every((id) => id === first))
      return first === null ? [] : [{ board, player: first }];
    return players.flatMap((player, on) =>
      player === null ? [] : { round: on + 1, board, player },
    );
  });
  return [...rows, ...team.boards.filter(({ board }) => board > size)];
}

/** Of the first round's line-up, rounded down. An empty board counts 0. */
export function meanRating(stage: GoStage, team: Team): number {
  const { teamSize } = stage.settings;
  const ratings = lineUpOf(team, 1, teamSize).map((id) => (id ? cardOf(stage, id).rating : 0));
  return Math.trunc(sum(ratings) / teamSize);
}
