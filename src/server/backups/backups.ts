// Automatic backups to a second folder, soon after every change.

import fs from 'node:fs';
import path from 'node:path';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { auditTime, merge, Subject } from 'rxjs';
import type { Subscription } from 'rxjs';
import { error, Refusal, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import { ServerConfig } from '../config';
import { Jobs } from '../jobs/jobs';
import { ChangeStream } from '../live/change-stream';
import { log } from '../log';
import { Queue } from '../queue';
import { Database, insertAll } from '../storage/database';
import { ServerSettings } from '../storage/schema';
import { restoreBackup } from './restore';
import { backupName, momentOf, outdated } from './rotation';

const SETTING = 'backups';
/** Changes within this time share one backup, and a failed one is tried again after it. */
const DELAY_MS = 20_000;

export interface BackupFile {
  readonly name: string;
  readonly at: string;
  readonly bytes: number;
}

@Injectable()
export class Backups implements OnApplicationBootstrap, BeforeApplicationShutdown {
  folder: string | null = null;
  /** Why the last backup failed; empty if it did not. */
  failure: readonly Problem[] = [];
  private behind = false;
  private readonly due = new Subject<void>();
  private readonly queue = new Queue();
  private subscription?: Subscription;

  constructor(
    private readonly config: ServerConfig,
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly changes: ChangeStream,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const setting = await this.database.read((manager) =>
      manager.findOneBy(ServerSettings, { name: SETTING }),
    );
    this.folder = (setting?.value as { folder: string } | undefined)?.folder ?? null;
    const changed = merge(this.database.written, this.due);
    this.subscription = changed.subscribe(() => (this.behind = true));
    this.subscription.add(changed.pipe(auditTime(DELAY_MS)).subscribe(() => void this.catchUp()));
    // The server may have died between a change and its backup.
    this.due.next();
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.subscription?.unsubscribe();
    await this.catchUp();
    await this.queue.run('', async () => undefined);
  }

  /** A folder is taken only once a backup has been written to it. Null switches backups off. */
  async choose(folder: string | null): Promise<void> {
    if (folder !== null) {
      if (!path.isAbsolute(folder)) refuse('backup.folderRelative');
      if (path.resolve(folder) === path.resolve(this.config.dataFolder))
        refuse('backup.folderSame');
      // Only the last part is made: a missing drive must not quietly become a local folder.
      await fs.promises.mkdir(folder).catch(() => undefined);
      await this.writeTo(folder);
    }
    await this.database.write(async (manager) => {
      await manager.delete(ServerSettings, { name: SETTING });
      await insertAll(
        manager,
        ServerSettings,
        folder === null ? [] : [{ name: SETTING, value: { folder } }],
      );
    });
    this.folder = folder;
    this.failure = [];
  }

  async backUp(): Promise<void> {
    this.behind = false;
    try {
      await this.writeTo(this.folder ?? refuse('backup.noFolder'));
      this.failure = [];
    } catch (thrown) {
      const cause = (thrown as Error).message;
      if (this.folder)
        this.failure =
          thrown instanceof Refusal
            ? thrown.problems
            : [error('backup.cannotWrite', { file: this.folder, cause })];
      this.due.next();
      throw thrown;
    }
  }

  /** Newest first. */
  async files(): Promise<BackupFile[]> {
    const { folder } = this;
    const names = folder ? await fs.promises.readdir(folder).catch(() => []) : [];
    return names
      .sort()
      .reverse()
      .flatMap((name) => {
        const at = momentOf(name);
        const stats = at && fs.statSync(path.join(folder!, name), { throwIfNoEntry: false });
        return stats ? { name, at, bytes: stats.size } : [];
      });
  }

  async pathOf(name: string): Promise<string> {
    const listed = (await this.files()).some((file) => file.name === name);
    return listed ? path.join(this.folder!, name) : refuse('backup.notFound', undefined, 'missing');
  }

  /** Returns the file that keeps what was replaced. */
  async restore(backup: Uint8Array | string): Promise<string> {
    const kept = await this.queue.run('', () =>
      restoreBackup(this.database, this.config.databaseFile, backup),
    );
    this.changes.next({ type: 'reset' });
    return kept;
  }

  private async catchUp(): Promise<void> {
    if (!this.folder || !this.behind) return;
    await this.backUp().catch((err: unknown) => log.error({ err }, 'The automatic backup failed'));
  }

  private writeTo(folder: string): Promise<void> {
    return this.queue.run('', async () => {
      const target = path.join(folder, backupName(new Date()));
      await this.jobs.run('backUp', { databaseFile: this.config.databaseFile, target });
      for (const name of outdated(await fs.promises.readdir(folder)))
        await fs.promises.rm(path.join(folder, name));
    });
  }
}
