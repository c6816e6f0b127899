import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { LIMITS } from '../../kernel/limits';
import { error } from '../../kernel/messages';
import { HttpRefusal } from '../http/problem-filter';
import { Failures } from '../storage/access-tables';
import { Database } from '../storage/database';
import { insertAll } from '../storage/rows';
import { hashOf } from './secrets';

const WINDOW_MS = 60_000;

/** Limits failed sign-ins over all nodes. An attempt counts from its start, so many at once gain nothing. */
@Injectable()
export class Attempts {
  constructor(private readonly database: Database) {}

  /** `attempt` resolves to null where it failed. */
  async limited<Result>(
    keys: readonly string[],
    attempt: () => Promise<Result | null>,
  ): Promise<Result | null> {
    const id = randomUUID();
    const rows = keys.map((key) => ({ id, subject: hashOf(key), at: new Date().toISOString() }));
    await this.database.transaction('attempts', async (manager) => {
      await manager.delete(Failures, {
        at: LessThan(new Date(Date.now() - WINDOW_MS).toISOString()),
      });
      for (const { subject } of rows) {
        if ((await manager.countBy(Failures, { subject })) >= LIMITS.failedSignInsPerMinute)
          throw new HttpRefusal(429, 'throttled', [error('access.tooManyAttempts')]);
      }
      await insertAll(manager, Failures, rows);
    });
    const result = await attempt();
    if (result !== null)
      await this.database.transaction('attempts', (manager) => manager.delete(Failures, { id }));
    return result;
  }
}
