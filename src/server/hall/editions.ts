// Keeps each event's public edition, and makes a new one at most about once a second.

import { Injectable } from '@nestjs/common';
import type { OnApplicationShutdown } from '@nestjs/common';
import { Subject } from 'rxjs';
import { Refusal } from '../../kernel/messages';
import { PublicMirror } from '../../kernel/public/mirror';
import { isEmbargoed } from '../../kernel/public/publicity';
import { EventStore } from '../events/event-store';
import { isStorageFault } from '../storage/database';
import { ChangeStream } from '../storage/news';
import { HouseStyles } from '../printing/house-styles';
import { Sports } from '../sports/sports';
import { Edition } from './edition';
import { Halls } from './halls';

const INTERVAL_MS = 800;
const UNUSED_MS = 600_000;

interface Kept {
  mirror?: PublicMirror;
  /** Null once it is outdated. Resolves to null for an event that cannot be shown. */
  edition: Promise<Edition | null> | null;
  outdatedAt: number;
  usedAt: number;
  timer?: NodeJS.Timeout;
}

@Injectable()
export class Editions implements OnApplicationShutdown {
  /** Emits an event's id when its edition is outdated; null when all are. */
  readonly outdated = new Subject<string | null>();
  private readonly kept = new Map<string, Kept>();
  private readonly watch = setInterval(() => this.checkClock(), 1000);

  constructor(
    private readonly store: EventStore,
    private readonly sports: Sports,
    private readonly house: HouseStyles,
    private readonly halls: Halls,
    changes: ChangeStream,
  ) {
    changes.subscribe((message) => {
      if (message.type === 'reset') this.dropAll();
      // What is kept from the public is among the details, and must not linger. Nor may a clock run on.
      if (message.type === 'change')
        this.outdate(message.eventId, message.tables.includes('details') || !!message.subject);
    });
    house.changed.subscribe(() => this.dropAll());
    halls.changed.subscribe((eventId) => this.outdate(eventId, true));
  }

  /** Null unless the event is published. */
  async published(eventId: string): Promise<Edition | null> {
    return this.halls.of(eventId).published ? this.of(eventId) : null;
  }

  /** Published or not, for the event's own displays. */
  of(eventId: string): Promise<Edition | null> {
    const kept = this.kept.get(eventId) ?? { edition: null, outdatedAt: 0, usedAt: 0 };
    this.kept.set(eventId, kept);
    kept.usedAt = Date.now();
    return (kept.edition ??= this.make(eventId, kept));
  }

  onApplicationShutdown(): void {
    clearInterval(this.watch);
    for (const { timer } of this.kept.values()) clearTimeout(timer);
  }

  private async make(eventId: string, kept: Kept): Promise<Edition | null> {
    try {
      const { organisationId, installed, sport, state } = await this.store.open(eventId, {
        languages: [],
      });
      if (state.event.shelf === 'bin') return null;
      const mirror = (kept.mirror ??= new PublicMirror(sport));
      mirror.update(state, Date.now());
      const [house, { language }] = [this.house.of(organisationId, sport.id), state.event];
      return new Edition((wish = language) => ({
        installed,
        mirror,
        house,
        ...this.sports.speech([wish], sport.id),
      }));
    } catch (thrown) {
      kept.edition = null;
      if (thrown instanceof Refusal && !isStorageFault(thrown)) return null;
      throw thrown;
    }
  }

  private outdate(eventId: string, atOnce: boolean): void {
    const kept = this.kept.get(eventId);
    if (!kept) return this.outdated.next(eventId);
    const expire = (): void => {
      clearTimeout(kept.timer);
      Object.assign(kept, { edition: null, outdatedAt: Date.now(), timer: undefined });
      this.outdated.next(eventId);
    };
    if (atOnce) expire();
    else kept.timer ??= setTimeout(expire, Math.max(0, kept.outdatedAt + INTERVAL_MS - Date.now()));
  }

  private dropAll(): void {
    for (const { timer } of this.kept.values()) clearTimeout(timer);
    this.kept.clear();
    this.outdated.next(null);
  }

  /** An embargo can end with no command, so its event stays in memory until then. */
  private checkClock(): void {
    const now = Date.now();
    for (const [eventId, { mirror, usedAt, timer, edition }] of this.kept) {
      const publicity = mirror?.embargoed ? mirror.state.event.publicity : null;
      if (edition && publicity && !isEmbargoed(publicity, now)) this.outdate(eventId, true);
      else if (!timer && !publicity?.embargoUntil && now - usedAt > UNUSED_MS)
        this.kept.delete(eventId);
    }
  }
}
