// Between the server's clock and the timer's, which are never the same.

import { clockOf, nearest, TICKS_A_MS, ticksOf, withinDay } from '../rules/time';
import type { Impulse } from './signals';

/** When something happened, in the server's milliseconds, and by the timer if that saw it. */
export interface Moment {
  readonly at: number;
  readonly time?: string;
  readonly byHand?: boolean;
}

export const isLive = ({ kind, recalled }: Impulse): boolean => kind === 'new' && !recalled;

/** Each live impulse says how far the two clocks are apart. */
export class Clocks {
  constructor(
    private readonly live: readonly Impulse[],
    private readonly zone: number,
  ) {}

  /** By the latest impulse before it, else by the first after it, else as local time. */
  timeOf({ at, time }: Moment): string {
    if (time) return time;
    const known = this.live.findLast((impulse) => impulse.at <= at) ?? this.live.at(0);
    const ms = known ? at - known.at : at + this.zone;
    return clockOf((known ? ticksOf(known.time) : 0) + withinDay(ms * TICKS_A_MS));
  }

  /** The moment of a time of day that was typed or recalled at `near`. */
  momentOf(time: string, near: number): Moment {
    const ahead = nearest(ticksOf(time) - ticksOf(this.timeOf({ at: near })));
    return { at: near + Math.round(ahead / TICKS_A_MS), time };
  }

  /** Impulses after the end of a ride change nothing of it. */
  until(at: number): Clocks {
    return new Clocks(
      this.live.filter((impulse) => impulse.at <= at),
      this.zone,
    );
  }
}
