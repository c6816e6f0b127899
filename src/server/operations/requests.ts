// Sees every request come and go: for the log, for the metrics, and to let it finish at shutdown.

import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';
import { Histogram } from 'prom-client';
import { knownOf } from '../http/caller';
import { log } from '../log';

const DRAIN_MS = 10_000;

@Injectable()
export class Requests {
  readonly durations = new Histogram({
    name: 'agon_http_request_seconds',
    help: 'Time to answer, by route.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [],
  });

  private running = 0;
  private draining = false;

  readonly middleware = (request: Request, response: Response, next: NextFunction): void => {
    const start = performance.now();
    this.running++;
    if (this.draining) response.set('Connection', 'close');
    response.once('close', () => {
      this.running--;
      const ms = performance.now() - start;
      // The route's pattern, never the address: a query can hold a secret, or a name.
      const route = String((request.route as { path: unknown } | undefined)?.path ?? 'other');
      const line = { method: request.method, route, status: response.statusCode };
      this.durations.observe(line, ms / 1000);
      const { userId, organisationId } = knownOf(request).member ?? {};
      const level = route.startsWith('/live') ? 'debug' : 'info';
      log[level](
        { ...line, ms: Math.round(ms), userId, organisationId, eventId: request.params?.eventId },
        'A request was answered',
      );
    });
    next();
  };

  /** Resolves once every request has its answer, or has had its time. */
  async drain(): Promise<void> {
    this.draining = true;
    for (const end = Date.now() + DRAIN_MS; this.running > 0 && Date.now() < end;) await sleep(20);
  }
}
