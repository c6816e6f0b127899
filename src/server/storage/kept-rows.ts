// Rows that a node keeps in memory, and reads again whenever any node has changed them.

import { log } from '../log';
import { Queue } from '../queue';
import type { Database, Work } from './database';
import type { Kept } from './news';

const RETRY_MS = 1000;

export class KeptRows {
  private readonly queue = new Queue();
  private latest: Promise<void> = Promise.resolve();

  /** `read` takes in the rows under one key, or without a key all. */
  constructor(
    private readonly database: Database,
    private readonly what: Kept,
    private readonly read: (key?: string) => Promise<void>,
  ) {
    database.changes.subscribe((news) => {
      if (news.type === 'reset') this.follow();
      else if (news.type === 'stale' && news.what === what) this.follow(news.key);
    });
  }

  refresh(key?: string): Promise<void> {
    return (this.latest = this.queue.run('', () => this.read(key)));
  }

  /** Resolves once this node's memory has the change. */
  async write(key: string | undefined, work: Work<unknown>): Promise<void> {
    await this.database.write(work, { news: { type: 'stale', what: this.what, key } });
    await this.latest.catch(() => undefined);
  }

  private follow(key?: string): void {
    this.refresh(key).catch((err: unknown) => {
      log.warn({ err, what: this.what }, 'Changed rows were not read');
      setTimeout(() => this.follow(key), RETRY_MS).unref();
    });
  }
}
