// Keeps static copies current: only what has changed is sent, and what is no longer public is removed.
// Of several nodes, the one that leads does so.

import path from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { openRemoteFolder } from '../../host/public/remote-folder';
import type { RemoteFolder } from '../../host/public/remote-folder';
import { error, Refusal, refuse } from '../../kernel/messages';

import type { Destination } from '../../kernel/public/destination';
import { log } from '../log';

import { Database } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { replaceRow } from '../storage/rows';
import { Uploads as Rows } from '../storage/schema';
import type { UploadRow } from '../storage/schema';
import type { PublicFile } from './edition';
import { Editions } from './editions';

/** Changes within this time share one upload, and a failed one is tried again after it. */
const DELAY_MS = { folder: 3000, push: 1000, sftp: 15_000, ftps: 15_000 };

const placeOf = ({ kind, host, port, user, folder, address }: Destination): string =>
  JSON.stringify([kind, host, port, user, folder, address]);

@Injectable()
export class Uploads implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private rows = new Map<string, UploadRow>();
  private readonly kept: KeptRows;
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private closed = false;

  constructor(
    private readonly database: Database,
    private readonly editions: Editions,
  ) {
    this.kept = new KeptRows(database, 'uploads', async (only) => {
      const read = await database.read((manager) =>
        manager.findBy(Rows, only ? { eventId: only } : {}),
      );
      const others = [...this.rows.values()].filter(({ eventId }) => only && eventId !== only);
      this.rows = new Map([...others, ...read].map((row) => [row.eventId, row]));
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.kept.refresh();
    const schedule = (outdated: string | null): void => {
      for (const eventId of outdated ? [outdated] : this.rows.keys()) this.schedule(eventId);
    };
    this.editions.outdated.subscribe(schedule);
    this.database.leads.subscribe(() => schedule(null));
  }

  beforeApplicationShutdown(): void {
    this.closed = true;
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  of(eventId: string): UploadRow | undefined {
    return this.rows.get(eventId);
  }

  /** The published files, one by one, letting other work in between. */
  async *files(eventId: string, only?: string): AsyncGenerator<[string, PublicFile]> {
    const names = (await this.editions.published(eventId))?.site().names() ?? [];
    for (const name of names.filter((one) => one === (only ?? one))) {
      await breathe();
      const file = (await this.editions.published(eventId))?.file(name);
      if (file) yield [name, file];
    }
  }

  /** A destination is taken only once it has worked. An empty password keeps the one that it had. */
  choose(eventId: string, given: Destination | null): Promise<void> {
    return this.alone(eventId, async (old) => {
      if (!given) return this.store(eventId, null);
      if (given.kind === 'folder' && !path.isAbsolute(given.folder))
        refuse('backup.folderRelative');
      if (
        !{ folder: given.folder, push: given.address, sftp: given.host, ftps: given.host }[
          given.kind
        ]
      )
        refuse('upload.whereTo');
      const isSameHost =
        old?.destination.host === given.host && old.destination.port === given.port;
      const destination = {
        ...given,
        password: given.password || (isSameHost ? old.destination.password : ''),
      };
      const isTaken = [...this.rows.values()].some(
        (row) => row !== old && placeOf(row.destination) === placeOf(destination),
      );
      if (isTaken && given.kind !== 'push') refuse('upload.taken');
      await this.send(
        {
          eventId,
          destination,
          files: old && placeOf(old.destination) === placeOf(destination) ? old.files : {},
          at: null,
          failure: null,
        },
        true,
      );
    });
  }

  upload(eventId: string): Promise<void> {
    return this.alone(eventId, async (row) => {
      this.timers.delete(eventId);
      try {
        await this.send(row ?? refuse('upload.whereTo'));
      } catch (thrown) {
        const failure = thrown instanceof Refusal ? thrown.problems[0] : error('http.failed');
        if (row) await this.store(eventId, { ...row, failure });
        throw thrown;
      }
    });
  }

  /** Uploads wait for each other, on every node, so that a slow line gets no backlog. */
  private alone(eventId: string, work: (row?: UploadRow) => Promise<void>): Promise<void> {
    return this.database.exclusively(`upload ${eventId}`, async () => {
      await this.kept.refresh(eventId);
      await work(this.rows.get(eventId));
    });
  }

  private schedule(eventId: string): void {
    const row = this.rows.get(eventId);
    if (
      !row?.destination.automatic ||
      this.closed ||
      !this.database.leads.value ||
      this.timers.has(eventId)
    )
      return;
    const again = (err: unknown): void => {
      if (!(err instanceof Refusal)) log.error({ err }, 'An upload failed');
      this.timers.delete(eventId);
      this.schedule(eventId);
    };
    const delay = DELAY_MS[row.failure ? 'sftp' : row.destination.kind];
    this.timers.set(
      eventId,
      setTimeout(() => void this.upload(eventId).catch(again), delay),
    );
  }

  private store(eventId: string, row: UploadRow | null): Promise<void> {
    return this.kept.write(eventId, (manager) => replaceRow(manager, Rows, { eventId }, row));
  }

  private async send(
    { eventId, destination, files: before, failure }: UploadRow,
    isNew = false,
  ): Promise<void> {
    const files = { ...before };
    const gone = new Set(Object.keys(before));
    let folder: RemoteFolder | undefined;
    const open = async (): Promise<RemoteFolder> =>
      (folder ??= await openRemoteFolder(destination));
    try {
      if (isNew) await open();
      for await (const [name, { tag, bytes }] of this.files(
        eventId,
        destination.kind === 'push' ? 'results.json' : undefined,
      )) {
        if (this.closed) return;
        gone.delete(name);
        if (files[name] !== tag) await (await open()).put(name, bytes);
        // What did arrive is noted at once, so that it is removed even if this upload breaks off.
        before[name] = files[name] = tag;
      }
      for (const name of gone) {
        await (await open()).remove(name);
        delete files[name];
      }
    } catch (thrown) {
      if (thrown instanceof Refusal) throw thrown;
      const { message, cause } = thrown as Error & { cause?: Error };
      refuse(
        'upload.failed',
        {
          where:
            destination.kind === 'push'
              ? destination.address
              : destination.kind === 'folder'
                ? destination.folder
                : destination.host,
          cause: cause?.message || message,
        },
        'unavailable',
      );
    } finally {
      folder?.close();
    }
    if (!folder && !failure) return;
    const hostKey = folder?.hostKey ?? destination.hostKey;
    await this.store(eventId, {
      eventId,
      files,
      destination: { ...destination, hostKey },
      at: new Date().toISOString(),
      failure: null,
    });
  }
}
