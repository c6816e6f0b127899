// For each event: whether it is published, where phones reach it, and its message and clock.

import os from 'node:os';
import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import type { Request } from 'express';
import { Subject } from 'rxjs';
import { validateAs } from '../../kernel/fields/validate';
import { HallSetup } from '../../kernel/public/hall-setup';
import { sameData } from '../../kernel/same';
import { ServerConfig } from '../config';

import { Database } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { replaceRow } from '../storage/rows';
import { Halls as Rows } from '../storage/schema';

@Injectable()
export class Halls implements OnModuleInit {
  /** Emits the event's id. */
  readonly changed = new Subject<string>();
  private readonly setups = new Map<string, HallSetup>();
  private readonly rows: KeptRows;

  constructor(
    database: Database,
    private readonly config: ServerConfig,
  ) {
    this.rows = new KeptRows(database, 'halls', async (only) => {
      const rows = await database.read((manager) =>
        manager.findBy(Rows, only ? { eventId: only } : {}),
      );
      const read = new Map(rows.map(({ eventId, setup }) => [eventId, setup]));
      for (const eventId of new Set(only ? [only] : [...this.setups.keys(), ...read.keys()])) {
        const [old, setup] = [this.of(eventId), read.get(eventId)];
        if (setup) this.setups.set(eventId, setup);
        else this.setups.delete(eventId);
        if (!sameData(old, this.of(eventId))) this.changed.next(eventId);
      }
    });
  }

  onModuleInit(): Promise<void> {
    return this.rows.refresh();
  }

  of(eventId: string): HallSetup {
    return this.setups.get(eventId) ?? new HallSetup();
  }

  update(eventId: string, patch: (old: HallSetup) => object): Promise<void> {
    return this.rows.write(eventId, async (manager) => {
      const old = (await manager.findOneBy(Rows, { eventId }))?.setup ?? new HallSetup();
      const setup = validateAs(HallSetup, { ...old, ...patch(old) });
      await replaceRow(manager, Rows, { eventId }, { eventId, setup });
    });
  }

  /** Where other devices reach this server. The desk's own address will not do if that is loopback. */
  addressFor(eventId: string, asked: string): { address: string; reachable: boolean } {
    const chosen = this.of(eventId).address.replace(/\/$/, '');
    const url = new URL(chosen || asked);
    if (chosen || !/^(localhost|127\.|\[::1\])/.test(url.hostname))
      return { address: url.origin, reachable: true };
    const card = Object.values(os.networkInterfaces())
      .flat()
      .find((one) => one?.family === 'IPv4' && !one.internal);
    const reachable = this.config.lan && card !== undefined;
    if (reachable) url.hostname = card.address;
    return { address: url.origin, reachable };
  }
}

export function originOf({ headers }: Pick<Request, 'headers'>): string {
  const origin = `${headers['x-forwarded-proto'] === 'https' ? 'https' : 'http'}://${headers.host}`;
  return URL.canParse(origin) ? origin : 'http://localhost';
}
