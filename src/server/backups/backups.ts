// Automatic backups to a second folder, soon after every change. Of several nodes, the one that leads
// makes them.

import fs from 'node:fs';
import path from 'node:path';
import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import { auditTime, merge, Subject } from 'rxjs';
import type { Subscription } from 'rxjs';
import type { EntityManager } from 'typeorm';
import { error, Refusal, refuse } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import { sameData } from '../../kernel/same';
import { ServerConfig } from '../config';
import { Jobs } from '../jobs/jobs';

import { log } from '../log';

import { Database } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { replaceRow } from '../storage/rows';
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

interface Setting {
  readonly folder: string | null;
  /** Why the last backup failed; empty if it did not. */
  readonly failure: readonly Problem[];
}

@Injectable()
export class Backups implements OnApplicationBootstrap, BeforeApplicationShutdown {
  setting: Setting = { folder: null, failure: [] };
  private behind = false;
  private readonly due = new Subject<void>();
  private readonly rows: KeptRows;
  private latest: Promise<unknown> = Promise.resolve();
  private subscription?: Subscription;

  constructor(
    private readonly config: ServerConfig,
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {
    this.rows = new KeptRows(database, 'backups', async () => {
      const row = await database.read((manager) =>
        manager.findOneBy(ServerSettings, { name: SETTING }),
      );
      this.setting = (row?.value as Setting | undefined) ?? { folder: null, failure: [] };
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.rows.refresh();
    // A server, or the node that led, may have died between a change and its backup.
    const changed = merge(this.database.written, this.due, this.database.leads);
    this.subscription = changed.subscribe(() => (this.behind = true));
    this.subscription.add(changed.pipe(auditTime(DELAY_MS)).subscribe(() => void this.catchUp()));
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.subscription?.unsubscribe();
    await this.catchUp();
    await this.latest.catch(() => undefined);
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
    await this.rows.write(undefined, (manager) => this.store(manager, { folder, failure: [] }));
  }

  async backUp(): Promise<void> {
    const folder = this.setting.folder ?? refuse('backup.noFolder');
    this.behind = false;
    try {
      await this.writeTo(folder);
      await this.note(folder, []);
    } catch (thrown) {
      const cause = (thrown as Error).message;
      await this.note(
        folder,
        thrown instanceof Refusal
          ? thrown.problems
          : [error('backup.cannotWrite', { file: folder, cause })],
      );
      this.due.next();
      throw thrown;
    }
  }

  /** Newest first. */
  async files(): Promise<BackupFile[]> {
    const { folder } = this.setting;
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
    return listed
      ? path.join(this.setting.folder!, name)
      : refuse('backup.notFound', undefined, 'missing');
  }

  /** Returns the file that keeps what was replaced. */
  restore(backup: Uint8Array | string): Promise<string> {
    return this.alone(() => restoreBackup(this.database, this.config, backup));
  }

  private alone<Result>(work: () => Promise<Result>): Promise<Result> {
    return (this.latest = this.database.exclusively('backups', work));
  }

  private store(manager: EntityManager, value: Setting): Promise<void> {
    return replaceRow(manager, ServerSettings, { name: SETTING }, { name: SETTING, value });
  }

  /** This node knows of a failure even where the database cannot take the note of it. */
  private async note(folder: string, failure: readonly Problem[]): Promise<void> {
    if (folder !== this.setting.folder || sameData(failure, this.setting.failure)) return;
    this.setting = { folder, failure };
    await this.rows
      .write(undefined, (manager) => this.store(manager, { folder, failure }))
      .catch(() => undefined);
  }

  private async catchUp(): Promise<void> {
    if (!this.setting.folder || !this.behind || !this.database.leads.value) return;
    await this.backUp().catch((err: unknown) => log.error({ err }, 'The automatic backup failed'));
  }

  private writeTo(folder: string): Promise<void> {
    return this.alone(async () => {
      const target = path.join(folder, backupName(new Date()));
      await this.jobs.run('backUp', { database: this.config.database, target });
      for (const name of outdated(await fs.promises.readdir(folder)))
        await fs.promises.rm(path.join(folder, name));
    });
  }
}
