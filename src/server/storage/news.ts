// What the parts of a server, and the nodes on one database, tell each other.

import { Subject } from 'rxjs';
import type { LinkRequest } from '../../host/devices/bridging';
import type { LinkStatus } from '../../host/devices/link-runner';
import type { Chunk } from '../../kernel/devices/capture';
import type { TableName } from '../../kernel/model';

interface OfEvent {
  readonly organisationId: string;
  readonly eventId: string;
}

export type DeskNews = Readonly<
  /** A command was committed. It has a subject where it is only a console's key. */
  | (OfEvent & { type: 'change'; revision: number; tables: readonly TableName[]; subject?: string })
  /** How far a draw has come, from 0 to 1. */
  | (OfEvent & { type: 'progress'; commandId: string; fraction: number })
  /** Anything may have changed: an event went or was rewritten, a backup was restored, or news was missed. */
  | { type: 'reset'; organisationId?: string }
>;

/** What a node keeps in memory, and reads again when another has changed it. */
export type Kept = 'halls' | 'displays' | 'uploads' | 'links' | 'backups' | 'house';

export type News =
  | DeskNews
  | Readonly<
      | { type: 'written' }
      | { type: 'stale'; what: Kept; key?: string }
      /** Somebody's rights or sign-ins have changed; without an id, anybody's. */
      | { type: 'access'; userId?: string }
      | { type: 'cancel'; job: string }
      /** The displays that are connected to a node. */
      | { type: 'screens'; node: string; screens: readonly { id: string; waits: boolean }[] }
      | {
          type: 'linkState';
          id: string;
          status: LinkStatus;
          traffic: readonly Chunk[];
          delivered: readonly string[];
        }
      | { type: 'linkRequest'; id: string; request: LinkRequest }
    >;

/** Everything that was committed, in order, for whoever follows it. */
export class ChangeStream extends Subject<News> {}
