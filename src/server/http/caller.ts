import { createParamDecorator } from '@nestjs/common';
import type { ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import type { Rights } from '../../kernel/roles';
import { requestOf } from './input';

/** Whose name a command bears, and in which language it is answered. */
export interface Actor {
  readonly name: string;
  /** The browser's own id, from the header `X-Agon-Desk`. */
  readonly desk?: string;
  readonly languages: readonly string[];
}

/** An account as one sign-in or token presents it. A request acts in just one organisation. */
export interface Member extends Rights {
  readonly userId: string;
  readonly name: string;
  readonly organisationId: string;
  /** The account's own standing, whatever its token may do. */
  readonly runsServer: boolean;
  /** A token that may do less than its owner. */
  readonly isLimited: boolean;
  /** Its secret's hash. */
  readonly credential: string;
}

export type Caller = Actor & Member;

/** What the guard and the routes learn about a request, for whatever comes after them. */
export interface Known {
  member?: Member | null;
  /** Whose words an error should use. */
  sport?: string;
}

export function knownOf(request: Request): Known {
  return request.res!.locals;
}

export function actorOf(request: Request): Actor {
  return {
    name: knownOf(request).member?.name ?? '',
    desk: request.get('x-agon-desk')?.slice(0, 40) || undefined,
    languages: request.acceptsLanguages(),
  };
}

/** Not for a route that is open to all. */
export const Who = createParamDecorator((_: unknown, context: ExecutionContext): Caller => {
  const request = requestOf(context);
  return { ...knownOf(request).member!, ...actorOf(request) };
});
