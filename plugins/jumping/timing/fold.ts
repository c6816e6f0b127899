// An arena's state as a pure fold over its log. The console, the scoreboards and the speaker share it.

import { verdictOf } from '../rules/ride';
import type { Leg, Ride, Verdict } from '../rules/ride';
import { Clocks, isLive } from './clocks';
import { Run } from './run';
import type { State, Track } from './run';
import { isImpulse } from './signals';
import type { Key, Signal } from './signals';

export interface ClassRules {
  readonly stageId: number;
  readonly legs: readonly Leg[];
  readonly allGoOn: boolean;
}

type Calling = Key & { type: 'call' };

const isCall = (signal: Signal): signal is Calling => 'call' in signal;

/** All that the present ride depends on: its call onwards, and the impulse that last set the clocks. */
export function sinceCall(signals: readonly Signal[]): Signal[] {
  const first = signals.findLastIndex(isCall);
  if (first < 0) return [];
  const setting = signals.slice(0, first).findLast((one) => isImpulse(one) && isLive(one));
  return [...(setting ? [setting] : []), ...signals.slice(first)];
}

function trackOf({ legs, allGoOn }: ClassRules, round: number): Track {
  const isTwoPhases = round === 1 && legs[1]?.role === 'phase';
  return { legs: legs.slice(round - 1, isTwoPhases ? 2 : round), allGoOn };
}

/** Null unless the pair last called is of this class. */
export function runAt(signals: readonly Signal[], rules: ClassRules, now: number): Run | null {
  const own = sinceCall(signals);
  const calling = own.find(isCall);
  if (calling?.call.stageId !== rules.stageId || calling.call.round > rules.legs.length)
    return null;
  const { call } = calling;
  const live = own.filter(isImpulse).filter(isLive);
  const clocks = new Clocks(live, call.zone);
  const run = new Run(call, calling.at, trackOf(rules, call.round), clocks);
  // A recalled impulse counts as of when it happened, by what was armed then.
  const steps = own
    .slice(own.indexOf(calling))
    .map((signal) => {
      const isLate = isImpulse(signal) && signal.recalled;
      if (!isLate) return { signal, at: signal.at };
      const { at } = clocks.momentOf(signal.time, signal.at);
      return { signal, at: live.length > 0 && at <= signal.at + 1000 ? at : -Infinity };
    })
    .filter(({ at }) => at >= calling.at)
    .sort((first, second) => first.at - second.at);
  for (const { signal, at } of steps) {
    run.waitUntil(at);
    if (isImpulse(signal)) run.hear(signal, { at, time: signal.time, byHand: signal.byHand });
    else run.press(signal);
  }
  run.waitUntil(now);
  return run;
}

export interface Reading {
  readonly entryId: number;
  readonly state: State;
  readonly leg: Leg;
  readonly ride: Ride;
  /** While it runs, as if it finished now. */
  readonly verdict: Verdict;
  /** Whole seconds left. */
  readonly countdown: number | null;
}

export function readingOf(run: Run, now: number, phase = run.phase): Reading {
  const { state, entryId } = run;
  const [leg, ride] = [run.track.legs[phase], run.ride(phase)];
  const isOn = phase === run.phase && (state === 'running' || state === 'paused');
  const verdict = verdictOf(
    isOn ? { ...ride, net: Math.floor(run.runningMs(now) / 10) } : ride,
    leg,
  );
  const left = state === 'countdown' ? run.countdownLeft(now) : null;
  const countdown = left === null ? null : Math.min(run.call.countdown, Math.ceil(left / 1000));
  return { entryId, state, leg, ride, verdict, countdown };
}

export interface Outcome {
  readonly phase: number;
  readonly round: number;
  /** Null takes the stored one away, as after a cancelled finish. */
  readonly ride: Ride | null;
  /** For the key `sent`. */
  readonly text: string;
}

/** The results that differ from what was last sent to be stored. */
export function unsentOf(run: Run): Outcome[] {
  const outcomes = run.phases.flatMap(({ sent }, phase): Outcome[] => {
    const ride = phase <= run.phase && run.isOver(phase) ? run.ride(phase) : null;
    const text = ride ? JSON.stringify(ride) : '';
    return text === sent ? [] : [{ phase, round: run.track.legs[phase].round, ride, text }];
  });
  // A second phase goes before the first that it rests on.
  return outcomes.some(({ ride }) => ride === null) ? outcomes.reverse() : outcomes;
}
