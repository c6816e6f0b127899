// The driver that all timers share. It stores every impulse; whose it is, the console decides.

import { Choice, Day, Flag, Int, message, Str, warning } from 'agon/sdk';
import type { DeviceDriver, DeviceLink, DeviceSession, Message } from 'agon/sdk';
import type { Jumping } from '../fields';
import { CLOCK } from '../rules/time';
import { hourOf, IMPULSE_KINDS, subjectOf } from '../timing/signals';
import type { Impulse } from '../timing/signals';
import type { Dialect, Timed } from './dialect';
import { byLines, latin1 } from './lines';
import { outlookOf } from './outlook';
import type { Outlook } from './outlook';
import { simulateTimer } from './simulated-timer';

const MOST_PANELS = 12;
/** A memory that never says that it has ended must not swallow the live impulses after it. */
const MEMORY_SILENCE_MS = 2000;

class TimerSettings {
  @Int({ min: 1, max: 20 }) arena = 1;
}

class TalkingSettings extends TimerSettings {
  @Flag() recallsAtOnce = true;
}

class FramedSettings extends TalkingSettings {
  @Flag() sendsChecksums = true;
}

class ImpulseFields implements Impulse {
  @Choice(IMPULSE_KINDS) kind!: Impulse['kind'];
  @Int({ optional: true }) channel?: number;
  @Choice(['start', 'finish'], { optional: true }) usual?: Impulse['usual'];
  @Str({ pattern: CLOCK, key: 'timeOfDay' }) time!: string;
  @Flag() byHand = false;
  @Flag() recalled = false;
  @Int({ optional: true }) sequence?: number;
  @Int({ optional: true }) bib?: number;
  @Int({ optional: true }) rank?: number;
  @Int() at!: number;
}

class Synchronisation {
  @Str({ pattern: '([01]\\d|2[0-3]):[0-5]\\d' }) syncMinute!: string;
  @Day() syncDay!: string;
}

export interface Timer {
  settings: TimerSettings & Partial<FramedSettings>;
  data: Impulse;
  outlook: Outlook | null;
}

const describe = ({ kind, channel = 0, time }: Impulse): Message =>
  message(`impulse.${kind}`, { channel, time });

class TimerSession implements DeviceSession {
  private readonly latest = new Map<number, Impulse>();
  private readonly sequences = new Map<number, number>();
  private memoryHeardAt: number | null = null;

  readonly receive = byLines((line) => {
    const heard = this.dialect.read(line);
    if (heard === 'damaged' || heard === 'refused') this.link.report(warning(`timer.${heard}`));
    else if (heard === 'accepted') this.link.report(null);
    else if (heard === 'memoryStarts') this.memoryHeardAt = this.link.now;
    else if (heard === 'memoryEnds') this.memoryHeardAt = null;
    else if (heard) this.take(heard);
    if (heard === 'damaged') this.recall();
  });

  private recalledAt = -Infinity;

  constructor(
    private readonly dialect: Dialect,
    private readonly link: DeviceLink<Timer>,
  ) {
    this.recall();
  }

  request(id: string, input: object): void {
    const { commands, synchronise, frame } = this.dialect;
    const { syncMinute, syncDay } = input as Synchronisation;
    const lines = id === 'synchronise' ? [synchronise!(syncMinute, syncDay)] : commands?.[id];
    for (const line of lines ?? [])
      this.link.send(latin1(frame!(line, this.link.settings.sendsChecksums ?? true)));
  }

  /** Not again at once, since the memory itself may arrive damaged. */
  private recall(): void {
    const { now, settings } = this.link;
    if (!settings.recallsAtOnce || now - this.recalledAt < 5 * MEMORY_SILENCE_MS) return;
    this.recalledAt = now;
    this.request('recall', {});
  }

  private take({ id, ...timed }: Timed): void {
    const { dialect, link } = this;
    const { now: at, settings } = link;
    const isFromMemory = at - (this.memoryHeardAt ?? -Infinity) < MEMORY_SILENCE_MS;
    this.memoryHeardAt = isFromMemory ? at : null;
    const { channel, kind } = timed;
    const impulse: Impulse = {
      ...timed,
      usual:
        channel === dialect.start ? 'start' : channel === dialect.finish ? 'finish' : undefined,
      byHand: timed.byHand ?? false,
      recalled: isFromMemory || (timed.recalled ?? false),
      at,
    };
    link.observe({
      key: `${settings.arena} ${id}${kind === 'cancelled' ? ' cancelled' : ''}`,
      subject: subjectOf(settings.arena, hourOf(at)),
      data: impulse,
    });
    if (impulse.recalled) return;
    if (kind === 'new') this.followSequence(impulse);
    this.latest.set(channel ?? -1, impulse);
    const shown = [...this.latest]
      .sort(([first], [second]) => first - second)
      .slice(0, MOST_PANELS);
    link.show(
      shown.map(([number, { time, usual }]) => ({
        title: message(number < 0 ? 'timer.netTime' : 'timer.channel', { channel: number }),
        main: time,
        lines: usual ? [message(`timer.usual.${usual}`)] : [],
      })),
    );
  }

  /** A gap in a channel's sequence is an impulse lost on the way. */
  private followSequence({ channel = 0, sequence }: Impulse): void {
    const last = this.sequences.get(channel);
    if (sequence !== undefined) this.sequences.set(channel, sequence);
    const isLost = last !== undefined && sequence !== undefined && sequence > last + 1;
    this.link.report(isLost ? warning('timer.lost', { channel }) : null);
    if (isLost) this.recall();
  }
}

export function timerDriver(dialect: Dialect): DeviceDriver<Jumping, Timer> {
  const { id, links, commands, synchronise } = dialect;
  return {
    id,
    links,
    settings: synchronise ? FramedSettings : commands ? TalkingSettings : TimerSettings,
    data: ImpulseFields,
    requests: [
      ...Object.keys(commands ?? {}).map((request) => ({ id: request })),
      ...(synchronise ? [{ id: 'synchronise', input: Synchronisation }] : []),
    ],
    // Only the simulator looks.
    outlook: (hall, t) => (hall.stages[0].event.rehearsal ? outlookOf(hall, t) : null),
    start: (link) => new TimerSession(dialect, link),
    simulate: (link, random) => simulateTimer(dialect, link, random),
    describe,
  };
}
