// Serves the built desk. Any address that is not the API's is one of its screens.

import path from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { PACKAGE_ROOT } from '../../host/paths';

const BUILT = path.join(PACKAGE_ROOT, 'dist', 'web');
const NOT_THE_DESK = /^\/(api|assets|sdk|live|healthz|metrics)(\/|$)/;

export function serveDesk(app: NestExpressApplication): void {
  app.useStaticAssets(path.join(BUILT, 'assets'), {
    prefix: '/assets',
    immutable: true,
    maxAge: '1y',
  });
  app.useStaticAssets(path.join(BUILT, 'sdk'), { prefix: '/sdk' });
  app.use((request: Request, response: Response, next: NextFunction) => {
    if (!['GET', 'HEAD'].includes(request.method) || NOT_THE_DESK.test(request.path)) return next();
    response.set('Cache-Control', 'no-cache').sendFile('index.html', { root: BUILT });
  });
}
