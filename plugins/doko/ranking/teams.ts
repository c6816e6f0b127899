// The team ranking (Mannschaftswertung). A player and their substitute are one member: the team keeps
// both parts.

import { fold, groupBy, placeBy, sum } from 'agon/sdk';
import type { Entrant, Ranking, StageView } from 'agon/sdk';
import { teamCarryIns } from '../fields';
import type { Doko } from '../fields';
import { lineOf, wentOut } from '../substitution';
import { displayPoints, ownTotalOf } from './points';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

export interface TeamRow {
  readonly name: string;
  readonly place: number | null;
  readonly today: number;
  readonly carryIn: number;
  /** Best first. */
  readonly members: readonly {
    readonly players: readonly Player[];
    readonly total: number;
    readonly counts: boolean;
  }[];
}

/** For each team its members, each as the ranked players who held that place. */
function teamsOf(stage: Stage): Player[][][] {
  const plays = (player: Player): boolean =>
    stage.matchesOf(player.id).length > 0 || stage.attends(player, stage.lastPlayedRound + 1);
  const isRanked = ({ unranked, status }: Player): boolean =>
    !unranked && status !== 'disqualified';
  const members = stage.entrants
    .filter((player) => player.team && !wentOut(stage, player))
    .map((player) => lineOf(stage, player).filter((one) => isRanked(one) && fold(one.team)))
    .filter((players) => players.some(plays));
  return [...groupBy(members, ([{ team }]) => fold(team)).values()];
}

export const teamSizes = (stage: Stage): number[] => teamsOf(stage).map(({ length }) => length);

/** With `carried`, a team's own carry-in is added; it is not derived from its members'. */
export function teamStandings(
  stage: Stage,
  round: number,
  carried = false,
  best = stage.settings.teamBest,
): TeamRow[] {
  const totals = teamsOf(stage).map((team) => {
    const name = team[0][0].team;
    const members = team
      .map((players) => ({
        players,
        total: sum(players.map((player) => ownTotalOf(stage, player, round))),
      }))
      .sort((first, second) => second.total - first.total)
      .map((member, at) => ({ ...member, counts: at < (best ?? Infinity) }));
    const today = sum(members.filter(({ counts }) => counts).map(({ total }) => total));
    const own = stage
      .records(teamCarryIns)
      .filter(({ fields }) => fold(fields.team) === fold(name));
    const carryIn = sum(own.map(({ fields }) => fields.points));
    const short = members.length < (best ?? 0);
    return { name, members, today, carryIn, sums: [today + (carried ? carryIn : 0)], short };
  });
  return placeBy([{}], totals);
}

/** The same standings for the screen, where the number of members who count can be tried out. */
export function teamTotals(carried: boolean): Ranking<Doko>['totals'] {
  const ids = carried ? ['carryIn', 'total', 'combined'] : ['total'];
  const figures = ids.map((id) => ({ id, display: displayPoints }));
  return ({ stage, round }, field, best) => {
    if (field !== 'team') return null;
    const rows = teamStandings(stage, round, carried, best).map((team) => ({
      name: team.name,
      place: team.place,
      members: team.members
        .filter(({ counts }) => counts)
        .map(({ players }) => players.map(({ name }) => name).join(' / ')),
      sums: carried ? [team.carryIn, team.today, team.carryIn + team.today] : [team.today],
    }));
    return { figures, rows };
  };
}
