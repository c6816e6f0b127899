// One device link on the server: its runner or its bridge, and the events that it feeds. Of several
// nodes, the one that leads runs it, and whichever has heard it last tells the others.

import { createHash, randomUUID } from 'node:crypto';
import type { BridgeOrders, BridgeReport, LinkRequest } from '../../host/devices/bridging';
import { LinkRunner } from '../../host/devices/link-runner';
import type { LinkStatus } from '../../host/devices/link-runner';
import { Traffic } from '../../host/devices/traffic';
import { operationOf } from '../../kernel/commands/catalogue';
import type { Sighting } from '../../kernel/commands/observations';
import type { DeviceDriver, Observed } from '../../kernel/contract/device';
import type { Chunk } from '../../kernel/devices/capture';
import { hallOf } from '../../kernel/devices/hall';
import type { Surroundings } from '../../kernel/devices/machine';
import type { LinkSetup } from '../../kernel/devices/setup';
import { error, Refusal, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { EventStore, OpenEvent } from '../events/event-store';
import type { Actor } from '../http/caller';
import { HttpRefusal } from '../http/problem-filter';
import type { Database } from '../storage/database';
import type { News } from '../storage/news';
import type { DeviceLink } from '../storage/schema';

const BRIDGE_SILENCE_MS = 4000;
const SHARE_MS = 400;

/** Whether whoever hands something in works in that event. */
export type MayWrite = (eventId: string) => boolean;

export class LiveLink {
  outlooks: Surroundings['outlooks'] = [];
  private runner: LinkRunner | null = null;
  /** From its bridge, or from the node that runs it. */
  private heard: { status: LinkStatus; at: number } | null = null;
  private requests: LinkRequest[] = [];
  private stale: Promise<void> | null = null;
  private fault: Problem | null = null;
  private readonly caller: Actor;
  private timer?: NodeJS.Timeout;
  readonly id: string;
  readonly organisationId: string;
  readonly setup: LinkSetup;

  constructor(
    { id, organisationId, setup }: DeviceLink,
    /** Null where its plugin is no longer there. */
    readonly driver: DeviceDriver | null,
    private readonly store: EventStore,
    private readonly database: Database,
    readonly traffic = new Traffic(),
  ) {
    [this.id, this.organisationId, this.setup] = [id, organisationId, setup];
    this.caller = { name: setup.name, languages: [] };
  }

  get status(): LinkStatus {
    const away = (problem: Problem | null): LinkStatus => ({
      connected: false,
      problem,
      panels: [],
    });
    if (!this.driver) return away(error('link.pluginGone'));
    if (!this.setup.on) return away(null);
    const bridged =
      this.heard && Date.now() - this.heard.at < BRIDGE_SILENCE_MS ? this.heard.status : null;
    const status = this.runner?.status ?? bridged ?? away(error('link.noBridge'));
    return { ...status, problem: status.problem ?? this.fault };
  }

  /** It is this node's to run, and is not running. */
  get lacksRunner(): boolean {
    return (
      !this.runner &&
      !!this.driver &&
      this.setup.on &&
      this.setup.kind !== 'bridge' &&
      this.database.leads.value
    );
  }

  async start(): Promise<void> {
    if (!this.driver || !this.setup.on) return;
    if (this.lacksRunner)
      this.runner = new LinkRunner(this.driver, this.setup, this.traffic, (observed) =>
        this.observe(observed).then(() => undefined),
      );
    await this.refresh();
    this.runner?.start();
    let shared: Chunk | undefined;
    if (!this.runner || !this.database.isShared) return;
    this.timer = setInterval(() => {
      const { chunks } = this.traffic;
      this.share(this.runner!.status, chunks.slice(shared ? chunks.lastIndexOf(shared) + 1 : 0));
      shared = chunks.at(-1);
    }, SHARE_MS);
  }

  async stop(): Promise<void> {
    const { runner } = this;
    clearInterval(this.timer);
    this.runner = null;
    await runner?.stop();
  }

  /** Brings the driver's outlook up to date. Calls that come together share the work. */
  refresh(): Promise<void> {
    return (this.stale ??= (async () => {
      try {
        const events = await this.events();
        this.stale = null;
        this.outlooks = events.map(({ id, sport, state, t }) => ({
          eventId: id,
          view: this.driver?.outlook?.(hallOf(sport, state), t) ?? null,
        }));
        this.fault = events.length === 0 ? error('link.noEvent') : null;
      } catch (thrown) {
        this.stale = null;
        this.fault = error('link.driverFault', { cause: (thrown as Error).message });
      }
      if (this.runner) this.runner.outlooks = this.outlooks;
    })());
  }

  request(id: string, input: object): void {
    if (!this.status.connected) refuse('link.notConnected', undefined, 'conflict');
    if (this.runner) return this.runner.request(id, input);
    const request = { key: randomUUID(), id, input };
    if (this.setup.kind === 'bridge') this.requests.push(request);
    this.database.tellOthers({ type: 'linkRequest', id: this.id, request });
  }

  /** Takes in what another node says of this link. */
  follow(news: News & { type: 'linkState' | 'linkRequest' }): void {
    if (news.type === 'linkState') {
      news.traffic.forEach((chunk) => this.traffic.add(chunk));
      this.heard = { status: news.status, at: Date.now() };
      this.requests = this.requests.filter(({ key }) => !news.delivered.includes(key));
    } else if (this.setup.kind === 'bridge') this.requests.push(news.request);
    else if (this.runner) {
      try {
        this.runner.request(news.request.id, news.request.input);
      } catch (thrown) {
        this.runner.note(thrown instanceof Refusal ? thrown.problems[0] : error('http.failed'));
      }
    }
  }

  /** Resolves once it is on the disk, to whether it was new to any event. */
  observe(
    { eventId, key, subject, data }: Observed,
    mayWrite: MayWrite = () => true,
  ): Promise<boolean> {
    return this.record(
      { key, subject, data },
      (eventId ? [eventId] : this.setup.eventIds).filter(mayWrite),
    );
  }

  async hear(
    { connected, problem, panels, traffic, observations }: BridgeReport,
    mayWrite: MayWrite,
  ): Promise<BridgeOrders> {
    if (this.setup.kind !== 'bridge')
      refuse('link.notBridged', { name: this.setup.name }, 'conflict');
    traffic.forEach((chunk) => this.traffic.add(chunk));
    const status = {
      connected,
      problem: problem ?? null,
      panels: Array.isArray(panels) ? panels : [],
    } as LinkStatus;
    const stored: string[] = [];
    let refused: Problem | null = null;
    for (const { id, eventIds, ...sighting } of observations) {
      try {
        // What is spooled for an event stays there until somebody who may write to it hands it in.
        if (!eventIds.every(mayWrite)) refuse('link.noEvent');
        await this.record(sighting, eventIds);
        stored.push(id);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        refused = error('link.staysSpooled', { cause: thrown.problems[0].message });
      }
    }
    this.heard = { status: { ...status, problem: refused ?? status.problem }, at: Date.now() };
    const requests = this.requests.splice(0);
    this.share(
      this.heard.status,
      traffic,
      requests.map(({ key }) => key),
    );
    return {
      setup: this.setup,
      outlooks: this.outlooks.filter(({ eventId }) => mayWrite(eventId)),
      requests,
      stored,
    };
  }

  private share(status: LinkStatus, traffic: readonly Chunk[], delivered: string[] = []): void {
    this.database.tellOthers({ type: 'linkState', id: this.id, status, traffic, delivered });
  }

  /** Those that can be written to, each speaking the language of its prints. A simulator feeds only rehearsals. */
  private async events(ids = this.setup.eventIds): Promise<OpenEvent[]> {
    const open = async (id: string): Promise<OpenEvent[]> => {
      if ((await this.store.organisationOf(id)) !== this.organisationId) return [];
      const { sport, state } = await this.store.open(id, this.caller);
      const { shelf, rehearsal, language } = state.event;
      const isFed =
        sport.id === this.setup.sport &&
        shelf === 'active' &&
        (rehearsal || this.setup.kind !== 'simulator');
      return isFed ? [await this.store.open(id, { languages: [language] })] : [];
    };
    const gone = (thrown: unknown): OpenEvent[] => {
      if (thrown instanceof Refusal && thrown.kind === 'missing') return [];
      throw thrown;
    };
    return (await Promise.all(ids.map((id) => open(id).catch(gone)))).flat();
  }

  private async record(sighting: Sighting, eventIds: string[]): Promise<boolean> {
    const { device, name: source, acceptAtOnce } = this.setup;
    const events = await this.events(eventIds);
    if (events.length === 0) refuse('link.noEvent');
    // The command's id keeps it from coming back even after the history has taken it out.
    const id = `seen-${createHash('sha256').update(`${device} ${sighting.key}`).digest('hex').slice(0, 40)}`;
    let isNew = false;
    for (const { id: eventId, sport, state } of events) {
      const before = state.count('observations');
      const { changes } = await this.store.perform(
        eventId,
        this.caller,
        { id, confirm: true },
        () => operationOf(sport, 'observation.add', { ...sighting, device, source }),
      );
      isNew ||= state.count('observations') > before;
      const observationId = changes.find(({ table }) => table === 'observations')?.id;
      if (
        acceptAtOnce &&
        observationId &&
        state.find('observations', observationId)?.status === 'open'
      )
        await this.accept(eventId, observationId);
    }
    await this.refresh();
    return isNew;
  }

  /** A result that is refused, or needs confirming, waits for an operator. */
  private async accept(eventId: string, observationId: number): Promise<void> {
    await this.store
      .perform(eventId, this.caller, {}, ({ sport }) =>
        operationOf(sport, 'observation.accept', { observationId }),
      )
      .catch((thrown: unknown) => {
        if (!(thrown instanceof Refusal || thrown instanceof HttpRefusal)) throw thrown;
      });
  }
}
