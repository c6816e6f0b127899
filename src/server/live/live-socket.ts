// Tells signed-in browsers that something changed. They then fetch what they show.

import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { interval } from 'rxjs';
import type { Subscription } from 'rxjs';
import { WebSocketServer } from 'ws';
import type { WebSocket } from 'ws';
import { roleIn } from '../../kernel/roles';
import { sameData } from '../../kernel/same';
import { comesFromAnotherSite } from '../access/access.guard';
import { Accounts } from '../access/accounts';
import type { Member } from '../http/caller';
import { ChangeStream } from '../storage/news';
import type { DeskNews, News } from '../storage/news';

const PATH = '/api/v1/live';
/** The public's own, which another listener admits. */
export const HALL_SOCKET = '/live/socket?';
const BEAT_MS = 3000;
/** A client this far behind has stopped reading. */
export const MOST_UNSENT_BYTES = 1_000_000;

/** Rights are read again this often too, since a sign-in can run out with nobody saying so. */
const RECHECK_MS = 600_000;

/** A beat comes every few seconds, so that a client notices a dead connection and knows the time. */
export type LiveMessage = DeskNews | { readonly type: 'beat'; readonly now: number };

const beat = (): LiveMessage => ({ type: 'beat', now: Date.now() });

interface Listener {
  member: Member;
  /** The event that it asked for; without one it hears of all that it may see. */
  readonly followed: string | null;
}

function concerns({ member, followed }: Listener, message: LiveMessage): boolean {
  if (message.type === 'beat') return true;
  if ((message.organisationId ?? member.organisationId) !== member.organisationId) return false;
  if (message.type === 'reset') return true;
  return (
    (followed ?? message.eventId) === message.eventId && roleIn(member, message.eventId) !== 'guest'
  );
}

@Injectable()
export class LiveSocket implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  private readonly listeners = new Map<WebSocket, Listener>();
  private subscription?: Subscription;

  constructor(
    private readonly adapter: HttpAdapterHost,
    private readonly accounts: Accounts,
    private readonly changes: ChangeStream,
  ) {}

  get clients(): number {
    return this.listeners.size;
  }

  onApplicationBootstrap(): void {
    const http = this.adapter.httpAdapter.getHttpServer() as Server;
    http.on('upgrade', (request, socket, head) => {
      if (request.url?.startsWith(HALL_SOCKET)) return;
      socket.on('error', () => socket.destroy());
      this.admit(request, socket, head).catch(() => socket.destroy());
    });
    this.subscription = this.changes.subscribe((news) => this.hear(news));
    this.subscription.add(interval(BEAT_MS).subscribe(() => this.send(beat())));
    this.subscription.add(interval(RECHECK_MS).subscribe(() => this.recheck()));
  }

  beforeApplicationShutdown(): void {
    this.subscription?.unsubscribe();
    for (const client of this.server.clients) client.terminate();
  }

  private async admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const url = new URL(request.url ?? '', 'ws://agon');
    const member =
      url.pathname === PATH &&
      !comesFromAnotherSite(request) &&
      (await this.accounts.memberOf(request));
    if (!member) return void socket.end('HTTP/1.1 401 Unauthorized\r\nConnection: close\r\n\r\n');
    this.server.handleUpgrade(request, socket, head, (client) => {
      this.listeners.set(client, { member, followed: url.searchParams.get('event') });
      client.on('close', () => this.listeners.delete(client));
      client.on('error', () => client.terminate());
      client.send(JSON.stringify(beat()));
    });
  }

  private hear(news: News): void {
    if (news.type === 'access') this.recheck(news.userId);
    if (news.type === 'reset' && !news.organisationId) this.recheck();
    if (news.type === 'change' || news.type === 'progress' || news.type === 'reset')
      this.send(news);
  }

  /** Hangs up on whoever is no longer signed in, and tells those whose rights have changed. */
  private recheck(userId?: string): void {
    for (const [client, listener] of this.listeners) {
      if (userId && listener.member.userId !== userId) continue;
      this.accounts.memberWith(listener.member.credential).then(
        (member) => {
          if (!member) return client.terminate();
          if (!sameData(member, listener.member)) client.send(JSON.stringify({ type: 'reset' }));
          listener.member = member;
        },
        () => client.terminate(),
      );
    }
  }

  private send(message: LiveMessage): void {
    const text = JSON.stringify(message);
    for (const [client, listener] of this.listeners) {
      if (client.bufferedAmount > MOST_UNSENT_BYTES) client.terminate();
      else if (concerns(listener, message)) client.send(text);
    }
  }
}
