// Links that let a phone score at one place. No secret is stored, and a lost card can be printed again.

import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { PhonePlace } from '../../kernel/phones';
import { sameData } from '../../kernel/same';
import { newSecret } from '../access/secrets';
import { Database } from '../storage/database';
import { insertAll } from '../storage/rows';
import { ScoreLinks as Rows, ServerSettings } from '../storage/schema';
import type { ScoreLink } from '../storage/schema';

const SETTING = 'scoreLinks';
const ID_LENGTH = 12;

@Injectable()
export class ScoreLinks implements OnModuleInit {
  private key = '';

  constructor(private readonly database: Database) {}

  async onModuleInit(): Promise<void> {
    const find = (manager: EntityManager): Promise<{ value: object } | null> =>
      manager.findOneBy(ServerSettings, { name: SETTING });
    const row =
      (await this.database.read(find)) ??
      (await this.database.write(async (manager) => {
        // Another node may be starting too.
        if (!(await find(manager)))
          await insertAll(manager, ServerSettings, [
            { name: SETTING, value: { key: newSecret() } },
          ]);
        return find(manager);
      }));
    this.key = (row!.value as { key: string }).key;
  }

  tokenOf(id: string): string {
    return id + createHmac('sha256', this.key).update(id).digest('base64url').slice(0, 22);
  }

  /** Null for a token that is made up or revoked. */
  async find(token: string): Promise<ScoreLink | null> {
    const id = token.slice(0, ID_LENGTH);
    const [given, right] = [Buffer.from(token), Buffer.from(this.tokenOf(id))];
    if (given.length !== right.length || !timingSafeEqual(given, right)) return null;
    return this.database.read((manager) => manager.findOneBy(Rows, { id }));
  }

  of(eventId: string): Promise<ScoreLink[]> {
    return this.database.read((manager) => manager.findBy(Rows, { eventId }));
  }

  /** A place that has a link keeps it. */
  add(eventId: string, places: readonly PhonePlace[]): Promise<void> {
    return this.database.write(async (manager) => {
      const present = await manager.findBy(Rows, { eventId });
      const createdAt = new Date().toISOString();
      const fresh = places.filter((place) => !present.some((link) => sameData(link.place, place)));
      await insertAll(
        manager,
        Rows,
        fresh.map((place) => ({
          id: randomBytes(ID_LENGTH / 2).toString('hex'),
          eventId,
          place,
          createdAt,
        })),
      );
    });
  }

  /** Without an id, all of the event's. */
  async revoke(eventId: string, id?: string): Promise<void> {
    await this.database.write((manager) => manager.delete(Rows, { eventId, ...(id && { id }) }));
  }
}
