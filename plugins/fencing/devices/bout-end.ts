// What an apparatus reports at the end of a bout, or of a relay's leg.

import { Choice, Int, List } from 'agon/sdk';
import { LEGS } from '../teams/relay';

/** Lists go by the bout's sides. */
export class BoutEnd {
  @Int({ min: 1 }) boutId!: number;
  @List(Int({ min: 1 }), { min: 2, max: 2 }) fencers!: number[];
  @List(Int({ min: 0 }), { min: 2, max: 2 }) hits!: number[];
  @Int({ min: 0, max: 1 }) winner!: number;
  /** The loser withdrew or was excluded, which the control table has to record. */
  @Choice(['A', 'E'], { optional: true }) left?: 'A' | 'E';
  /** `hits` are then the running scores, and `winner` counts only after the last leg. */
  @Int({ min: 1, max: LEGS.length, optional: true }) leg?: number;
}
