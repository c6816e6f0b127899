// How a field splits into games. Three against two is even: each side plays six boules.

import type { LeftoverPolicy } from '../settings';

export const FEWEST_PLAYERS = 4;

export type GameSize = readonly [number, number];

export interface Split {
  /** The main form first, the games that absorb the remainder last. */
  readonly games: readonly GameSize[];
  readonly byes: number;
}

const TWO_V_TWO: GameSize = [2, 2];
const THREE_V_TWO: GameSize = [3, 2];
const THREE_V_THREE: GameSize = [3, 3];

/** The games besides the main form, by the remainder (Petanque-Turnier-Manager's tables). */
const ODD_GAMES: Readonly<Record<LeftoverPolicy, readonly (readonly GameSize[])[]>> = {
  byes: [[], [], [], []],
  doublettes: [[], [THREE_V_TWO], [THREE_V_THREE], [THREE_V_TWO, THREE_V_THREE]],
  triplettes: [
    [],
    [THREE_V_TWO, TWO_V_TWO, TWO_V_TWO],
    [TWO_V_TWO, TWO_V_TWO],
    [THREE_V_TWO, TWO_V_TWO],
    [TWO_V_TWO],
    [THREE_V_TWO],
  ],
};

export const mainSideSize = (policy: LeftoverPolicy): number => (policy === 'triplettes' ? 3 : 2);

export function splitField(players: number, policy: LeftoverPolicy): Split {
  if (players < FEWEST_PLAYERS) return { games: [], byes: players };
  // Seven is the one field that games of four, five and six cannot make up.
  if (players === 7 && policy !== 'byes') return { games: [THREE_V_THREE], byes: 1 };
  const size = mainSideSize(policy);
  const odd = ODD_GAMES[policy][players % (2 * size)];
  const others = odd.reduce((left, [first, second]) => left - first - second, players);
  const main = Array.from({ length: Math.floor(others / (2 * size)) }, (): GameSize => [
    size,
    size,
  ]);
  return { games: [...main, ...odd], byes: others % (2 * size) };
}
