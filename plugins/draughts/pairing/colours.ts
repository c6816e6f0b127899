// Who has White. The first rule that tells the two apart decides; colour never prevents a pair.

import { sum } from 'agon/sdk/basics';
import type { Colour } from '../cards';
import type { ColourRule } from './basis';
import type { Seat } from './seats';

/** One player's colour, which settles the other's. */
export interface Claim {
  readonly rule: ColourRule;
  readonly seat: Seat;
  readonly colour: Colour;
}

const opposite = (colour: Colour): Colour => (colour === 'w' ? 'b' : 'w');

const runOf = ({ colours }: Seat): Colour | undefined =>
  colours.at(-1) === colours.at(-2) ? colours.at(-1) : undefined;

export const balanceOf = ({ colours }: Pick<Seat, 'colours'>): number =>
  sum(colours.map((colour) => (colour === 'w' ? 1 : -1)));

export function colourClaim(one: Seat, other: Seat): Claim {
  const [higher, lower] = [one, other].sort((a, b) => b.score - a.score || a.number - b.number);
  if (runOf(higher) !== runOf(lower)) {
    const seat = runOf(higher) ? higher : lower;
    return { rule: 'run', seat, colour: opposite(runOf(seat)!) };
  }
  const lead = balanceOf(higher) - balanceOf(lower);
  if (!runOf(higher) && lead !== 0)
    return { rule: 'balance', seat: lead < 0 ? higher : lower, colour: 'w' };
  for (let back = 1; back <= Math.min(higher.colours.length, lower.colours.length); back++) {
    const had = higher.colours.at(-back)!;
    if (had !== lower.colours.at(-back))
      return { rule: 'history', seat: higher, colour: opposite(had) };
  }
  const seat = [higher, lower].find(({ colours }) => colours.length > 0);
  if (seat) return { rule: 'alternate', seat, colour: opposite(seat.colours.at(-1)!) };
  return { rule: 'number', seat: higher, colour: higher.number % 2 === 1 ? 'w' : 'b' };
}

/** In round 1 the better player's colour changes from board to board. */
export function firstRoundClaim(better: Seat, boardIndex: number, first: Colour): Claim {
  return { rule: 'firstRound', seat: better, colour: boardIndex % 2 ? opposite(first) : first };
}
