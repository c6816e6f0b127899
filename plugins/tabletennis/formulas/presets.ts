// The ready formulas. They fit any number of players.

import type { Preset } from 'agon/sdk';
import type { TableTennis } from '../fields';
import { POOLS } from '../settings';
import { Exit, plansOf } from './formula';
import type { Formula } from './formula';
import type { PoolPlan } from './shape';

const formula = (pools: PoolPlan, ...exits: Partial<Exit>[]): Formula => ({
  ...pools,
  gamesToWin: 3,
  exits: exits.map((exit) => ({ ...new Exit(), ...exit })),
});

const firstTwo = { takes: 2, perPool: true };

export const READY_FORMULAS: Readonly<Record<string, Formula>> = {
  twoBrackets: formula({ poolSize: 4 }, firstTwo, {}),
  poolsOfThree: formula({ poolSize: 3 }, firstTwo),
  everyPlace: formula({ poolSize: 4 }, { kind: 'placement' }),
  roundRobin: formula({ poolCount: 1 }),
  knockout: formula({}, {}),
  consolation: formula({}, { kind: 'consolation' }),
  doubleElimination: formula({}, { kind: 'double' }),
};

/** Each competition has its own formula, so one preset is enough: it gives the first. */
export const presets: Preset<TableTennis>[] = [
  { id: 'formula', format: POOLS, next: plansOf(READY_FORMULAS.twoBrackets).slice(1) },
];
