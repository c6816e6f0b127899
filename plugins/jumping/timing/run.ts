// One pair in the arena, from its call to its finish, as keys and impulses move it on.

import { BLANK, isClear, isTooDisobedient, verdictOf } from '../rules/ride';
import type { Leg, Ride } from '../rules/ride';
import type { Clocks, Moment } from './clocks';
import type { Call, Impulse, Key, Wiring } from './signals';

/** The leg that a pair is called for, and the second phase that it may run on into. */
export interface Track {
  readonly legs: readonly Leg[];
  /** Everyone who finishes the first phase goes on, and not only the clear. */
  readonly allGoOn: boolean;
}

export type State = 'ready' | 'countdown' | 'running' | 'paused' | 'finished';

export interface Stop {
  readonly from: Moment;
  to?: Moment;
}

interface Phase {
  marks: Ride;
  finish?: Moment;
  pauses: Stop[];
  splits: { point: number; at: Moment; trapAt?: Moment; metres?: number }[];
  isAutoArmed: boolean;
  /** When a status or a disobedience last touched it. */
  markedAt: number;
  sent: string;
}

const newPhase = (): Phase => ({
  marks: BLANK,
  pauses: [],
  splits: [],
  isAutoArmed: false,
  markedAt: 0,
  sent: '',
});

export const stoppedMs = (stops: readonly Stop[], now: number): number =>
  stops.reduce(
    (sum, { from, to }) => sum + Math.min(now, to?.at ?? now) - Math.min(now, from.at),
    0,
  );

const openStop = (stops: readonly Stop[]): Stop | undefined => stops.find(({ to }) => !to);

export class Run {
  entryId: number;
  wiring: Wiring;
  isArmed = false;
  start?: Moment;
  countdown?: { readonly at: number; readonly stops: Stop[] };
  readonly phases: readonly Phase[];

  constructor(
    readonly call: Call,
    readonly calledAt: number,
    readonly track: Track,
    readonly clocks: Clocks,
  ) {
    [this.entryId, this.wiring] = [call.entryId, call.wiring];
    this.phases = track.legs.map(newPhase);
  }

  /** The phase that it is in, or ended in. A late fault in the first takes the second away again. */
  get phase(): number {
    if (this.phases.length === 1 || !this.isOver(0)) return 0;
    const verdict = verdictOf(this.ride(0), this.track.legs[0]);
    return (this.track.allGoOn ? verdict.status === null : isClear(verdict)) ? 1 : 0;
  }

  get state(): State {
    const { phase } = this;
    if (this.isOver(phase)) return 'finished';
    if (!this.startOf(phase)) return this.countdown ? 'countdown' : 'ready';
    return openStop(this.phases[phase].pauses) ? 'paused' : 'running';
  }

  /** The finish of the first phase is the start of the second (ÖTO §220). */
  startOf(phase: number): Moment | undefined {
    return phase === 0 ? this.start : this.phases[0].finish;
  }

  isOver(phase: number): boolean {
    const { marks, finish } = this.phases[phase];
    const hasTime = marks.net !== undefined || (!!finish && !!this.startOf(phase));
    return hasTime || !!marks.status || isTooDisobedient(marks, this.track.legs[phase]);
  }

  /** As it would be stored. */
  ride(phase: number): Ride {
    const { marks, finish, pauses, splits, markedAt } = this.phases[phase];
    const start = this.startOf(phase);
    const clocks = this.isOver(phase) ? this.clocks.until(finish?.at ?? markedAt) : this.clocks;
    const timeOf = (moment?: Moment): string | undefined => moment && clocks.timeOf(moment);
    return {
      ...marks,
      start: timeOf(start),
      finish: timeOf(finish),
      byHand: !!(start?.byHand || finish?.byHand),
      pauses: pauses.flatMap(({ from, to = finish }) =>
        to && to.at > from.at ? [{ from: clocks.timeOf(from), to: clocks.timeOf(to) }] : [],
      ),
      splits: splits.map((split) => ({
        ...split,
        at: clocks.timeOf(split.at),
        trapAt: timeOf(split.trapAt),
      })),
    };
  }

  /** In milliseconds; null while none runs. */
  countdownLeft(now: number): number | null {
    if (!this.countdown) return null;
    const { at, stops } = this.countdown;
    return this.call.countdown * 1000 - (now - at - stoppedMs(stops, now));
  }

  runningMs(now: number): number {
    const { phase } = this;
    const start = this.startOf(phase);
    return start ? Math.max(0, now - start.at - stoppedMs(this.phases[phase].pauses, now)) : 0;
  }

  /** What time does by itself. A countdown that runs out starts the ride's time (ÖTO §205). */
  waitUntil(now: number): void {
    const left = this.state === 'countdown' ? this.countdownLeft(now)! : 1;
    if (left <= 0) this.cross({ at: now + left });
    const phase = this.phases[this.phase];
    const isTime = this.runningMs(now) >= (this.wiring.armFinishAfter ?? Infinity) * 1000;
    if (this.state === 'running' && isTime && !phase.isAutoArmed)
      this.isArmed = phase.isAutoArmed = true;
  }

  /** An impulse counts only on an armed channel, and disarms it. */
  hear(impulse: Impulse, moment: Moment): void {
    const { state, phase, wiring } = this;
    const { finish, splits } = this.phases[phase];
    const isOn = (channel: number | undefined, usual?: Impulse['usual']): boolean =>
      channel === undefined ? !!usual && impulse.usual === usual : impulse.channel === channel;
    const last = finish ?? this.startOf(phase);
    if (impulse.kind === 'cancelled' && last?.time === impulse.time) this.cancel();
    if (impulse.kind !== 'new') return;
    const finishChannel =
      phase > 0 ? (wiring.secondFinishChannel ?? wiring.finishChannel) : wiring.finishChannel;
    const isFinish =
      state === 'running' &&
      isOn(finishChannel, 'finish') &&
      this.runningMs(moment.at) >= wiring.shortestRide * 1000;
    const isStart =
      (state === 'ready' || state === 'countdown') && isOn(wiring.startChannel, 'start');
    if (this.isArmed && (isStart || isFinish)) return this.cross(moment);
    if (isOn(wiring.pauseChannel)) return this.pause({ at: moment.at, time: moment.time });
    if (state !== 'running') return;
    for (const [at, { channel, trapChannel, metres }] of wiring.intermediates.entries()) {
      const passed = splits.find(({ point }) => point === at + 1);
      if (!passed && isOn(channel)) return void splits.push({ point: at + 1, at: moment, metres });
      if (passed && !passed.trapAt && isOn(trapChannel)) return void (passed.trapAt = moment);
    }
  }

  press(key: Key): void {
    const { at } = key;
    switch (key.type) {
      case 'call':
        return;
      case 'rider':
        this.entryId = key.entryId;
        return;
      case 'wire':
        this.wiring = key.wiring ?? this.wiring;
        return;
      case 'countdown':
        if (this.state !== 'ready') return;
        this.countdown = { at, stops: [] };
        this.isArmed ||= this.wiring.armWithCountdown;
        return;
      case 'arm':
      case 'disarm':
        this.isArmed = key.type === 'arm' && this.state !== 'finished';
        return;
      case 'hand':
        return this.cross({ at, byHand: true });
      case 'pause':
        return this.pause({ at });
      case 'cancel':
        return this.cancel();
      default:
        return this.mark(key);
    }
  }

  private mark(key: Extract<Key, { phase: number }>): void {
    const phase = this.phases.at(key.phase);
    if (!phase) return;
    const { marks } = phase;
    if (!this.isOver(key.phase)) phase.markedAt = key.at;
    if (key.type === 'sent') phase.sent = key.ride;
    else if (key.type === 'joker') phase.marks = { ...marks, joker: !marks.joker };
    else if (key.type === 'status')
      phase.marks = { ...marks, status: key.status, reason: key.reason };
    else if (key.type === 'times') this.retime(key);
    else if ('fence' in key) {
      const [fences, last] = [marks[key.type], marks[key.type].lastIndexOf(key.fence)];
      const now = key.by > 0 ? [...fences, key.fence] : fences.filter((_, at) => at !== last);
      phase.marks = { ...marks, [key.type]: now };
    } else phase.marks = { ...marks, [key.type]: marks[key.type] + key.by };
  }

  private retime({ at, phase, start, finish, net }: Key & { type: 'times' }): void {
    const own = this.phases[phase];
    if (start && phase === 0) this.start = this.clocks.momentOf(start, at);
    if (start && phase > 0) this.phases[0].finish = this.clocks.momentOf(start, at);
    if (finish) own.finish = this.clocks.momentOf(finish, at);
    if (net !== undefined) own.marks = { ...own.marks, net: net || undefined };
    this.isArmed = false;
  }

  /** The start line, or the finish line once it is running. */
  private cross(moment: Moment): void {
    const { state } = this;
    if (state === 'finished' || state === 'paused') return;
    if (state === 'running') this.phases[this.phase].finish = moment;
    else this.start = moment;
    this.isArmed = false;
  }

  private pause(moment: Moment): void {
    const { state } = this;
    if (state === 'ready' || state === 'finished') return;
    const stops = state === 'countdown' ? this.countdown!.stops : this.phases[this.phase].pauses;
    const open = openStop(stops);
    if (open) open.to = moment;
    else stops.push({ from: moment });
  }

  /** Takes back the last of status, finish, start and countdown. The true start is still to come. */
  private cancel(): void {
    const phase = this.phases[this.phase];
    const { marks } = phase;
    this.isArmed = false;
    if (marks.status) phase.marks = { ...marks, status: undefined, reason: undefined };
    else if (marks.net !== undefined) phase.marks = { ...marks, net: undefined };
    else if (phase.finish) phase.finish = undefined;
    else if (this.phase > 0) this.phases[0].finish = undefined;
    else if (!this.start) this.countdown = undefined;
    else {
      const wasCountedDown = !this.start.time && !this.start.byHand;
      if (wasCountedDown) this.countdown = undefined;
      this.isArmed = !this.start.byHand;
      this.start = undefined;
      Object.assign(phase, { pauses: [], splits: [], isAutoArmed: false });
    }
  }
}
