// The server's device links: stored, started with it, and kept current as their events change.

import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { checkedSetup } from '../../kernel/devices/setup';
import type { LinkSetup } from '../../kernel/devices/setup';
import { refuse } from '../../kernel/messages';
import { fold } from '../../kernel/names';
import { EventStore } from '../events/event-store';
import { ChangeStream } from '../live/change-stream';
import { Queue } from '../queue';
import { Sports } from '../sports/sports';
import { Database, insertAll } from '../storage/database';
import { DeviceLinks } from '../storage/schema';
import { LiveLink } from './live-link';

@Injectable()
export class Devices implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly links = new Map<string, LiveLink>();
  private readonly edits = new Queue();

  constructor(
    private readonly database: Database,
    private readonly store: EventStore,
    private readonly sports: Sports,
    changes: ChangeStream,
  ) {
    changes.subscribe((message) => {
      for (const link of this.all) {
        if (
          message.type === 'reset' ||
          (message.type === 'change' && link.setup.eventIds.includes(message.eventId))
        )
          void link.refresh();
      }
    });
  }

  get all(): LiveLink[] {
    return [...this.links.values()];
  }

  async onApplicationBootstrap(): Promise<void> {
    for (const { id, setup } of await this.database.read((manager) => manager.find(DeviceLinks)))
      await this.run(id, setup);
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.all.map((link) => link.stop()));
  }

  get(id: string): LiveLink {
    return this.links.get(id) ?? refuse('link.notFound', undefined, 'missing');
  }

  save(id: string, given: LinkSetup): Promise<void> {
    return this.edits.run('links', async () => {
      const setup = checkedSetup(this.sports.get(given.sport).sport, given);
      if (this.all.some((link) => link.id !== id && fold(link.setup.name) === fold(setup.name)))
        refuse('link.nameTaken', { name: setup.name });
      const kept = this.links.get(id)?.setup;
      for (const eventId of setup.eventIds) {
        if (kept?.eventIds.includes(eventId) && kept.kind === setup.kind) continue;
        const { name, sport, rehearsal } = (await this.store.open(eventId, { languages: [] })).state
          .event;
        if (sport !== setup.sport) refuse('link.otherSport', { name });
        if (setup.kind === 'simulator' && !rehearsal) refuse('link.realEvent', { name });
      }
      await this.database.write(async (manager) => {
        await manager.delete(DeviceLinks, { id });
        await insertAll(manager, DeviceLinks, [{ id, setup }]);
      });
      await this.run(id, setup);
    });
  }

  remove(id: string): Promise<void> {
    return this.edits.run('links', async () => {
      await this.database.write((manager) => manager.delete(DeviceLinks, { id }));
      await this.links.get(id)?.stop();
      this.links.delete(id);
    });
  }

  private async run(id: string, setup: LinkSetup): Promise<void> {
    const old = this.links.get(id);
    await old?.stop();
    const driver = this.sports
      .find(setup.sport)
      ?.sport.devices?.find((known) => known.id === setup.device);
    const link = new LiveLink(id, setup, driver ?? null, this.store, old?.traffic);
    this.links.set(id, link);
    await link.start();
  }
}
