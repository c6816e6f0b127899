// Tells signed-in browsers that something changed. They then fetch what they show.

import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { interval, map, merge } from 'rxjs';
import type { Subscription } from 'rxjs';
import { WebSocketServer } from 'ws';
import type { WebSocket } from 'ws';
import { comesFromAnotherSite } from '../access/access.guard';
import { Accounts } from '../access/accounts';
import { ChangeStream } from './change-stream';
import type { LiveMessage } from './change-stream';

const PATH = '/api/v1/live';
/** The public's own, which another listener admits. */
export const HALL_SOCKET = '/live/socket?';
const BEAT_MS = 3000;
/** A client this far behind has stopped reading. */
export const MOST_UNSENT_BYTES = 1_000_000;

@Injectable()
export class LiveSocket implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  /** The event that a client asked for; without one it hears of all. */
  private readonly followed = new WeakMap<WebSocket, string | null>();
  private subscription?: Subscription;

  constructor(
    private readonly adapter: HttpAdapterHost,
    private readonly accounts: Accounts,
    private readonly changes: ChangeStream,
  ) {}

  onApplicationBootstrap(): void {
    const http = this.adapter.httpAdapter.getHttpServer() as Server;
    http.on('upgrade', (request, socket, head) => {
      if (request.url?.startsWith(HALL_SOCKET)) return;
      socket.on('error', () => socket.destroy());
      this.admit(request, socket, head).catch(() => socket.destroy());
    });
    const beats = interval(BEAT_MS).pipe(map((): LiveMessage => ({ type: 'beat' })));
    this.subscription = merge(this.changes, beats).subscribe((message) => this.send(message));
  }

  beforeApplicationShutdown(): void {
    this.subscription?.unsubscribe();
    for (const client of this.server.clients) client.terminate();
  }

  private async admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const url = new URL(request.url ?? '', 'ws://agon');
    const allowed =
      url.pathname === PATH &&
      !comesFromAnotherSite(request) &&
      (await this.accounts.userOf(request));
    if (!allowed) return void socket.end('HTTP/1.1 401 Unauthorized\r\nConnection: close\r\n\r\n');
    this.server.handleUpgrade(request, socket, head, (client) => {
      this.followed.set(client, url.searchParams.get('event'));
      client.on('error', () => client.terminate());
    });
  }

  private send(message: LiveMessage): void {
    const text = JSON.stringify(message);
    for (const client of this.server.clients) {
      const followed = this.followed.get(client);
      if (client.bufferedAmount > MOST_UNSENT_BYTES) client.terminate();
      else if (!followed || !('eventId' in message) || message.eventId === followed)
        client.send(text);
    }
  }
}
