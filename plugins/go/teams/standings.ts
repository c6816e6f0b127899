// The team standings, which follow from the individual games.

import { oneTo, sum } from 'agon/sdk';
import type { GoStage } from '../fields';
import { signOf } from '../placement/cells';
import { shownScore } from '../placement/criteria';
import type { TeamCriterionId } from '../settings';
import { meanRating, teamsOf } from './line-ups';
import type { TeamRow } from './line-ups';
import { boardPoints, teamMatches, teamPoints } from './matches';
import type { TeamMatch } from './matches';

export interface TeamStanding {
  readonly team: TeamRow;
  readonly position: number;
  readonly place: number;
  /** In the order of the criteria. */
  readonly values: readonly number[];
  /** `5+(2)`: beat the team of row 5 with two board points. */
  readonly cells: readonly string[];
}

export function teamStandings(stage: GoStage, after: number): TeamStanding[] {
  const rounds = oneTo(after);
  const overMatches = (team: TeamRow, worth: (match: TeamMatch, round: number) => number): number =>
    sum(
      rounds.map((round) => {
        const match = teamMatches(stage, round).get(team.id);
        return match ? worth(match, round) : 0;
      }),
    );
  const valueOf = (id: TeamCriterionId, team: TeamRow): number => {
    if (id === 'MNR') return meanRating(stage, team.fields);
    if (id === 'TEAMP') return overMatches(team, (match, round) => teamPoints(stage, round, match));
    if (id === 'SOST') return overMatches(team, ({ opponent }) => valueOf('TEAMP', opponent));
    const upTo = id === 'BDW' ? undefined : Number(id.replace(/\D/g, ''));
    return overMatches(team, (match) => boardPoints(match, upTo));
  };
  const compare = (a: readonly number[], b: readonly number[]): number =>
    a.map((value, at) => b[at] - value).find(Boolean) ?? 0;
  const rows = teamsOf(stage)
    .map((team) => ({ team, values: stage.settings.teamCriteria.map((id) => valueOf(id, team)) }))
    .sort((first, second) => compare(first.values, second.values));
  const positions = new Map(rows.map(({ team }, at) => [team.id, at + 1]));
  const cellOf = (team: TeamRow, round: number): string => {
    const match = teamMatches(stage, round).get(team.id);
    if (!match) return '0-';
    const points = teamPoints(stage, round, match);
    const undecided = points < 2 && match.boards.some((turn) => turn && !turn.game.result);
    const sign = undecided ? '?' : signOf(points / 2);
    return `${positions.get(match.opponent.id)}${sign}(${shownScore(boardPoints(match))})`;
  };
  return rows.map(({ team, values }, at) => ({
    team,
    position: at + 1,
    place: rows.findIndex((row) => compare(row.values, values) === 0) + 1,
    values,
    cells: rounds.map((round) => cellOf(team, round)),
  }));
}
