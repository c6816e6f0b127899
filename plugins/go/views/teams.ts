// What the teams screen shows of one round: line-ups, matches and standings.

import type { DocumentTable, Translate } from 'agon/sdk';
import { cardOf, cardsOf, nameOrder } from '../cards';
import type { Card } from '../cards';
import { spanOf } from '../documents/captions';
import { matchScore, teamTable } from '../documents/teams';
import type { GoStage } from '../fields';
import { shownScore } from '../placement/criteria';
import { notation } from '../results';
import { shownRank } from '../strength';
import { EVERY_ROUND, lineUpOf, meanRating, teamsOf } from '../teams/line-ups';
import { matchList, obstacleTo, tablesOf, teamMatches } from '../teams/matches';
import type { TeamMatch } from '../teams/matches';
import { teamStandings } from '../teams/standings';
import { numberFrom } from './query';
import type { Query } from './query';

export interface Member {
  readonly id: number;
  readonly name: string;
  readonly rank: string;
  readonly rating: number;
  readonly club: string;
  readonly attends: boolean;
}

export interface TeamView {
  readonly id: number;
  readonly number: number;
  readonly name: string;
  readonly meanRating: number;
  readonly boards: readonly (Member | null)[];
}

export interface BoardView {
  readonly matchId: number;
  readonly table: number | null;
  readonly handicap: number;
  /** In the sport's notation, White first. */
  readonly result: string;
  /** The first team's player, then the second's. */
  readonly players: readonly (Member & { readonly white: boolean; readonly points: string })[];
}

export interface MatchView {
  readonly teamId: number;
  readonly names: readonly string[];
  readonly tables: string;
  readonly score: string;
  readonly boards: readonly BoardView[];
}

export interface TeamsView {
  readonly round: number;
  readonly teams: readonly TeamView[];
  /** Without a board in this round, strongest first. */
  readonly free: readonly Member[];
  readonly matches: readonly MatchView[];
  /** In the order of the standings before the round. */
  readonly unpaired: readonly {
    readonly id: number;
    readonly name: string;
    readonly score: string;
    readonly met: readonly number[];
    readonly obstacle: string | null;
  }[];
  readonly standings: DocumentTable;
}

function memberOf(stage: GoStage, round: number, { entrant, rating }: Card): Member {
  const { id, name, club, player } = entrant;
  const attends = stage.attends(entrant, round);
  return { id, name, club, rank: shownRank(player.fields), rating, attends };
}

function matchView(stage: GoStage, round: number, match: TeamMatch): MatchView {
  const boards = match.boards.flatMap((own): BoardView[] => {
    const other = own?.opponent.turns[round - 1];
    if (!own || other?.kind !== 'game') return [];
    const { id: matchId, number: table, fields, result } = own.game;
    const players = [own, other].map(({ white, points }, side) => ({
      ...memberOf(stage, round, [other, own][side].opponent),
      white,
      points: result ? shownScore(points) : '',
    }));
    const text = result ? notation(result) : '';
    return [{ matchId, table, handicap: fields.handicap, result: text, players }];
  });
  return {
    teamId: match.team.id,
    names: [match.team.fields.name, match.opponent.fields.name],
    tables: spanOf(tablesOf(match)),
    score: matchScore(stage, round, match),
    boards,
  };
}

export function teamsView(stage: GoStage, t: Translate, query: Query): TeamsView {
  const { rounds, teamSize } = stage.settings;
  const round = numberFrom(query.round, 1, rounds) ?? stage.rounds.at(-1)?.number ?? 1;
  const teams = teamsOf(stage).map(({ id, fields }) => ({
    id,
    number: fields.number,
    name: fields.name,
    meanRating: meanRating(stage, fields),
    boards: lineUpOf(fields, round, teamSize).map((player) =>
      player === null ? null : memberOf(stage, round, cardOf(stage, player)),
    ),
  }));
  const seated = new Set(teams.flatMap(({ boards }) => boards.map((member) => member?.id)));
  const unpaired = teamStandings(stage, round - 1)
    .filter(({ team }) => !teamMatches(stage, round).has(team.id))
    .map(({ team: { id, fields }, values }) => {
      const obstacle = obstacleTo(stage, fields, round);
      return {
        id,
        name: fields.name,
        score: shownScore(values[0]),
        met: EVERY_ROUND.flatMap((on) => teamMatches(stage, on).get(id)?.opponent.id ?? []),
        obstacle: obstacle && t(obstacle),
      };
    });
  return {
    round,
    teams,
    free: [...cardsOf(stage).values()]
      .filter(({ entrant }) => !seated.has(entrant.id) && entrant.status !== 'waiting')
      .sort((a, b) => b.rating - a.rating || nameOrder(a.entrant, b.entrant))
      .map((card) => memberOf(stage, round, card)),
    matches: matchList(stage, round).map((match) => matchView(stage, round, match)),
    unpaired,
    standings: teamTable(stage, round, t),
  };
}
