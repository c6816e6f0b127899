// What is wrong with a table that is made or changed by hand.

import { entriesOf, matchIn, message, NO_GROUP, positionsIn } from 'agon/sdk';
import type { Entrant, Format, MatchOf, Message, StageView } from 'agon/sdk';
import type { Doko } from '../fields';
import { RANDOM } from '../settings';
import { matesIn, neverPairs } from './problem';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

const roundsTogether = (stage: Stage, one: Player, other: Player): number[] =>
  stage
    .matchesOf(one.id)
    .filter((match) => entriesOf(match).includes(other.id))
    .map(({ round }) => round);

/** Why these two should not share a table in that round, if they should not. */
export function objectionTo(
  stage: Stage,
  round: number,
  one: Player,
  other: Player,
): Message | null {
  const [a, b] = [one.id, other.id].map(positionsIn(stage));
  const names = { first: one.name, second: other.name };
  if (neverPairs(stage).some((pair) => pair.includes(a) && pair.includes(b))) {
    return message('clash.never', names);
  }
  if (matesIn(stage).some((groups) => groups[a] !== NO_GROUP && groups[a] === groups[b])) {
    return message('clash.mates', names);
  }
  const rounds = roundsTogether(stage, one, other).filter((number) => number !== round);
  const isRepeat = stage.format === RANDOM && rounds.length >= stage.settings.meetings;
  return isRepeat ? message('clash.repeat', { ...names, rounds: rounds.join(', ') }) : null;
}

const pairsOf = (players: readonly Player[]): [Player, Player][] =>
  players.flatMap((one, at) =>
    players.slice(at + 1).map((other): [Player, Player] => [one, other]),
  );

/** Keeps the seats as chosen, and warns of each pair that the change brings together. */
export const arrange: NonNullable<Format<Doko>['arrange']> = (stage, round, players) => ({
  sides: players.map(({ id }) => [id]),
  problems: pairsOf(players)
    .filter(([one, other]) => {
      const table = matchIn(stage, one.id, round);
      return !table || table !== matchIn(stage, other.id, round);
    })
    .flatMap(([one, other]) => objectionTo(stage, round, one, other) ?? [])
    .map((objection) => ({ severity: 'warning', message: objection })),
});

export function remarkOn(stage: Stage, match: MatchOf<Doko>): Message | null {
  const objections = pairsOf(entriesOf(match).map((id) => stage.entrant(id))).flatMap(
    ([one, other]) => objectionTo(stage, match.round, one, other) ?? [],
  );
  return objections.length > 0 ? message(`${objections[0].key}Short`) : null;
}
