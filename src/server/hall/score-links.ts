// Links that let a phone score at one place. No secret is stored, and a lost card can be printed again.

import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import type { PhonePlace } from '../../kernel/phones';
import { sameData } from '../../kernel/same';
import { newSecret } from '../access/accounts';
import { Database, insertAll } from '../storage/database';
import { ScoreLinks as Rows, ServerSettings } from '../storage/schema';
import type { ScoreLink } from '../storage/schema';

const SETTING = 'scoreLinks';
const ID_LENGTH = 12;

@Injectable()
export class ScoreLinks implements OnModuleInit {
  private key = '';

  constructor(private readonly database: Database) {}

  async onModuleInit(): Promise<void> {
    const row = await this.database.read((manager) =>
      manager.findOneBy(ServerSettings, { name: SETTING }),
    );
    this.key = (row?.value as { key: string } | undefined)?.key ?? newSecret();
    if (!row)
      await this.database.write((manager) =>
        insertAll(manager, ServerSettings, [{ name: SETTING, value: { key: this.key } }]),
      );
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
