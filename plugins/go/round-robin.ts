// All play all in a small field: the order of the grid, and the round in which two players meet.

import { oneTo, rotationRounds } from 'agon/sdk';
import { cardsOf, gamesOf, isAbsent, strongestFirst } from './cards';
import type { Card, GameTurn } from './cards';
import type { GoStage } from './fields';
import { MAX_ROUNDS } from './settings';

export const MAX_GRID = 20;

/** Everyone who is Final or has a game, strongest first. */
export function gridPlayers(stage: GoStage): Card[] {
  return [...cardsOf(stage).values()]
    .filter(
      ({ entrant: { id, checkedIn, status } }) =>
        (checkedIn && status === 'active') || stage.matchesOf(id).length > 0,
    )
    .sort(strongestFirst);
}

export function fitsGrid(stage: GoStage): boolean {
  const present = stage.entrants.filter((e) => e.checkedIn && e.status !== 'waiting').length;
  return present >= 3 && present <= MAX_GRID;
}

export function gamesBetween(own: Card, other: Card): GameTurn[] {
  return gamesOf(own, Infinity).filter(({ opponent }) => opponent === other);
}

/**
 * The round that a full schedule gives the two, so that games entered in any order fit into the
 * fewest rounds. Where that is taken, the first in which both are free; null if there is none.
 */
export function roundFor(players: readonly Card[], pair: readonly Card[]): number | null {
  const scheduled = rotationRounds(players.length).findIndex((games) =>
    games.some((seats) => seats.every((at) => pair.includes(players[at]))),
  );
  const isFree = (round: number): boolean =>
    pair.every(
      ({ entrant, turns }) =>
        !isAbsent(entrant, round) && (turns[round - 1]?.kind ?? 'unassigned') === 'unassigned',
    );
  const rounds = [scheduled + 1, ...oneTo(MAX_ROUNDS)];
  return rounds.find((round) => round >= 1 && round <= MAX_ROUNDS && isFree(round)) ?? null;
}
