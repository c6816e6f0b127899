// Puts the server together and starts it.

import 'reflect-metadata';
import { createHash } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { NextFunction, Request, Response } from 'express';
import helmet from 'helmet';
import { IMPORT_MAP } from '../host/import-map';
import { checkJsonDepth } from '../kernel/archive/archive';
import { LIMITS } from '../kernel/limits';
import { refuse } from '../kernel/messages';
import { AccessModule } from './access/access.module';
import { BackupsModule } from './backups/backups.module';
import type { ServerConfig } from './config';
import { DevicesModule } from './devices/devices.module';
import { EventsModule } from './events/events.module';
import { FilesModule } from './files/files.module';
import { HallModule } from './hall/hall.module';
import { LivePages } from './hall/live-pages';
import { HealthController } from './health.controller';
import { serveDesk } from './http/desk';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter } from './http/problem-filter';
import { JobsModule } from './jobs/jobs.module';
import { LiveModule } from './live/live.module';
import { PrintingModule } from './printing/printing.module';
import { RegisterModule } from './register/register.module';
import { SeriesModule } from './series/series.module';
import { Sports } from './sports/sports';
import { SportsModule } from './sports/sports.module';
import { lockDatabase } from './storage/data-lock';
import { Database } from './storage/database';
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
];

const UPLOAD_ROUTE = /\/(imports|restore|replay)$/;

class AgonModule {}

export interface RunningServer {
  readonly app: INestApplication;
  readonly port: number;
  close(): Promise<void>;
}

function useMiddleware(app: NestExpressApplication): void {
  // A hall's network is plain HTTP: nothing here may insist on HTTPS.
  const directives = {
    upgradeInsecureRequests: null,
    scriptSrc: ["'self'", `'sha256-${createHash('sha256').update(IMPORT_MAP).digest('base64')}'`],
    imgSrc: ["'self'", 'data:', 'blob:'],
    fontSrc: ["'self'", 'data:'],
    styleSrc: ["'self'", "'unsafe-inline'"],
  };
  app.use(
    helmet({
      contentSecurityPolicy: { directives },
      strictTransportSecurity: false,
      crossOriginOpenerPolicy: false,
      originAgentCluster: false,
      referrerPolicy: { policy: 'same-origin' },
    }),
  );
  app.use(compression());
  app.use('/api/v1', (_: Request, response: Response, next: NextFunction) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  const isUpload = (request: { url?: string }): boolean =>
    UPLOAD_ROUTE.test(request.url?.split('?')[0] ?? '');
  app.useBodyParser('raw', { limit: LIMITS.uploadBytes, type: isUpload });
  app.useBodyParser('json', {
    limit: LIMITS.uploadBytes,
    verify: (_request: unknown, _response: unknown, body: Buffer) =>
      checkJsonDepth(body.toString()),
  });
  app.disable('etag');
}

export async function startServer(config: ServerConfig): Promise<RunningServer> {
  const { databaseFile, port, lan } = config;
  const unlock = lockDatabase(databaseFile);
  const database = await Database.open(databaseFile);
  const root = {
    module: AgonModule,
    imports: [StorageModule.on(database, config), ...MODULES],
    controllers: [HealthController],
  };
  const options = {
    logger: false as const,
    bodyParser: false,
    abortOnError: false,
    forceCloseConnections: true,
  };
  const app = await NestFactory.create<NestExpressApplication>(root, options);
  const close = async (): Promise<void> => {
    await app.close();
    await database.close();
    unlock();
  };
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
