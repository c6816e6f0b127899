// The server's device links: stored, started with it, and kept current as their events change.

import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { skip } from 'rxjs';
import { checkedSetup } from '../../kernel/devices/setup';
import type { LinkSetup } from '../../kernel/devices/setup';
import { refuse } from '../../kernel/messages';
import { fold } from '../../kernel/names';
import { sameData } from '../../kernel/same';
import { EventStore } from '../events/event-store';

import { log } from '../log';
import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { replaceRow } from '../storage/rows';
import { DeviceLinks } from '../storage/schema';
import type { DeviceLink } from '../storage/schema';
import { LiveLink } from './live-link';

@Injectable()
export class Devices implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly links = new Map<string, LiveLink>();
  private readonly rows: KeptRows;

  private closed = false;

  constructor(
    private readonly database: Database,
    private readonly store: EventStore,
    private readonly sports: Sports,
  ) {
    this.rows = new KeptRows(database, 'links', (id) => this.follow(id));
    database.changes.subscribe((news) => {
      if (news.type === 'linkState' || news.type === 'linkRequest')
        this.links.get(news.id)?.follow(news);
      for (const link of this.links.values()) {
        if (
          news.type === 'reset' ||
          (news.type === 'change' && link.setup.eventIds.includes(news.eventId))
        )
          void link.refresh();
      }
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.rows.refresh();
    this.database.leads.pipe(skip(1)).subscribe((leads) => {
      // Without the lead the database is likely away, and the ports have to be let go all the same.
      if (!leads) this.links.forEach((link) => void link.stop());
      else
        this.rows
          .refresh()
          .catch((err: unknown) => log.warn({ err }, 'Device links were not read'));
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.links.values()].map((link) => link.stop()));
  }

  /** Of one organisation, or else all. */
  of(organisationId?: string): LiveLink[] {
    return [...this.links.values()].filter(
      (link) => link.organisationId === (organisationId ?? link.organisationId),
    );
  }

  async save(organisationId: string, id: string, given: LinkSetup): Promise<void> {
    const setup = checkedSetup(this.sports.get(given.sport).sport, given);
    const kept = this.links.get(id)?.setup;
    for (const eventId of setup.eventIds) {
      if (kept?.eventIds.includes(eventId) && kept.kind === setup.kind) continue;
      if ((await this.store.organisationOf(eventId)) !== organisationId)
        refuse('event.notFound', undefined, 'missing');
      const { name, sport, rehearsal } = (await this.store.open(eventId, { languages: [] })).state
        .event;
      if (sport !== setup.sport) refuse('link.otherSport', { name });
      if (setup.kind === 'simulator' && !rehearsal) refuse('link.realEvent', { name });
    }
    await this.rows.write(id, async (manager) => {
      const others = await manager.findBy(DeviceLinks, { organisationId });
      if (others.some((link) => link.id !== id && fold(link.setup.name) === fold(setup.name)))
        refuse('link.nameTaken', { name: setup.name });
      await replaceRow(manager, DeviceLinks, { id }, { id, organisationId, setup });
    });
  }

  remove(id: string): Promise<void> {
    return this.rows.write(id, (manager) => manager.delete(DeviceLinks, { id }));
  }

  /** Makes the running links those that are stored. The one that was just saved connects afresh. */
  private async follow(savedId?: string): Promise<void> {
    const stored = await this.database.read((manager) => manager.find(DeviceLinks));

    for (const [id, link] of this.links) {
      if (stored.some((row) => row.id === id)) continue;
      await link.stop();
      this.links.delete(id);
    }
    for (const row of stored) {
      const running = this.links.get(row.id);
      const holds = running && sameData(running.setup, row.setup) && !running.lacksRunner;
      if (!this.closed && (!holds || row.id === savedId)) await this.run(row);
    }
  }

  private async run(row: DeviceLink): Promise<void> {
    const old = this.links.get(row.id);
    await old?.stop();
    const driver = this.sports
      .find(row.setup.sport)
      ?.sport.devices?.find((known) => known.id === row.setup.device);
    const link = new LiveLink(row, driver ?? null, this.store, this.database, old?.traffic);
    this.links.set(row.id, link);
    await link.start();
  }
}
