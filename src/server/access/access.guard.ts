// Every route needs a sign-in or a token, unless it is marked `Open`.

import type { IncomingMessage } from 'node:http';
import { applyDecorators, Injectable, SetMetadata } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiSecurity } from '@nestjs/swagger';
import { error } from '../../kernel/messages';
import { knownOf } from '../http/caller';
import { requestOf } from '../http/input';
import { HttpRefusal } from '../http/problem-filter';
import { Accounts } from './accounts';

const OPEN = 'agon:open';

export const Open = (): MethodDecorator =>
  applyDecorators(SetMetadata(OPEN, true), ApiSecurity({}));

/** A browser names the page that a request comes from; programs name none. */
export function comesFromAnotherSite({ headers }: IncomingMessage): boolean {
  const { origin } = headers;
  return origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== headers.host);
}

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly accounts: Accounts,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestOf(context);
    if (request.method !== 'GET' && comesFromAnotherSite(request)) {
      throw new HttpRefusal(403, 'forbidden', [error('access.otherSite')]);
    }
    if (this.reflector.get<boolean>(OPEN, context.getHandler())) return true;
    const user = await this.accounts.userOf(request);
    if (!user) throw new HttpRefusal(401, 'unauthenticated', [error('access.signInFirst')]);
    knownOf(request).user = user;
    return true;
  }
}
