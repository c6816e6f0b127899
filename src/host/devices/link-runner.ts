// Keeps one device connected, and carries out what its driver asks for, in order.

import { setTimeout as sleep } from 'node:timers/promises';
import type { DeviceDriver, DeviceSession, Observed, Panel } from '../../kernel/contract/device';
import { hexOf } from '../../kernel/devices/capture';
import { Machine, TICK_MS } from '../../kernel/devices/machine';
import type { Effect, Surroundings } from '../../kernel/devices/machine';
import { peersOf } from '../../kernel/devices/setup';
import type { LinkSetup } from '../../kernel/devices/setup';
import { error, message, Refusal, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { Traffic } from './traffic';
import { openWire } from './wires';
import type { Wire } from './wires';

const RETRY_MS = 1000;
/** How long the cause of a break stays on show once the link is back. */
const FAULT_SHOWN_MS = 15_000;

export interface LinkStatus {
  readonly connected: boolean;
  readonly problem: Problem | null;
  readonly panels: readonly Panel[];
}

const causeOf = (thrown: unknown): string =>
  (thrown instanceof Error ? thrown.message : String(thrown)).replace(/^Error: /, '');

interface Connection {
  readonly wire: Wire;
  readonly machine: Machine;
  done: Promise<void>;
  end(problem: Problem | null): void;
}

export class LinkRunner implements Surroundings {
  readonly settings: object;
  readonly peers: readonly string[];
  outlooks: Surroundings['outlooks'] = [];
  private panels: readonly Panel[] = [];
  private reported: Problem | null = null;
  private fault: { problem: Problem; until: number } | null = null;
  private connection: Connection | null = null;
  private readonly stopping = new AbortController();
  private running: Promise<void> = Promise.resolve();

  /** `store` resolves once an observation is on the disk. */
  constructor(
    private readonly driver: DeviceDriver,
    private readonly setup: LinkSetup,
    private readonly traffic: Traffic,
    private readonly store: (observed: Observed) => Promise<void>,
  ) {
    this.settings = setup.settings as object;
    this.peers = peersOf(setup).map(({ name }) => name);
  }

  get now(): number {
    return Date.now();
  }

  get status(): LinkStatus {
    const connected = this.connection !== null;
    const fault =
      this.fault && (!connected || this.now < this.fault.until) ? this.fault.problem : null;
    return { connected, problem: fault ?? this.reported, panels: this.panels };
  }

  start(): void {
    const { signal } = this.stopping;
    this.running = (async () => {
      while (!signal.aborted) {
        await this.connect().catch((thrown: unknown) =>
          this.note(error('link.cannotOpen', { cause: causeOf(thrown) })),
        );
        await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
      }
    })();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.connection?.end(null);
    await this.running;
  }

  request(id: string, input: object): void {
    const connection = this.connection ?? refuse('link.notConnected', undefined, 'conflict');
    this.feed(connection, (session) => session.request?.(id, input), true);
  }

  /** A break of the cable is over once it is back; any other fault lingers. */
  note(problem: Problem): void {
    const lingers = !['link.cannotOpen', 'link.broken'].includes(problem.message.key);
    this.fault = { problem, until: lingers ? this.now + FAULT_SHOWN_MS : 0 };
  }

  /** Resolves when the connection has ended. */
  private async connect(): Promise<void> {
    let connection: Connection | undefined = undefined;
    let end!: Connection['end'];
    const ended = new Promise<Problem | null>((resolve) => (end = resolve));
    const wire = await openWire(this.driver, this.setup, this, {
      data: (bytes, peer) => {
        this.traffic.add({ at: this.now, way: 'in', peer, hex: hexOf(bytes) });
        if (connection) this.feed(connection, (session) => session.receive(bytes, peer));
      },
      broken: (cause) =>
        end(error('link.broken', { cause: cause ? causeOf(cause) : message('link.hungUp') })),
    });
    const timer = setInterval(
      () => connection && this.feed(connection, (session) => session.tick?.()),
      TICK_MS,
    );
    try {
      if (this.stopping.signal.aborted) return;
      connection = {
        wire,
        machine: new Machine((link) => this.driver.start(link), this),
        done: Promise.resolve(),
        end,
      };
      this.connection = connection;
      this.feed(connection, () => undefined);
      const problem = await ended;
      if (problem) this.note(problem);
    } finally {
      clearInterval(timer);
      [this.connection, this.panels, this.reported] = [null, [], null];
      await wire.close();
      await connection?.done;
    }
  }

  private feed(
    connection: Connection,
    input: (session: DeviceSession) => void,
    mayRefuse = false,
  ): void {
    if (connection !== this.connection) return;
    try {
      input(connection.machine.session);
    } catch (thrown) {
      if (mayRefuse && thrown instanceof Refusal) throw thrown;
      this.drop(connection, error('link.driverFault', { cause: causeOf(thrown) }));
    } finally {
      for (const effect of connection.machine.take())
        connection.done = connection.done.then(() => this.carryOut(connection, effect));
    }
  }

  /** From here on nothing more is sent, so that the device hears no acknowledgement. */
  private drop(connection: Connection, problem: Problem): void {
    if (connection === this.connection) this.connection = null;
    connection.end(problem);
  }

  private async carryOut(connection: Connection, effect: Effect): Promise<void> {
    try {
      // What was read is stored even if the cable has gone meanwhile.
      if (effect.type === 'observe') return await this.store(effect.observed);
      if (connection !== this.connection) return;
      if (effect.type === 'show') this.panels = effect.panels;
      if (effect.type === 'report') this.reported = effect.problem;
      if (effect.type === 'baud') await connection.wire.setBaud?.(effect.baud);
      if (effect.type !== 'send') return;
      this.traffic.add({
        at: this.now,
        way: 'out',
        peer: effect.peer ?? '',
        hex: hexOf(effect.bytes),
      });
      await connection.wire.write(effect.bytes, effect.peer);
    } catch (thrown) {
      const cause = thrown instanceof Refusal ? thrown.problems[0].message : causeOf(thrown);
      this.drop(
        connection,
        error(effect.type === 'observe' ? 'link.notStored' : 'link.broken', { cause }),
      );
    }
  }
}
