// Tells each phone when the page that it shows has changed, and not all of them in the same instant.

import { Injectable } from '@nestjs/common';
import type { WebSocket } from 'ws';
import { log } from '../log';
import { isStorageFault } from '../storage/database';
import { Editions } from './editions';

/** A thousand viewers are told over this time; a few are told at once. */
const SPREAD_MS = 600;
const BATCH = 40;
const BATCH_MS = 25;
const RETRY_MS = 500;

interface Viewer {
  readonly socket: WebSocket;
  readonly page: string;
  readonly language: string | undefined;
  told?: string;
}

@Injectable()
export class Viewers {
  private readonly byEvent = new Map<string, Set<Viewer>>();
  /** The events whose viewers are being told, and whether another round is due after that. */
  private readonly telling = new Map<string, boolean>();

  constructor(private readonly editions: Editions) {
    editions.outdated.subscribe((outdated) => {
      for (const eventId of outdated ? [outdated] : this.byEvent.keys()) void this.tellAll(eventId);
    });
  }

  async add(socket: WebSocket, eventId: string, page: string, language?: string): Promise<void> {
    const viewer = { socket, page, language };
    const viewers = this.byEvent.get(eventId) ?? new Set();
    this.byEvent.set(eventId, viewers.add(viewer));
    socket.on('close', () => {
      viewers.delete(viewer);
      if (viewers.size === 0) this.byEvent.delete(eventId);
    });
    await this.tell(eventId, [viewer]);
  }

  private async tellAll(eventId: string): Promise<void> {
    const isRunning = this.telling.has(eventId);
    this.telling.set(eventId, true);
    if (isRunning) return;
    while (this.telling.get(eventId)) {
      this.telling.set(eventId, false);
      const viewers = [...(this.byEvent.get(eventId) ?? [])];
      const size = Math.max(BATCH, Math.ceil((viewers.length * BATCH_MS) / SPREAD_MS));
      const start = Date.now();
      for (let at = 0; at < viewers.length; at += size) {
        await new Promise((resolve) =>
          setTimeout(resolve, Math.max(0, start + (at / size) * BATCH_MS - Date.now())),
        );
        if (!(await this.tell(eventId, viewers.slice(at, at + size)))) break;
      }
    }
    this.telling.delete(eventId);
  }

  /** A message holds only the page's tag; an empty one says that the page is gone. */
  private async tell(eventId: string, viewers: readonly Viewer[]): Promise<boolean> {
    try {
      const edition = await this.editions.published(eventId);
      for (const viewer of viewers) {
        const tag = edition?.file(viewer.page, viewer.language)?.tag ?? '';
        if (tag !== viewer.told)
          viewer.socket.send(JSON.stringify({ edition: (viewer.told = tag) }));
      }
      return true;
    } catch (err) {
      if (isStorageFault(err)) setTimeout(() => void this.tellAll(eventId), RETRY_MS).unref();
      else log.error({ err }, 'A public page failed');
      return false;
    }
  }
}
