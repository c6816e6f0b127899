// What the roster editor shows: every team with its boards, and what closing the entries gives.

import type { SportScreen } from 'agon/sdk';
import type { PlayerFields, Scrabble } from '../fields';
import { closedWith, teamPlan } from '../pairing/plan';
import { initialOrder, peopleOf, seedOf } from '../people';
import { INTERCLUB } from '../settings';
import type { TeamSystem } from '../settings';
import { codeOf, plainCode } from '../teams/codes';
import { firstPlayed } from '../teams/guards';

export interface MemberView {
  readonly id: number;
  readonly name: string;
  readonly rating: number;
  readonly series: string;
  readonly k: number;
  readonly hasPlayed: boolean;
  /** As they are stored, without the defaults. */
  readonly values: PlayerFields & { name: string; club: string };
}

export interface TeamView {
  readonly id: number;
  readonly name: string;
  readonly code: string;
  /** Its first three letters, where another team has them and no code is typed yet. */
  readonly takenCode: string | null;
  /** Null while it is waiting or not checked in. */
  readonly seed: number | null;
  readonly isWithdrawn: boolean;
  readonly isAbsent: boolean;
  readonly members: readonly MemberView[];
}

export interface RostersView {
  readonly teams: readonly TeamView[];
  readonly count: number;
  readonly system: TeamSystem;
  readonly rounds: number;
  readonly isClosed: boolean;
  /** The round to be paired next, for which teams are marked present; null after the last. */
  readonly nextRound: number | null;
  readonly unlicensed: PlayerFields;
}

export const rosters: SportScreen<Scrabble> = {
  id: 'rosters',
  after: 'setup',
  appliesTo: ({ format }) => format === INTERCLUB,
  view(stage): RostersView {
    const { newRating, newK, newSeries, newFederation } = stage.settings;
    const field = initialOrder(stage);
    const plan = teamPlan(stage);
    const next = (stage.rounds.at(-1)?.number ?? 0) + 1;
    const teams = [...field, ...stage.entrants.filter((team) => !field.includes(team))].map(
      (team): TeamView => ({
        id: team.id,
        name: team.name,
        code: codeOf(stage, team),
        takenCode:
          team.fields.code || codeOf(stage, team) === plainCode(team) ? null : plainCode(team),
        seed: field.includes(team) ? seedOf(stage, team) : null,
        isWithdrawn: team.leftInRound !== null,
        isAbsent: !stage.attends(team, next),
        members: peopleOf(stage, team).map(({ id, name, rating, series, k, club }) => ({
          ...{ id, name, rating, series, k },
          hasPlayed: firstPlayed(stage, team, id) !== undefined,
          values: { name, club, ...team.people.find((person) => person.id === id)!.fields },
        })),
      }),
    );
    return {
      ...plan,
      teams,
      count: field.length,
      isClosed: closedWith(stage) !== null,
      nextRound: next <= plan.rounds ? next : null,
      unlicensed: { rating: newRating, k: newK, series: newSeries, federation: newFederation },
    };
  },
};
