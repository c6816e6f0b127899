// Each person's own games: the individual ranking of a team event, and the new ratings.

import { compareNames, sideOf, sum } from 'agon/sdk';
import type { Stage } from '../fields';
import { initialOrder, peopleOf } from '../people';
import type { Person } from '../people';
import { boardsOf } from '../results/boards';
import { wholeChange } from '../results/expectancy';
import { addValues } from '../results/values';
import type { GameValue } from '../results/values';
import { recordOf } from './record';

export interface PlayedGame {
  readonly round: number;
  readonly person: Person;
  readonly opponent: Person;
  readonly own: number;
  readonly other: number;
}

export interface Performance extends GameValue {
  readonly person: Person;
  /** Those really played, which are the rated ones. */
  readonly games: readonly PlayedGame[];
  readonly change: number;
}

function performanceOf(stage: Stage, person: Person, upTo: number): Performance {
  const { entry } = person;
  const lines = recordOf(stage, entry, upTo);
  const seated = lines.flatMap(({ match }) => {
    if (!match) return [];
    const side = sideOf(match, entry.id);
    return boardsOf(stage, match)
      .filter(({ seats }) => seats[side].person?.id === person.id)
      .map(({ game, seats }) => ({ ...seats[side], match, game, side, facing: seats[1 - side] }));
  });
  const missed = lines
    .filter(({ match }) => !match)
    .map(({ round }) => ({ halves: 0, diff: stage.round(round).settings.forfeitLoss }));
  const changes = seated.flatMap(({ change }) => change ?? []);
  return {
    person,
    ...addValues([...seated.flatMap(({ value }) => value ?? []), ...missed]),
    games: seated.flatMap(({ match: { round }, game, side, facing: { person: opponent } }) =>
      game?.scores && opponent
        ? { round, person, opponent, own: game.scores[side], other: game.scores[1 - side] }
        : [],
    ),
    change:
      stage.settings.rounding === 'game'
        ? sum(changes.map(wholeChange))
        : wholeChange(sum(changes)),
  };
}

/** In the initial order, and within a team by board. */
export function performances(stage: Stage, upTo: number): Performance[] {
  return stage.memo(`performances ${upTo}`, () =>
    initialOrder(stage)
      .flatMap((entry) => peopleOf(stage, entry))
      .map((person) => performanceOf(stage, person, upTo)),
  );
}

export interface Placed {
  readonly place: number;
  readonly performance: Performance;
}

/** A team event's players by V, then Diff. Equals share a place. */
export function rankTeamPlayers(stage: Stage, upTo: number): Placed[] {
  const compare = (a: Performance, b: Performance): number =>
    b.halves - a.halves || b.diff - a.diff;
  const sorted = performances(stage, upTo).toSorted(
    (a, b) => compare(a, b) || compareNames(a.person.name, b.person.name),
  );
  return sorted.map((performance) => ({
    place: 1 + sorted.findIndex((other) => compare(other, performance) === 0),
    performance,
  }));
}
