import { Controller, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Str } from '../../kernel/fields/decorators';
import { Needs } from '../access/access.guard';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { FileBody, JsonBody, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { Backups } from './backups';
import type { BackupFile } from './backups';

class Folder {
  @Str({ optional: true, maxLength: 1000, key: 'backupFolder' }) folder?: string;
}

export interface BackupsView {
  readonly folder: string | null;
  /** Why the last backup failed. */
  readonly failure: string | null;
  readonly files: readonly BackupFile[];
}

export interface Restored {
  /** The file on the server that keeps what was replaced. */
  readonly previous: string;
}

@ApiTags('Backups')
@Controller('api/v1/backups')
@Needs('server')
export class BackupsController {
  constructor(
    private readonly backups: Backups,
    private readonly sports: Sports,
  ) {}

  @Get()
  @Summary('The backup folder and what it holds.')
  async status(@Who() caller: Caller): Promise<BackupsView> {
    const { t } = this.sports.speech(caller.languages);
    const { folder, failure } = this.backups.setting;
    return {
      folder,
      failure: failure[0] ? t(failure[0].message) : null,
      files: await this.backups.files(),
    };
  }

  @Put('folder')
  @HttpCode(204)
  @Summary('Sets the folder on the server for automatic backups; none switches them off.')
  choose(@JsonBody(Folder) { folder }: Folder): Promise<void> {
    return this.backups.choose(folder || null);
  }

  @Post()
  @HttpCode(204)
  @Summary('Makes a backup now.')
  backUp(): Promise<void> {
    return this.backups.backUp();
  }

  @Post('restore')
  @HttpCode(200)
  @Summary(
    "Replaces every organisation's events, lists and series with those of an uploaded backup.",
  )
  async restoreUpload(@FileBody() bytes: Buffer): Promise<Restored> {
    return { previous: await this.backups.restore(bytes) };
  }

  @Post(':name/restore')
  @HttpCode(200)
  @Summary(
    "Replaces every organisation's events, lists and series with those of a backup in the folder.",
  )
  async restore(@Param('name') name: string): Promise<Restored> {
    return { previous: await this.backups.restore(await this.backups.pathOf(name)) };
  }
}
