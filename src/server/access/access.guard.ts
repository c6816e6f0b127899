// Every route says who may use it. One that does not is refused to all.

import type { IncomingMessage } from 'node:http';
import { applyDecorators, Injectable, SetMetadata } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension, ApiSecurity } from '@nestjs/swagger';
import type { Request } from 'express';
import { error, message, refuse } from '../../kernel/messages';
import { reaches, roleIn } from '../../kernel/roles';
import type { Role } from '../../kernel/roles';
import { EventStore } from '../events/event-store';
import { knownOf } from '../http/caller';
import type { Member } from '../http/caller';
import { requestOf } from '../http/input';
import { HttpRefusal } from '../http/problem-filter';

const NEEDS = 'agon:needs';
/** Where the API's description gives an operation's role. */
export const ROLE_EXTENSION = 'x-agon-role';

/**
 * A role; or `owner`, an account in person and not through a limited token; or `monitor`, a server
 * administrator through any token.
 */
type Need = Role | 'owner' | 'monitor' | 'nobody';

/** With an `eventId` in its address, a route needs the role in that event, and else in the organisation. */
export const Needs = (need: Need): MethodDecorator & ClassDecorator =>
  applyDecorators(SetMetadata(NEEDS, need), ApiExtension(ROLE_EXTENSION, need));

export const Open = (): MethodDecorator => applyDecorators(Needs('nobody'), ApiSecurity({}));

export function forbid(key: string, needed?: Role): never {
  throw new HttpRefusal(403, 'forbidden', [
    error(key, needed && { role: message(`field.role.options.${needed}`) }),
  ]);
}

export function demand(role: Role, needed: Role): void {
  if (!reaches(role, needed)) forbid('access.needsRole', needed);
}

/** A browser names the page that a request comes from; programs name none. */
export function comesFromAnotherSite({ headers }: IncomingMessage): boolean {
  const { origin } = headers;
  return origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== headers.host);
}

/** A form could stand on a public page, which has this server's own address. The desk sends none. */
function comesFromAForm({ headers }: Request): boolean {
  const isForm = /^\s*(application\/x-www-form-urlencoded|multipart\/|text\/plain)/i.test(
    headers['content-type'] ?? '',
  );
  return isForm && !/^Bearer /i.test(headers.authorization ?? '');
}

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly store: EventStore,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestOf(context);
    const isWrite = !['GET', 'HEAD'].includes(request.method);
    if (isWrite && (comesFromAnotherSite(request) || comesFromAForm(request)))
      forbid('access.otherSite');
    const need = this.reflector.getAllAndOverride<Need | undefined>(NEEDS, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (need === 'nobody') return true;
    const { member } = knownOf(request);
    if (!member) throw new HttpRefusal(401, 'unauthenticated', [error('access.signInFirst')]);
    if (need === undefined) forbid('access.denied');
    else if (need === 'owner') {
      if (member.isLimited) forbid('access.limitedToken');
    } else if (need === 'monitor') {
      if (!member.runsServer) forbid('access.needsRole', 'server');
    } else demand(await this.roleOf(member, request.params.eventId as string | undefined), need);
    return true;
  }

  /** An event that somebody may not see does not exist for them. */
  private async roleOf(member: Member, eventId: string | undefined): Promise<Role> {
    if (eventId === undefined) return member.role;
    const role = roleIn(member, eventId);
    const isSeen =
      role !== 'guest' && (await this.store.organisationOf(eventId)) === member.organisationId;
    return isSeen ? role : refuse('event.notFound', undefined, 'missing');
  }
}
