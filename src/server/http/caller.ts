import { createParamDecorator } from '@nestjs/common';
import type { ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import { requestOf } from './input';

/** Who is asking, and in which language. */
export interface Caller {
  /** Empty on a route that needs no sign-in. */
  readonly userId: string;
  readonly name: string;
  /** The browser's own id, from the header `X-Agon-Desk`. */
  readonly desk?: string;
  readonly languages: readonly string[];
}

/** What the guard and the routes learn about a request, for whatever comes after them. */
export interface Known {
  user?: { readonly id: string; readonly name: string };
  /** Whose words an error should use. */
  sport?: string;
}

export function knownOf(request: Request): Known {
  return request.res!.locals;
}

export function callerOf(request: Request): Caller {
  const { user } = knownOf(request);
  return {
    userId: user?.id ?? '',
    name: user?.name ?? '',
    desk: request.get('x-agon-desk')?.slice(0, 40) || undefined,
    languages: request.acceptsLanguages(),
  };
}

export const Who = createParamDecorator((_: unknown, context: ExecutionContext) =>
  callerOf(requestOf(context)),
);
