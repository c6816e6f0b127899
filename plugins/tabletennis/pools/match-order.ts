// The order of a pool's matches.

import { rotationRounds } from 'agon/sdk';

type Round = (readonly [number, number])[];

/**
 * FFTT I.301, by size and qualifiers, where it is not the rotation: the match that should decide
 * who goes on is in the last round (ITTF 3.7.5.5).
 */
const FEDERAL: Readonly<Partial<Record<string, string>>> = {
  '3:1': '13 / 23 / 12',
  '3:2': '13 / 12 / 23',
  '3:3': '13 / 23 / 12',
  '4:2': '13 24 / 12 34 / 14 23',
  '5:2': '25 34 / 14 35 / 13 24 / 12 45 / 15 23',
  '6:2': '16 25 34 / 14 35 26 / 13 24 56 / 12 36 45 / 15 46 23',
};

/** Rounds of sheet positions, from 0. Without a number of qualifiers, the rotation. */
export function poolRounds(size: number, qualifiers?: number): Round[] {
  const rounds = FEDERAL[`${size}:${qualifiers}`]?.split(' / ');
  return (
    rounds?.map((round) => round.split(' ').map(([a, b]) => [Number(a) - 1, Number(b) - 1])) ??
    rotationRounds(size)
  );
}

/** Clubmates meet as early as possible (FFTT I.302): their rounds come to the front. */
export function matesFirst(
  rounds: readonly Round[],
  areMates: (first: number, second: number) => boolean,
): Round[] {
  const count = (round: Round): number => round.filter((pair) => areMates(...pair)).length;
  return rounds.toSorted((first, second) => count(second) - count(first));
}
