// Gives players the draw numbers of their tier so that those who should not meet early do not.

import { heaviestPerfectMatching, seedLines } from 'agon/sdk';

/** Some players, by index, and as many draw numbers for them to share. */
export interface Tier {
  readonly players: readonly number[];
  readonly numbers: readonly number[];
}

/** What it costs that two players can meet in a round, from 1. Zero for most pairs. */
export type Clash = (first: number, second: number, round: number) => number;

/** The round in which two lines, from 0, can meet. */
export const meetingRound = (first: number, second: number): number =>
  32 - Math.clz32(first ^ second);

const MOST_PASSES = 6;

/**
 * Returns each player's line. Tier by tier it takes the cheapest assignment against those already
 * placed, then mends by swaps within tiers what that could not foresee.
 */
export function assignLines(
  size: number,
  tiers: readonly Tier[],
  related: readonly (readonly number[])[],
  clash: Clash,
): number[] {
  const lineOf = new Map(seedLines(size).map((number, line) => [number, line]));
  const lines: number[] = [];
  const costAt = (player: number, line: number): number =>
    related[player].reduce(
      (sum, other) =>
        other in lines ? sum + clash(player, other, meetingRound(line, lines[other])) : sum,
      0,
    );
  for (const { players, numbers } of tiers) {
    const count = players.length;
    // Among equally good assignments, the one nearest to the order given.
    const { pairs } = heaviestPerfectMatching(2 * count, (player, slot) => {
      if (player >= count || slot < count) return null;
      const cost = costAt(players[player], lineOf.get(numbers[slot - count])!);
      return -(cost * (count + 1) + Number(slot - count !== player));
    })!;
    for (const [player, slot] of pairs) lines[players[player]] = lineOf.get(numbers[slot - count])!;
  }
  const swap = (a: number, b: number): void => void ([lines[a], lines[b]] = [lines[b], lines[a]]);
  const mends = (a: number, b: number): boolean => {
    const before = costAt(a, lines[a]) + costAt(b, lines[b]);
    if (before === 0) return false;
    swap(a, b);
    if (costAt(a, lines[a]) + costAt(b, lines[b]) < before) return true;
    swap(a, b);
    return false;
  };
  for (let pass = 0, mended = true; mended && pass < MOST_PASSES; pass++) {
    mended = false;
    for (const { players } of tiers)
      for (const a of players) for (const b of players) if (a < b && mends(a, b)) mended = true;
  }
  return lines;
}
