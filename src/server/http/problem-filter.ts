// Every error leaves as RFC 9457 problem details, in the caller's language.

import { STATUS_CODES } from 'node:http';
import { Catch, HttpException } from '@nestjs/common';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { LIMITS } from '../../kernel/limits';
import { error, Refusal } from '../../kernel/messages';
import type { Problem, RefusalKind } from '../../kernel/messages';
import { problemViews } from '../../kernel/views/context';
import { log } from '../log';
import { Sports } from '../sports/sports';
import { knownOf } from './caller';

const STATUS: Record<RefusalKind, number> = {
  invalid: 422,
  missing: 404,
  conflict: 409,
  unconfirmed: 409,
  unavailable: 503,
};

/** A refusal with a status of its own, or with more to tell than its problems. */
export class HttpRefusal extends Error {
  constructor(
    readonly status: number,
    readonly kind: string,
    readonly problems: readonly Problem[],
    readonly more: object = {},
  ) {
    super(kind);
  }
}

function refusalOf(thrown: unknown): HttpRefusal {
  if (thrown instanceof HttpRefusal) return thrown;
  if (thrown instanceof Refusal)
    return new HttpRefusal(STATUS[thrown.kind], thrown.kind, thrown.problems);
  const { status = 500, message: cause } = thrown as { status?: number; message: string };
  const code = thrown instanceof HttpException ? thrown.getStatus() : status;
  if (code === 404) return new HttpRefusal(code, 'missing', [error('http.notFound')]);
  if (code === 413) {
    return new HttpRefusal(code, 'invalid', [
      error('file.tooLarge', { megabytes: LIMITS.uploadBytes / 2 ** 20 }),
    ]);
  }
  if (code < 500) return new HttpRefusal(code, 'invalid', [error('http.badRequest', { cause })]);
  log.error({ err: thrown }, 'A request failed');
  return new HttpRefusal(500, 'failed', [error('http.failed')]);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly sports: Sports) {}

  catch(thrown: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const { status, kind, problems, more } = refusalOf(thrown);
    if (response.headersSent) return void response.end();
    const { t } = this.sports.speech(request.acceptsLanguages(), knownOf(request).sport);
    const views = problemViews(problems, t);
    const stated = views.filter(({ severity }) => severity !== 'notice').slice(0, 5);
    response
      .status(status)
      .type('application/problem+json')
      .json({
        type: `urn:agon:problem:${kind}`,
        title: STATUS_CODES[status],
        status,
        detail: stated.map(({ text }) => text).join(' '),
        problems: views,
        ...more,
      });
  }
}
