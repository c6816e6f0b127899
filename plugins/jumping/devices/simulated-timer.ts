// A timer with photocells and a memory, and a horse that crosses whichever line is armed.

import type { DeviceLink, DeviceSession, Random } from 'agon/sdk';
import { clockOf, TICKS_A_MS } from '../rules/time';
import { runAt } from '../timing/fold';
import type { Dialect, Tripped } from './dialect';
import { byLines, latin1 } from './lines';
import { arenaOf } from './outlook';
import type { Timer } from './timer';

export class SimulatedTimer {
  private readonly memory: Tripped[] = [];

  readonly receive = byLines((line) => {
    const { commands, writeMemory } = this.dialect;
    if (writeMemory && commands?.recall?.includes(line.split('\t')[0]))
      this.send(writeMemory(this.memory));
  });

  constructor(
    private readonly dialect: Dialect,
    private readonly send: (text: string) => void,
  ) {}

  /** Breaks a beam at that time of day, in ticks. */
  trip(channel: number, ticks: number): void {
    const sequence = this.memory.filter((impulse) => impulse.channel === channel).length + 1;
    const impulse = { channel, sequence, time: clockOf(ticks) };
    this.send(this.dialect.write(impulse, this.memory));
    this.memory.push(impulse);
  }
}

export function simulateTimer(
  dialect: Dialect,
  link: DeviceLink<Timer>,
  random: Random,
): DeviceSession {
  const timer = new SimulatedTimer(dialect, (text) => text && link.send(latin1(text)));
  const trip = (channel: number): void =>
    timer.trip(channel, link.now * TICKS_A_MS + random.int(0, 9) * 10);
  let isTested = false;
  let crossesAt: number | null = null;
  return {
    receive: timer.receive,
    tick() {
      // The timekeeper walks through both beams first.
      if (!isTested) [dialect.start, dialect.finish].forEach(trip);
      isTested = true;
      const arena = arenaOf(link);
      const run = arena && runAt(arena.signals, arena.sheet, link.now);
      if (!run?.isArmed || run.state === 'paused') return void (crossesAt = null);
      crossesAt ??= link.now + random.int(1500, 3500);
      if (link.now < crossesAt) return;
      crossesAt = null;
      const { startChannel = dialect.start, finishChannel = dialect.finish } = run.wiring;
      const finish = (run.phase > 0 ? run.wiring.secondFinishChannel : undefined) ?? finishChannel;
      trip(run.state === 'running' ? finish : startChannel);
    },
  };
}
