// Runs a driver beside its device, for a server elsewhere. A device is acknowledged once the spool has it.

import type { DeviceDriver } from '../../kernel/contract/device';
import type { LinkSetup } from '../../kernel/devices/setup';
import { Refusal } from '../../kernel/messages';
import { sameData } from '../../kernel/same';
import type { BridgeOrders, BridgeReport } from './bridging';
import { LinkRunner } from './link-runner';
import type { LinkStatus } from './link-runner';
import type { Remembered, Spool } from './spool';
import { Traffic } from './traffic';

const MOST_AT_ONCE = 500;

export interface BridgeParts {
  readonly spool: Spool;
  /** The set-up with this computer's own port in it, and its driver. */
  localise(setup: LinkSetup): { driver: DeviceDriver; setup: LinkSetup };
  exchange(report: BridgeReport): Promise<BridgeOrders>;
  /** Something has been spooled, so an exchange is due. */
  wake(): void;
}

export class Bridge {
  private runner: LinkRunner | null = null;
  private orders: Remembered | null = null;
  private readonly traffic = new Traffic();
  private carriedOut: string[] = [];

  constructor(private readonly parts: BridgeParts) {}

  get status(): LinkStatus {
    return this.runner?.status ?? { connected: false, problem: null, panels: [] };
  }

  async follow(orders: Remembered): Promise<void> {
    if (sameData(orders, this.orders)) return;
    const { spool, wake } = this.parts;
    spool.remember(orders);
    if (!sameData(orders.setup, this.orders?.setup ?? null)) {
      await this.stop();
      const { driver, setup } = this.parts.localise(orders.setup);
      this.runner = new LinkRunner(
        driver,
        setup,
        this.traffic,
        async ({ eventId, ...observed }) => {
          spool.add({
            ...observed,
            at: new Date().toISOString(),
            eventIds: eventId ? [eventId] : setup.eventIds,
          });
          wake();
        },
      );
      if (setup.on) this.runner.start();
    }
    this.runner!.outlooks = orders.outlooks;
    this.orders = orders;
  }

  /** One exchange with the server. What it has not stored stays in the spool. */
  async report(): Promise<void> {
    const { connected, problem, panels } = this.status;
    const observations = this.parts.spool.waiting(MOST_AT_ONCE);
    const traffic = this.traffic.take().slice(-MOST_AT_ONCE);
    const { setup, outlooks, requests, stored } = await this.parts.exchange({
      connected,
      problem: problem ?? undefined,
      panels,
      traffic,
      observations,
    });
    for (const observation of observations)
      if (stored.includes(observation.id)) this.parts.spool.remove(observation);
    await this.follow({ linkId: this.orders!.linkId, setup, outlooks });
    for (const { key, id, input } of requests) {
      if (this.carriedOut.includes(key)) continue;
      this.carriedOut = [...this.carriedOut.slice(-MOST_AT_ONCE), key];
      try {
        this.runner!.request(id, input);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        this.runner!.note(thrown.problems[0]);
      }
    }
  }

  async stop(): Promise<void> {
    await this.runner?.stop();
  }
}
