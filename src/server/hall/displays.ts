// Displays: a browser shows a code until a desk takes it into an event, and from then on what it is told.

import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import type { WebSocket } from 'ws';
import { slidesOf } from '../../host/public/slides';
import type { Slide } from '../../host/public/slides';
import { picturesFor } from '../../host/printing/house-style';
import { refuse } from '../../kernel/messages';
import { compareNames } from '../../kernel/names';
import { dataAddress } from '../../kernel/pictures';
import type { DisplaySetup, HallSetup } from '../../kernel/public/hall-setup';
import { localeOf } from '../../toolkit/translate';
import { hashOf } from '../access/secrets';
import { log } from '../log';
import { Database } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { replaceRow } from '../storage/rows';
import { Displays as Rows } from '../storage/schema';
import type { Display } from '../storage/schema';
import { Editions } from './editions';
import { Halls } from './halls';

export interface Show extends Omit<DisplaySetup, 'slides'>, Pick<HallSetup, 'message' | 'clock'> {
  readonly event: string;
  readonly locale: string;
  readonly colour: string;
  readonly slides: readonly Slide[];
}

/** Each message has the server's time, by which a display sets its clock. */
export interface DisplayMessage {
  readonly now: number;
  readonly code?: string;
  readonly show?: Show;
  /** Sent only when it has changed; empty for none. */
  readonly logo?: string;
}

interface Screen {
  readonly id: string;
  /** The address under which it reached the server. */
  readonly origin: string;
  /** It shows its code. */
  waits?: boolean;
  told?: string;
  logo?: string;
}

const codeOf = (id: string): string => String(parseInt(id.slice(0, 12), 16) % 1e6).padStart(6, '0');

/** How often a node tells the others which displays it has; they believe it for three times as long. */
const PRESENCE_MS = 3000;

interface Presence {
  readonly id: string;
  readonly waits: boolean;
}

@Injectable()
export class Displays implements OnModuleInit, OnApplicationShutdown {
  private rows = new Map<string, Display>();
  private readonly screens = new Map<WebSocket, Screen>();
  private readonly kept: KeptRows;
  private readonly node = randomUUID();
  private readonly elsewhere = new Map<string, { at: number; screens: readonly Presence[] }>();
  private readonly timer = setInterval(() => this.screens.size > 0 && this.announce(), PRESENCE_MS);

  constructor(
    private readonly database: Database,
    private readonly editions: Editions,
    private readonly halls: Halls,
  ) {
    editions.outdated.subscribe((eventId) =>
      this.tellAll(({ id }) => !eventId || this.rows.get(id)?.eventId === eventId),
    );
    this.kept = new KeptRows(database, 'displays', async (id) => {
      this.rows = new Map(
        (await database.read((manager) => manager.find(Rows))).map((row) => [row.id, row]),
      );
      this.tellAll((screen) => screen.id === (id ?? screen.id));
    });
    database.changes.subscribe((news) => {
      if (news.type === 'screens')
        this.elsewhere.set(news.node, { at: Date.now(), screens: news.screens });
    });
  }

  onModuleInit(): Promise<void> {
    return this.kept.refresh();
  }

  onApplicationShutdown(): void {
    clearInterval(this.timer);
  }

  connect(socket: WebSocket, secret: string, origin: string): void {
    const screen = { id: hashOf(secret), origin };
    this.screens.set(socket, screen);
    socket.on('close', () => {
      this.screens.delete(socket);
      this.announce();
    });
    this.tellAll((other) => other === screen);
  }

  of(eventId: string): (Display & { connected: boolean })[] {
    const connected = new Set(this.everywhere().map(({ id }) => id));
    return [...this.rows.values()]
      .filter((row) => row.eventId === eventId)
      .sort((first, second) => compareNames(first.setup.name, second.setup.name))
      .map((row) => ({ ...row, connected: connected.has(row.id) }));
  }

  /** The id of the browser that shows this code. */
  showing(code: string): string {
    const waiting = this.everywhere().filter(
      ({ id, waits }) => waits && codeOf(id) === code.replace(/\s/g, ''),
    );
    return new Set(waiting.map(({ id }) => id)).size === 1
      ? waiting[0].id
      : refuse('display.noSuchCode', { code });
  }

  /** Without a row, the display shows its code again. */
  set(id: string, row: Display | null): Promise<void> {
    return this.kept.write(id, (manager) => replaceRow(manager, Rows, { id }, row));
  }

  private here(): Presence[] {
    return [...this.screens.values()].map(({ id, waits = false }) => ({ id, waits }));
  }

  private everywhere(): Presence[] {
    const others = [...this.elsewhere.values()].filter(
      ({ at }) => Date.now() - at < 3 * PRESENCE_MS,
    );
    return [...this.here(), ...others.flatMap(({ screens }) => screens)];
  }

  private announce(): void {
    this.database.tellOthers({ type: 'screens', node: this.node, screens: this.here() });
  }

  private tellAll(isMeant: (screen: Screen) => boolean): void {
    for (const [socket, screen] of this.screens) {
      if (isMeant(screen))
        this.tell(socket, screen).catch((err: unknown) =>
          log.error({ err }, 'A display was not updated'),
        );
    }
  }

  private async tell(socket: WebSocket, screen: Screen): Promise<void> {
    const eventId = this.rows.get(screen.id)?.eventId;
    const edition = eventId ? await this.editions.of(eventId) : null;
    const row = this.rows.get(screen.id);
    let news: Omit<DisplayMessage, 'now'> = { code: codeOf(screen.id) };
    let logo = '';
    if (row && edition && row.eventId === eventId) {
      const audience = edition.audience();
      const { state } = audience.mirror;
      const { published, message, clock } = this.halls.of(eventId);
      const address = published
        ? `${this.halls.addressFor(eventId, screen.origin).address}/live/${eventId}/`
        : null;
      const slides = slidesOf(audience, row.setup.slides, address);
      const picture = picturesFor(state, audience.house).get('logo');
      logo = picture ? dataAddress(picture) : '';
      news = {
        show: {
          ...row.setup,
          slides,
          message,
          clock,
          event: state.event.name,
          colour: state.event.publicity.colour,
          locale: localeOf(audience.language),
        },
      };
    }
    const told = JSON.stringify(news);
    if (told === screen.told && logo === screen.logo) return;
    socket.send(
      JSON.stringify({
        ...news,
        now: Date.now(),
        ...(logo !== screen.logo && { logo }),
      } satisfies DisplayMessage),
    );
    const waited = screen.waits;
    Object.assign(screen, { told, logo, waits: !news.show });
    if (screen.waits !== waited) this.announce();
  }
}
