// Puts the server together and starts it.

import 'reflect-metadata';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { refuse } from '../kernel/messages';
import { AccessModule } from './access/access.module';
import { BackupsModule } from './backups/backups.module';
import type { ServerConfig } from './config';
import { DevicesModule } from './devices/devices.module';
import { EventsModule } from './events/events.module';
import { FilesModule } from './files/files.module';
import { HallModule } from './hall/hall.module';
import { LivePages } from './hall/live-pages';

import { serveDesk } from './http/desk';
import { useMiddleware } from './http/middleware';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter } from './http/problem-filter';
import { JobsModule } from './jobs/jobs.module';
import { LiveModule } from './live/live.module';
import { OperationsModule } from './operations/operations.module';
import { Requests } from './operations/requests';
import { PrintingModule } from './printing/printing.module';
import { RegisterModule } from './register/register.module';
import { SeriesModule } from './series/series.module';
import { Sports } from './sports/sports';
import { SportsModule } from './sports/sports.module';
import { lockDatabase } from './storage/data-lock';
import { openDatabase } from './storage/place';
import { StorageModule } from './storage/storage.module';

const MODULES = [
  SportsModule,
  AccessModule,
  LiveModule,
  JobsModule,
  EventsModule,
  PrintingModule,
  FilesModule,
  RegisterModule,
  SeriesModule,
  BackupsModule,
  DevicesModule,
  HallModule,
  OperationsModule,
];

class AgonModule {}

export interface RunningServer {
  readonly app: INestApplication;
  readonly port: number;
  close(): Promise<void>;
}

export async function startServer(config: ServerConfig): Promise<RunningServer> {
  const { port, lan, proxies = [] } = config;
  const unlock = lockDatabase(config.database);
  const database = await openDatabase(config.database);
  await database.standForLead();
  const root = {
    module: AgonModule,
    imports: [StorageModule.on(database, config), ...MODULES],
  };
  const options = {
    logger: false as const,
    bodyParser: false,
    abortOnError: false,
    forceCloseConnections: true,
  };
  const app = await NestFactory.create<NestExpressApplication>(root, options);
  const requests = app.get(Requests);
  const close = async (): Promise<void> => {
    // No new connection is taken, and what is under way gets its answer.
    (app.getHttpServer() as Server).close();
    await requests.drain();
    await app.close();
    await database.close();
    unlock();
  };
  app.set('trust proxy', proxies);
  app.use(requests.middleware);
  app.use(app.get(LivePages).router);
  useMiddleware(app);
  app.useGlobalFilters(new ProblemFilter(app.get(Sports)));
  serveOpenApi(app);
  serveDesk(app);
  await app
    .listen(port, lan ? '0.0.0.0' : '127.0.0.1')
    .catch(async (thrown: NodeJS.ErrnoException) => {
      await close();
      refuse(thrown.code === 'EADDRINUSE' ? 'server.portInUse' : 'server.cannotListen', {
        port,
        cause: thrown.message,
      });
    });
  return { app, port: (app.getHttpServer().address() as AddressInfo).port, close };
}
