// What happens to a request before its route: headers, who it is from, and its body.

import { createHash } from 'node:crypto';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import { json, raw } from 'express';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import helmet from 'helmet';
import { IMPORT_MAP } from '../../host/import-map';
import { checkJsonDepth } from '../../kernel/archive/archive';
import { LIMITS } from '../../kernel/limits';
import { Accounts } from '../access/accounts';
import { knownOf } from './caller';

const UPLOAD_ROUTE = /\/(imports|text-file|restore|replay)$/;
/** Enough for a sign-in or a phone's result. */
const MOST_BYTES_FROM_NOBODY = 16 * 1024;
const HALF_A_YEAR_S = 15_552_000;

function securityHeaders(): RequestHandler {
  // A hall's network is plain HTTP: nothing here may insist on HTTPS.
  const directives = {
    upgradeInsecureRequests: null,
    scriptSrc: ["'self'", `'sha256-${createHash('sha256').update(IMPORT_MAP).digest('base64')}'`],
    imgSrc: ["'self'", 'data:', 'blob:'],
    fontSrc: ["'self'", 'data:'],
    styleSrc: ["'self'", "'unsafe-inline'"],
  };
  return helmet({
    contentSecurityPolicy: { directives },
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    referrerPolicy: { policy: 'same-origin' },
  });
}

/** Nothing large is read for somebody who is not signed in. */
function body(): RequestHandler {
  const verify = (_request: unknown, _response: unknown, bytes: Buffer): void =>
    checkJsonDepth(bytes.toString());
  const file = raw({ limit: LIMITS.uploadBytes, type: () => true });
  const [small, large] = [MOST_BYTES_FROM_NOBODY, LIMITS.uploadBytes].map((limit) =>
    json({ limit, verify }),
  );
  return (request, response, next) => {
    if (knownOf(request).member)
      return (UPLOAD_ROUTE.test(request.path) ? file : large)(request, response, next);
    // The route then answers that it needs a sign-in, which says more than a limit would.
    if (Number(request.get('content-length')) > MOST_BYTES_FROM_NOBODY) return next();
    small(request, response, next);
  };
}

export function useMiddleware(app: NestExpressApplication): void {
  const accounts = app.get(Accounts);
  app.use(securityHeaders());
  app.use(compression());
  app.use((request: Request, response: Response, next: NextFunction) => {
    if (request.secure) response.set('Strict-Transport-Security', `max-age=${HALF_A_YEAR_S}`);
    next();
  });
  app.use(
    ['/api/v1', '/metrics'],
    async (request: Request, response: Response, next: NextFunction) => {
      response.set('Cache-Control', 'no-store');
      knownOf(request).member = await accounts.memberOf(request);
      next();
    },
    body(),
  );
  app.disable('etag');
}
