// The knockout stage: all its brackets in one draw, and the final ranking that they give.

import { error, groupLabel, message, notice, placeReached, planBracket } from 'agon/sdk';
import { reachedCriterion, seededRandom, warning } from 'agon/sdk';
import type { DrawTask, Entrant, Format, OwnCriterion, Problem } from 'agon/sdk';
import type { Ranking, StageView } from 'agon/sdk';
import { scoring } from '../score';
import { KNOCKOUT, ROUND_ROBIN } from '../settings';
import type { Petanque } from '../types';
import { bracketName, bracketsFor } from './brackets';
import { placeBefore, poolsBefore, rowBefore, tiersOf } from './tiers';

type Stage = StageView<Petanque>;
type Team = Entrant<Petanque>;

/** With P the largest power of two not above n, n - P games leave P teams. */
function cadrageOf(teams: number): { games: number; exempt: number } {
  const games = teams - 2 ** Math.floor(Math.log2(teams));
  return { games, exempt: games > 0 ? teams - 2 * games : 0 };
}

/** Teams that share a place across the edge of a bracket, which only an official can order. */
function tiesAcross(stage: Stage, tiers: readonly (readonly Team[])[]): Problem[] {
  if (!stage.previous) return [];
  const pools = poolsBefore(stage);
  const keyOf = (team: Team): string =>
    `${rowBefore(stage, team)?.within} ${placeBefore(stage, team)}`;
  const edges = pools ? [] : tiers.slice(1).map(([first], at) => [tiers[at].at(-1)!, first]);
  const tied = edges.filter(([last, first]) => keyOf(last) === keyOf(first)).map(([last]) => last);
  return tied.map((one) => {
    const names = tiers
      .flat()
      .filter((team) => keyOf(team) === keyOf(one))
      .map(({ name }) => name);
    return error('stage.tieAtCut', { names });
  });
}

/** In a round robin a tie for second place would send three teams of one pool to A. */
function crowdedPools(stage: Stage, first: readonly Team[]): Problem[] {
  if (poolsBefore(stage)?.format !== ROUND_ROBIN) return [];
  const poolOf = (team: Team): string | undefined => rowBefore(stage, team)?.within;
  const crowded = first.filter(
    (team) => first.filter((other) => poolOf(other) === poolOf(team)).length > 2,
  );
  const names = crowded.map(({ name }) => name);
  return names.length > 0 ? [warning('knockout.crowded', { names })] : [];
}

function check({ stage, rounds: [{ pool }] }: DrawTask<Petanque>): Problem[] {
  if (pool.length < 2) return [error('stage.tooFew')];
  // The sizes do not depend on the lot.
  const tiers = tiersOf(stage, pool, seededRandom(1));
  const sizes = tiers.map(({ length: teams }, at) => {
    const { games, exempt } = cadrageOf(teams);
    // A cascade makes several brackets of each tier.
    const isOneBracket = stage.settings.cascade === 'none';
    const size =
      games > 0 && isOneBracket
        ? message('knockout.cadrage', { teams, exempt, count: games })
        : message('knockout.teams', { count: teams });
    return isOneBracket && tiers.length > 1
      ? notice('knockout.ofBracket', { bracket: bracketName(at), size })
      : notice(size.key, size.params);
  });
  return [...tiesAcross(stage, tiers), ...crowdedPools(stage, tiers[0]), ...sizes];
}

export const knockout: Format<Petanque> = {
  id: KNOCKOUT,
  version: 1,
  draws: 'bracket',
  sides: { count: 2, maxSize: 1 },
  intake(stage, due) {
    if (!poolsBefore(stage)) return due;
    return due
      .filter((team) => stage.settings.consolation || placeBefore(stage, team) <= 2)
      .sort((first, second) => placeBefore(stage, first) - placeBefore(stage, second));
  },
  check,
  draw({ stage, rounds: [{ pool }] }, random) {
    const tiers = tiersOf(stage, pool, random);
    const brackets = bracketsFor(
      tiers.map(({ length }) => length),
      stage.settings.cascade,
    );
    return planBracket(brackets, [...tiers.flat().map(({ id }) => id), null]);
  },
};

/** The place that a team has reached, with the gaps that exemptions leave closed. */
function reached(stage: Stage): OwnCriterion<Petanque> {
  const places = (stage.field ?? []).map(({ id }) => placeReached(stage, id, scoring));
  return {
    ...reachedCriterion(stage, scoring),
    value({ id }) {
      const own = placeReached(stage, id, scoring);
      return 1 + places.filter((place) => place < own).length;
    },
  };
}

/** Orders only those who did not reach the brackets. */
function placeOutside(stage: Stage): OwnCriterion<Petanque>[] {
  const isOut = ({ id }: Team): boolean => stage.matchesOf(id).length === 0;
  if (!stage.entrants.some((team) => isOut(team) && rowBefore(stage, team))) return [];
  return [
    {
      id: 'placeBefore',
      lowerIsBetter: true,
      summable: false,
      value: (team) => (isOut(team) ? placeBefore(stage, team) || stage.entrants.length : 0),
      display: (value) => (value === 0 ? '' : String(value)),
    },
  ];
}

export const finalRanking: Ranking<Petanque> = {
  id: 'final',
  formats: [KNOCKOUT],
  overall: true,
  criteria: ({ stage }) => [reached(stage), ...placeOutside(stage)],
  columns: ({ stage }) => [
    {
      id: 'bracket',
      label: message('bracket.which'),
      text({ entrant }) {
        const last = stage.matchesOf(entrant.id).at(-1);
        const group = stage.groups.find(({ id }) => id === last?.groupId);
        const letter = group && groupLabel(group).params?.letter;
        return typeof letter === 'string' ? letter : '';
      },
    },
  ],
};
