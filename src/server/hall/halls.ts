// For each event: whether it is published, where phones reach it, and its message and clock.

import os from 'node:os';
import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import type { Request } from 'express';
import { Subject } from 'rxjs';
import { validateAs } from '../../kernel/fields/validate';
import { HallSetup } from '../../kernel/public/hall-setup';
import { ServerConfig } from '../config';
import { ChangeStream } from '../live/change-stream';
import { log } from '../log';
import { Queue } from '../queue';
import { Database, replaceRow } from '../storage/database';
import { Halls as Rows } from '../storage/schema';

@Injectable()
export class Halls implements OnModuleInit {
  /** Emits the event's id. */
  readonly changed = new Subject<string>();
  private setups = new Map<string, HallSetup>();
  private readonly locks = new Queue();

  constructor(
    private readonly database: Database,
    private readonly config: ServerConfig,
    changes: ChangeStream,
  ) {
    changes.subscribe(({ type }) => {
      if (type === 'reset')
        this.onModuleInit().catch((err: unknown) => log.error({ err }, 'Halls were not read'));
    });
  }

  async onModuleInit(): Promise<void> {
    const rows = await this.database.read((manager) => manager.find(Rows));
    this.setups = new Map(rows.map(({ eventId, setup }) => [eventId, setup]));
  }

  of(eventId: string): HallSetup {
    return this.setups.get(eventId) ?? new HallSetup();
  }

  update(eventId: string, patch: (old: HallSetup) => object): Promise<void> {
    return this.locks.run(eventId, async () => {
      const old = this.of(eventId);
      const setup = validateAs(HallSetup, { ...old, ...patch(old) });
      await this.database.write((manager) =>
        replaceRow(manager, Rows, { eventId }, { eventId, setup }),
      );
      this.setups.set(eventId, setup);
      this.changed.next(eventId);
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
