import { Module } from '@nestjs/common';
import { Backups } from './backups';
import { BackupsController } from './backups.controller';

@Module({ controllers: [BackupsController], providers: [Backups] })
export class BackupsModule {}
