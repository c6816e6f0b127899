// One connection of a node's own to PostgreSQL, over which it hears the other nodes and holds its
// long locks. The node checks every second that it still hears itself, and else connects again.

import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { Subject } from 'rxjs';
import type { BehaviorSubject } from 'rxjs';
import { refuse } from '../../kernel/messages';
import { log } from '../log';
import { Queue } from '../queue';
import type { News } from './news';

const BEAT_MS = 700;
const MOST_UNHEARD_BEATS = 3;
const CONNECT_MS = 2000;
/** PostgreSQL frees the locks of a node that has been silent for this long. */
const SILENCE = '20s';
const LOCK_RETRY_MS = 100;
/** A notification holds less than 8,000 bytes. */
const PIECE = 7800;

const CHANNEL = 'agon';
const lockCall = (name: string): string => `SELECT ${name}(hashtextextended($1, 1)) AS done`;

export class Peers {
  /** The other nodes' news, and a reset whenever some may have been missed. */
  readonly news = new Subject<News>();
  private readonly node = randomBytes(6).toString('hex');
  private readonly queries = new Queue();
  private client: Client | null = null;
  private leads?: BehaviorSubject<boolean>;
  private timer?: NodeJS.Timeout;
  private connecting = false;
  private hasLeft = false;
  private unheard = 0;
  private pieces = '';

  constructor(private readonly url: string) {}

  async join(): Promise<void> {
    await this.connect();
    this.timer = setInterval(() => this.beat(), BEAT_MS);
  }

  async leave(): Promise<void> {
    const { client } = this;
    this.hasLeft = true;
    clearInterval(this.timer);
    this.client = null;
    await client?.end();
  }

  standForLead(leads: BehaviorSubject<boolean>): Promise<void> {
    this.leads = leads;
    return this.tryToLead();
  }

  /** The notifications of one statement arrive together, so long news goes in pieces. */
  statementFor(news: News): [string, [string[]]] {
    const text = Buffer.from(JSON.stringify(news)).toString('base64');
    const count = Math.ceil(text.length / PIECE);
    const pieces = Array.from(
      { length: count },
      (_, at) => `${this.node} ${count - at - 1} ${text.slice(at * PIECE, (at + 1) * PIECE)}`,
    );
    return [`SELECT pg_notify('${CHANNEL}', piece) FROM unnest($1::text[]) AS piece`, [pieces]];
  }

  tell(news: News): void {
    this.query(...this.statementFor(news)).catch(() => undefined);
  }

  async holding<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    while (!(await this.query(lockCall('pg_try_advisory_lock'), [key]))) await sleep(LOCK_RETRY_MS);
    try {
      return await work();
    } finally {
      // A connection that broke has lost its locks anyway.
      await this.query(lockCall('pg_advisory_unlock'), [key]).catch(() => undefined);
    }
  }

  private query(text: string, values: unknown[]): Promise<boolean> {
    return this.queries.run('', async () => {
      const client =
        this.client ?? refuse('storage.away', { cause: 'no connection' }, 'unavailable');
      return (await client.query<{ done?: boolean }>(text, values)).rows[0]?.done === true;
    });
  }

  private async tryToLead(): Promise<void> {
    if (
      this.leads?.value === false &&
      (await this.query(lockCall('pg_try_advisory_lock'), ['lead'])) &&
      !this.leads.value
    )
      this.leads.next(true);
  }

  private async connect(): Promise<void> {
    const client = new Client({
      connectionString: this.url,
      application_name: 'agon news',
      connectionTimeoutMillis: CONNECT_MS,
      query_timeout: 10_000,
    });
    client.on('error', ({ message }) => this.lose(client, message));
    client.on('notification', ({ channel, payload = '' }) => {
      this.unheard = 0;
      try {
        if (channel === CHANNEL) this.hear(payload);
      } catch {
        this.lose(client, 'a notification cannot be read');
      }
    });
    try {
      await client.connect();
      await client.query(
        `SET idle_session_timeout = '${SILENCE}'; LISTEN ${CHANNEL}; LISTEN ${CHANNEL}_${this.node}`,
      );
    } catch (thrown) {
      client.connection.stream.destroy();
      throw thrown;
    }
    if (this.hasLeft) return client.end();
    Object.assign(this, { client, unheard: 0, pieces: '' });
  }

  private hear(payload: string): void {
    const [node, left, piece] = payload.split(' ');
    if (node === this.node) return;
    this.pieces += piece;
    if (left !== '0') return;
    const text = Buffer.from(this.pieces, 'base64').toString();
    this.pieces = '';
    this.news.next(JSON.parse(text) as News);
  }

  private lose(client: Client, cause: string): void {
    if (client !== this.client) return;
    this.client = null;
    client.connection.stream.destroy();
    log.warn({ cause }, 'The connection for news from the database is lost');
    if (this.leads?.value) this.leads.next(false);
  }

  private beat(): void {
    if (this.client && ++this.unheard > MOST_UNHEARD_BEATS)
      this.lose(this.client, 'no notification arrives');
    if (this.client) {
      this.query(`NOTIFY ${CHANNEL}_${this.node}`, [])
        .then(() => this.tryToLead())
        .catch(() => undefined);
    } else if (!this.connecting) {
      this.connecting = true;
      this.connect()
        .then(() => {
          log.warn('The connection for news from the database is back');
          this.news.next({ type: 'reset' });
        })
        .catch(() => undefined)
        .finally(() => (this.connecting = false));
    }
  }
}
