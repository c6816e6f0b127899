// Matches between teams. They are never stored: one exists wherever two first boards meet.

import { message, sum } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import { cardOf } from '../cards';
import type { GameTurn } from '../cards';
import type { GoStage, Team } from '../fields';
import { lineUpOf, teamsOf } from './line-ups';
import type { TeamRow } from './line-ups';

/** A match as one of its teams sees it. */
export interface TeamMatch {
  readonly team: TeamRow;
  readonly opponent: TeamRow;
  /** The own players' games; null where the two of a board do not play each other. */
  readonly boards: readonly (GameTurn | null)[];
}

function matchesIn(stage: GoStage, round: number): Map<number, TeamMatch> {
  const lineUps = new Map(
    teamsOf(stage).map((team) => [team, lineUpOf(team.fields, round, stage.settings.teamSize)]),
  );
  const byFirstBoard = new Map([...lineUps].map(([team, [first]]) => [first, team]));
  const matches = new Map<number, TeamMatch>();
  for (const [team, lineUp] of lineUps) {
    const games = lineUp.map((id) => {
      const turn = id === null ? null : cardOf(stage, id).turns[round - 1];
      return turn?.kind === 'game' ? turn : null;
    });
    const opponent = games[0] && byFirstBoard.get(games[0].opponent.entrant.id);
    if (!opponent) continue;
    const facing = lineUps.get(opponent)!;
    const boards = games.map((turn, at) =>
      turn?.opponent.entrant.id === facing[at] ? turn : null,
    );
    matches.set(team.id, { team, opponent, boards });
  }
  return matches;
}

/** By the team's id, so each match is there twice. */
export function teamMatches(stage: GoStage, round: number): ReadonlyMap<number, TeamMatch> {
  return stage.memo(`team matches ${round}`, () => matchesIn(stage, round));
}

/** Why a team cannot be paired in a round; null if it can. */
export function obstacleTo(stage: GoStage, team: Team, round: number): Message | null {
  for (const [at, id] of lineUpOf(team, round, stage.settings.teamSize).entries()) {
    if (id === null) return message('teams.emptyBoard', { board: at + 1 });
    const { entrant, turns } = cardOf(stage, id);
    const { name } = entrant;
    if (!stage.attends(entrant, round)) return message('teams.notPlaying', { name });
    if (turns[round - 1]?.kind !== 'unassigned') return message('teams.busy', { name });
  }
  return null;
}

export function tablesOf({ boards }: TeamMatch): number[] {
  return boards.flatMap((turn) => turn?.game.number ?? []);
}

/** Each match once, by table, as seen by the team with White on board 1. */
export function matchList(stage: GoStage, round: number): TeamMatch[] {
  return [...teamMatches(stage, round).values()]
    .filter(({ boards }) => boards[0]?.white)
    .sort((first, second) => tablesOf(first)[0] - tablesOf(second)[0]);
}

export function boardPoints({ boards }: TeamMatch, upTo = boards.length): number {
  return sum(boards.slice(0, upTo).map((turn) => turn?.points ?? 0));
}

export function pointsAgainst(stage: GoStage, round: number, { opponent }: TeamMatch): number {
  const theirs = teamMatches(stage, round).get(opponent.id);
  return theirs ? boardPoints(theirs) : 0;
}

/** A win takes more than half of the boards, and more than the opponent has. */
export function teamPoints(stage: GoStage, round: number, match: TeamMatch): number {
  const needed = Math.max(match.boards.length, 2 * pointsAgainst(stage, round, match));
  return 1 + Math.sign(2 * boardPoints(match) - needed);
}
