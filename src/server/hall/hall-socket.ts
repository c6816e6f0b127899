// The WebSocket of public pages and displays. It needs no sign-in, and listens to nothing.

import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { WebSocketServer } from 'ws';
import { comesFromAnotherSite } from '../access/access.guard';
import { HALL_SOCKET, MOST_UNSENT_BYTES } from '../live/live-socket';
import { Displays } from './displays';
import { Halls, originOf } from './halls';
import { LivePages } from './live-pages';
import { Viewers } from './viewers';

const BEAT_MS = 10_000;
const MOST_CLIENTS = 20_000;

@Injectable()
export class HallSocket implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: 128 });
  private readonly silent = new WeakSet<object>();
  private readonly beats = setInterval(() => this.beat(), BEAT_MS);

  constructor(
    private readonly adapter: HttpAdapterHost,
    private readonly halls: Halls,
    private readonly pages: LivePages,
    private readonly viewers: Viewers,
    private readonly displays: Displays,
  ) {}

  get clients(): number {
    return this.server.clients.size;
  }

  onApplicationBootstrap(): void {
    const http = this.adapter.httpAdapter.getHttpServer() as Server;
    http.on('upgrade', (request, socket, head) => {
      if (request.url?.startsWith(HALL_SOCKET)) this.admit(request, socket, head);
    });
  }

  beforeApplicationShutdown(): void {
    clearInterval(this.beats);
    for (const client of this.server.clients) client.terminate();
  }

  private admit(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    const {
      display = '',
      event = '',
      page = '',
    } = Object.fromEntries(new URLSearchParams(request.url!.slice(HALL_SOCKET.length)));
    const isKnown = /^\w{24,64}$/.test(display) || this.halls.of(event).published;
    if (!isKnown || comesFromAnotherSite(request) || this.server.clients.size >= MOST_CLIENTS) {
      return void socket.end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
    }
    this.server.handleUpgrade(request, socket, head, (client) => {
      client.on('error', () => client.terminate());
      client.on('pong', () => this.silent.delete(client));
      if (display) this.displays.connect(client, display, originOf(request));
      else
        void this.viewers.add(client, event, page || 'index.html', this.pages.languageFor(request));
    });
  }

  /** Lets both ends notice a dead connection. */
  private beat(): void {
    const text = JSON.stringify({ now: Date.now() });
    for (const client of this.server.clients) {
      if (this.silent.has(client) || client.bufferedAmount > 10 * MOST_UNSENT_BYTES)
        client.terminate();
      else {
        this.silent.add(client);
        client.ping();
        client.send(text);
      }
    }
  }
}
