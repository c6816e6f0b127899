// A driver with no cable and a clock that is moved by hand: for tests, and to decode a capture.

import type { DeviceDriver, DeviceTypes, Observed, Panel } from '../contract/device';
import type { SportTypes } from '../contract/stage';
import { fieldsOf } from '../fields/decorators';
import { validate } from '../fields/validate';
import type { Problem } from '../messages';
import { seededRandom } from '../random';
import { Machine, TICK_MS } from './machine';
import type { Effect, Surroundings } from './machine';

export interface BenchOptions extends Partial<Surroundings> {
  /** Connects the driver's simulator, with this seed. */
  readonly simulator?: number;
}

/**
 * Runs a driver in a test, on a clock of its own, with or without its simulator.
 * @example const bench = new DeviceBench(driver); bench.receive(bytes); expect(bench.observed)…
 */
export class DeviceBench<D extends DeviceTypes = DeviceTypes> implements Surroundings {
  now: number;
  outlooks: Surroundings['outlooks'];
  readonly settings: object;
  readonly peers: readonly string[];
  /** Everything that the driver has asked for, in order. */
  readonly effects: Effect[] = [];
  /** Each key once, as the server would store them. */
  readonly observed: Observed<D['data']>[] = [];
  panels: readonly Panel[] = [];
  problem: Problem | null = null;
  private readonly keys = new Set<string>();
  private readonly machine: Machine;
  private readonly simulator?: Machine;

  constructor(
    private readonly driver: DeviceDriver<SportTypes, D>,
    { settings = {}, now = 0, peers = [], outlooks = [], simulator }: BenchOptions = {},
  ) {
    this.settings = validate(fieldsOf(driver.settings), settings);
    [this.now, this.peers, this.outlooks] = [now, peers, outlooks];
    const untyped = driver as DeviceDriver;
    this.machine = new Machine((link) => untyped.start(link), this);
    if (simulator !== undefined)
      this.simulator = new Machine((link) => untyped.simulate(link, seededRandom(simulator)), this);
    this.settle();
  }

  get sent(): Uint8Array[] {
    return this.effects.flatMap((effect) => (effect.type === 'send' ? [effect.bytes] : []));
  }

  receive(bytes: Uint8Array, peer = ''): void {
    this.machine.session.receive(bytes, peer);
    this.settle();
  }

  request(id: string, input: object = {}): void {
    const shape = this.driver.requests?.find((request) => request.id === id)?.input;
    this.machine.session.request?.(id, validate(fieldsOf(shape), input));
    this.settle();
  }

  wait(milliseconds: number): void {
    for (const end = this.now + milliseconds; this.now < end;) {
      this.now = Math.min(end, this.now + TICK_MS);
      this.machine.session.tick?.();
      this.simulator?.session.tick?.();
      this.settle();
    }
  }

  private settle(): void {
    for (let busy = true; busy;) {
      const [own, answers] = [this.machine.take(), this.simulator?.take() ?? []];
      own.forEach((effect) => this.carryOut(effect));
      for (const answer of answers)
        if (answer.type === 'send') this.machine.session.receive(answer.bytes, answer.peer ?? '');
      busy = own.length + answers.length > 0;
    }
  }

  private carryOut(effect: Effect): void {
    this.effects.push(effect);
    if (effect.type === 'send') this.simulator?.session.receive(effect.bytes, effect.peer ?? '');
    if (effect.type === 'show') this.panels = effect.panels;
    if (effect.type === 'report') this.problem = effect.problem;
    if (effect.type !== 'observe' || this.keys.has(effect.observed.key)) return;
    this.keys.add(effect.observed.key);
    this.observed.push({
      ...effect.observed,
      data: validate(fieldsOf(this.driver.data), effect.observed.data),
    });
  }
}
