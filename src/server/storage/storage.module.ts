import { Global, Module } from '@nestjs/common';
import type { DynamicModule } from '@nestjs/common';
import { ServerConfig } from '../config';
import { Database } from './database';
import { EventRepository } from './event-repository';
import { ChangeStream } from './news';

@Global()
@Module({})
export class StorageModule {
  static on(database: Database, config: ServerConfig): DynamicModule {
    return {
      module: StorageModule,
      providers: [
        { provide: Database, useValue: database },
        { provide: ChangeStream, useValue: database.changes },
        { provide: ServerConfig, useValue: config },
        EventRepository,
      ],
      exports: [Database, ChangeStream, ServerConfig, EventRepository],
    };
  }
}
