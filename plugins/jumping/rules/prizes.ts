// Prize money, in cents (FEI General Regulations, art. 127 and 128).

import type { EntryId } from 'agon/sdk';
import type { Stage } from '../fields';
import type { Settings } from '../settings';
import { placesOf } from './placing';
import { startersOf } from './qualifying';
import { teamRows } from './teams';

export interface Shares {
  /** How many places are paid. */
  readonly count: number;
  /** For each of the places given. */
  readonly cents: readonly number[];
  /** What cutting the shares to the cent has left over. */
  readonly remainder: number;
}

export const centsOf = (amount: number): number => Math.round(amount * 100);

export const amountsIn = (prizes: string): number[] =>
  prizes
    .split(/[ ;]+/)
    .filter(Boolean)
    .map((amount) => centsOf(Number(amount.replace(',', '.'))));

/** The tied share the prizes of the places that they occupy; an unpaid place counts 0. */
export function sharePrizes(
  places: readonly (number | null)[],
  starters: number,
  { prizes, leastPrizes }: Pick<Settings, 'prizes' | 'leastPrizes'>,
): Shares {
  const count = Math.max(leastPrizes, Math.ceil(starters / 4));
  const paid = amountsIn(prizes).slice(0, count);
  const shares = new Map<number | null, number>();
  let remainder = 0;
  for (const place of new Set(places)) {
    if (place === null) continue;
    const tied = places.filter((other) => other === place).length;
    const pool = paid.slice(place - 1, place - 1 + tied).reduce((sum, one) => sum + one, 0);
    shares.set(place, Math.floor(pool / tied));
    remainder += pool % tied;
  }
  return { count, cents: places.map((place) => shares.get(place) ?? 0), remainder };
}

/** In a team class they go to the teams, in the order of `teamRows`. */
export function prizesOf(stage: Stage): Shares & { of(id: EntryId): number } {
  return stage.memo('prizes', () => {
    if (stage.settings.scheme === 'teams') {
      const places = teamRows(stage).map(({ place }) => place);
      return { ...sharePrizes(places, places.length, stage.settings), of: () => 0 };
    }
    const rows = placesOf(stage);
    const places = rows.map(({ place }) => place);
    const shares = sharePrizes(places, startersOf(stage).length, stage.settings);
    const byEntry = new Map(rows.map(({ pair }, at) => [pair.id, shares.cents[at]]));
    return { ...shares, of: (id: EntryId) => byEntry.get(id) ?? 0 };
  });
}
