// The supermêlée: partners and opponents are drawn anew for each round, all rounds at once.

import type { Format } from 'agon/sdk';
import type { Petanque } from '../types';
import { announce } from './announcements';
import { drawRounds } from './draw';
import { progressOf } from './progress';
import { remarkOn, reportOn } from './report';

export const supermelee: Format<Petanque> = {
  id: 'supermelee',
  version: 1,
  draws: 'all',
  // Three under every policy, because a player with a bye may join a doublette.
  sides: { count: 2, maxSize: 3 },
  check: announce,
  draw: drawRounds,
  report: reportOn,
  remark: remarkOn,
  progress: progressOf,
};
