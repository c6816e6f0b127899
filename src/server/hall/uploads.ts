// Keeps static copies current: only what has changed is sent, and what is no longer public is removed.

import path from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { openRemoteFolder } from '../../host/public/remote-folder';
import type { RemoteFolder } from '../../host/public/remote-folder';
import { error, Refusal, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { Destination } from '../../kernel/public/destination';
import { log } from '../log';
import { Queue } from '../queue';
import { Database, replaceRow } from '../storage/database';
import { Uploads as Rows } from '../storage/schema';
import type { UploadRow } from '../storage/schema';
import type { PublicFile } from './edition';
import { Editions } from './editions';

/** Changes within this time share one upload, and a failed one is tried again after it. */
const DELAY_MS = { folder: 3000, push: 1000, sftp: 15_000, ftps: 15_000 };

interface Status {
  at?: string;
  failure?: Problem;
  timer?: NodeJS.Timeout;
}

const placeOf = ({ kind, host, port, user, folder, address }: Destination): string =>
  JSON.stringify([kind, host, port, user, folder, address]);

@Injectable()
export class Uploads implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly rows = new Map<string, UploadRow>();
  private readonly states = new Map<string, Status>();
  private readonly queue = new Queue();
  private closed = false;

  constructor(
    private readonly database: Database,
    private readonly editions: Editions,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    for (const row of await this.database.read((manager) => manager.find(Rows)))
      this.rows.set(row.eventId, row);
    const schedule = (outdated: string | null): void => {
      for (const eventId of outdated ? [outdated] : this.rows.keys()) this.schedule(eventId);
    };
    this.editions.outdated.subscribe(schedule);
    schedule(null);
  }

  beforeApplicationShutdown(): void {
    this.closed = true;
    for (const { timer } of this.states.values()) clearTimeout(timer);
  }

  of(eventId: string): { destination: Destination | undefined } & Omit<Status, 'timer'> {
    const { at, failure } = this.statusOf(eventId);
    return { destination: this.rows.get(eventId)?.destination, at, failure };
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
    return this.queue.run(eventId, async () => {
      const old = this.rows.get(eventId);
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
        },
        true,
      );
    });
  }

  upload(eventId: string): Promise<void> {
    return this.queue.run(eventId, async () => {
      try {
        await this.send(this.rows.get(eventId) ?? refuse('upload.whereTo'));
      } catch (thrown) {
        this.statusOf(eventId).failure =
          thrown instanceof Refusal ? thrown.problems[0] : error('http.failed');
        this.schedule(eventId);
        throw thrown;
      }
    });
  }

  private statusOf(eventId: string): Status {
    if (!this.states.has(eventId)) this.states.set(eventId, {});
    return this.states.get(eventId)!;
  }

  private schedule(eventId: string): void {
    const destination = this.rows.get(eventId)?.destination;
    if (!destination?.automatic || this.closed) return;
    const status = this.statusOf(eventId);
    status.timer ??= setTimeout(
      () => {
        // Uploads wait for each other, so that a slow line gets no backlog.
        void this.queue.run(eventId, async () => void (status.timer = undefined));
        this.upload(eventId).catch(
          (err: unknown) => err instanceof Refusal || log.error({ err }, 'An upload failed'),
        );
      },
      status.failure ? DELAY_MS.sftp : DELAY_MS[destination.kind],
    );
  }

  private async store(eventId: string, row: UploadRow | null): Promise<void> {
    await this.database.write((manager) => replaceRow(manager, Rows, { eventId }, row));
    if (row) this.rows.set(eventId, row);
    else this.rows.delete(eventId);
    this.statusOf(eventId).failure = undefined;
  }

  private async send(
    { eventId, destination, files: before }: UploadRow,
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
    if (folder)
      await this.store(eventId, {
        eventId,
        files,
        destination: { ...destination, hostKey: folder.hostKey ?? '' },
      });
    Object.assign(this.statusOf(eventId), { at: new Date().toISOString(), failure: undefined });
  }
}
