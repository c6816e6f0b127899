// The supermêlée: partners and opponents are drawn anew for each round.

import type { Format } from 'agon/sdk';
import { remarkWithLane } from '../lanes';
import type { Petanque } from '../types';
import { announce } from './announcements';
import { drawRounds } from './draw';
import { progressOf } from './progress';
import { remarkOn, reportOn } from './report';

export const supermelee: Format<Petanque> = {
  id: 'supermelee',
  version: 3,
  draws: 'all',
  // Three under every policy, because a player with a bye may join a doublette.
  sides: { count: 2, maxSize: 3 },
  check: announce,
  draw: drawRounds,
  report: reportOn,
  remark: (stage, match) => remarkWithLane(stage, match, remarkOn(stage, match)),
  progress: progressOf,
};

/** For a field that changes: each round is drawn among those who are there. */
export const supermeleeByRound: Format<Petanque> = {
  ...supermelee,
  id: 'supermelee-by-round',
  draws: 'next',
};
