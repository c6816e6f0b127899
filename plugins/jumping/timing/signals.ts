// What an arena's log holds: a timer's impulses and the operator's keys.

import type { Reason, Status } from '../rules/ride';

export const CONSOLE = 'console';
const HOUR_MS = 3_600_000;

export const hourOf = (at: number): number => Math.floor(at / HOUR_MS);

/** A log is kept by the hour, so that following it costs the same on the last day as on the first. */
export const subjectOf = (arena: number, hour: number): string => `arena ${arena} hour ${hour}`;

/** Which beam is which, and what arms it. A channel left out is the timer's usual one. */
export interface Wiring {
  readonly startChannel?: number;
  readonly finishChannel?: number;
  readonly secondFinishChannel?: number;
  readonly pauseChannel?: number;
  readonly armWithCountdown: boolean;
  readonly armFinishAfter?: number;
  readonly shortestRide: number;
  readonly intermediates: readonly {
    readonly channel: number;
    readonly trapChannel?: number;
    readonly metres?: number;
  }[];
}

export const IMPULSE_KINDS = ['new', 'corrected', 'cancelled', 'net', 'total'] as const;

/** A line from a timer. A `net` or `total` time is a duration, which the timer worked out itself. */
export interface Impulse {
  readonly kind: (typeof IMPULSE_KINDS)[number];
  readonly channel?: number;
  readonly usual?: 'start' | 'finish';
  readonly time: string;
  readonly byHand: boolean;
  /** From the timer's memory, so that its arrival says nothing of when it happened. */
  readonly recalled: boolean;
  readonly sequence?: number;
  readonly bib?: number;
  readonly rank?: number;
  /** When it arrived, in the server's milliseconds. */
  readonly at: number;
}

export interface Call {
  readonly stageId: number;
  readonly entryId: number;
  readonly round: number;
  /** In seconds. */
  readonly countdown: number;
  /** What turns the server's time into the local time of day, in milliseconds. */
  readonly zone: number;
  readonly wiring: Wiring;
}

/** What the operator did. A `phase` counts from 0. */
export type Act =
  | { readonly type: 'call'; readonly call: Call }
  | { readonly type: 'rider'; readonly entryId: number }
  | { readonly type: 'wire'; readonly wiring: Wiring }
  | { readonly type: 'countdown' | 'arm' | 'disarm' | 'hand' | 'pause' | 'cancel' }
  | {
      readonly type: 'knocked' | 'refused';
      readonly phase: number;
      readonly fence: string;
      readonly by: 1 | -1;
    }
  | { readonly type: 'corrections' | 'extra'; readonly phase: number; readonly by: number }
  | { readonly type: 'joker'; readonly phase: number }
  | {
      readonly type: 'status';
      readonly phase: number;
      readonly status?: Status;
      readonly reason?: Reason;
    }
  | {
      readonly type: 'times';
      readonly phase: number;
      readonly start?: string;
      readonly finish?: string;
      /** 0 takes a typed net time away. */
      readonly net?: number;
    }
  /** What was last sent to be stored as that phase's result; empty for none. */
  | { readonly type: 'sent'; readonly phase: number; readonly ride: string };

export type Key = Act & { readonly at: number };
export type Signal = Impulse | Key;

export const isImpulse = (signal: Signal): signal is Impulse => 'kind' in signal;

/** In the order of their moments. */
export function signalsIn(log: readonly { readonly data: object }[]): Signal[] {
  return log.map(({ data }) => data as Signal).sort((first, second) => first.at - second.at);
}
