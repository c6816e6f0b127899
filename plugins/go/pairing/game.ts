// Who takes White, with how many stones for Black, and at which table.

import { warning } from 'agon/sdk';
import type { EntryId, PlannedMatch, Problem } from 'agon/sdk';
import { gamesOf, nameOrder } from '../cards';
import type { Card } from '../cards';
import type { Go } from '../fields';
import { orderBy } from '../placement/measures';
import type { Settings } from '../settings';
import { clamp } from '../strength';
import type { Field, Seat } from './field';
import { nameHash } from './name-hash';

export function handicapOf(a: Seat, b: Seat, settings: Readonly<Settings>): number {
  const difference = Math.abs(a.level - b.level);
  return difference === 0 ? 0 : clamp(difference - settings.hdCorrection, 0, settings.hdCeiling);
}

function takesWhite(a: Seat, b: Seat, handicap: number): boolean {
  if (handicap > 0) return a.level > b.level;
  if (a.colourBalance !== b.colourBalance) return a.colourBalance < b.colourBalance;
  const isFirst = nameOrder(a.card.entrant, b.card.entrant) < 0;
  return isFirst === (nameHash(a.name, b.name, 1) === 0);
}

/** White is side 0. */
export interface PlannedGame extends PlannedMatch<Go> {
  readonly sides: readonly (readonly EntryId[])[];
}

export function gameOf(a: Seat, b: Seat, { round, settings }: Field): PlannedGame {
  const handicap = handicapOf(a, b, settings);
  const [white, black] = takesWhite(a, b, handicap) ? [a, b] : [b, a];
  return { round, sides: [[white.id], [black.id]], fields: { handicap, knownColor: true } };
}

/** What the director has to confirm: a rematch, or a pair that was to be kept apart. */
export function doubtsAbout({ card, avoids }: Seat, other: Seat): Problem[] {
  const rounds = gamesOf(card, Infinity)
    .filter(({ opponent }) => opponent === other.card)
    .map(({ game }) => String(game.round));
  const [first, second] = [card.entrant.name, other.card.entrant.name];
  const wish = avoids?.get(other.id);
  return [
    ...(rounds.length > 0 ? [warning('pairing.rematch', { first, second, rounds })] : []),
    ...(wish ? [warning(`pairing.${wish}`, { first, second })] : []),
  ];
}

/** Orders games by their better player's criteria before the round, then rating. */
export function inTableOrder<Item>(
  games: readonly Item[],
  playersOf: (game: Item) => Card[],
  { round, settings }: Pick<Field, 'round' | 'settings'>,
): Item[] {
  const byCriteria = orderBy([...settings.criteria, 'Rating'], { round: round - 1, settings });
  const compare = (a: Card, b: Card): number => byCriteria(a, b) || nameOrder(a.entrant, b.entrant);
  return games
    .map((game) => ({ game, better: playersOf(game).sort(compare)[0] }))
    .sort((first, second) => compare(first.better, second.better))
    .map(({ game }) => game);
}
