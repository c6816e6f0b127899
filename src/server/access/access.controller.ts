import { Controller, Delete, Get, HttpCode, Post, Put, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Str } from '../../kernel/fields/decorators';
import { error } from '../../kernel/messages';
import type { Rights, Role } from '../../kernel/roles';
import { knownOf, Who } from '../http/caller';
import type { Caller, Member } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { HttpRefusal } from '../http/problem-filter';
import { log } from '../log';
import type { User } from '../storage/access-tables';
import { EventRepository } from '../storage/event-repository';
import { Needs, Open } from './access.guard';
import { Accounts, SESSION_COOKIE, SESSION_MS, userIdOf } from './accounts';
import { Attempts } from './attempts';
import { Invitations } from './invitations';
import { Members } from './members';
import { Organisations } from './organisations';
import { hashOf } from './secrets';

const secret = { secret: true };

class SignIn {
  @Str({ key: 'userName' }) name!: string;
  @Str(secret) password!: string;
}

class Link {
  @Str() secret!: string;
}

class Joining extends Link {
  /** Not needed for a new password. */
  @Str({ key: 'userName' }) name = '';
  @Str(secret) password!: string;
}

class PasswordChange {
  @Str(secret) password!: string;
  @Str(secret) newPassword!: string;
}

class Move {
  @Str() organisationId!: string;
}

export interface SessionView extends Rights {
  readonly user: string | null;
  /** Nobody has an account yet. */
  readonly needsSetup: boolean;
  readonly organisation: {
    readonly id: string;
    readonly name: string;
    readonly sports: readonly string[];
  } | null;
}

export interface InvitationView {
  readonly organisation: string;
  readonly role: Role;
  readonly event: string | null;
  /** Whose new password it is for. */
  readonly user: string | null;
}

const denied = (key: string): HttpRefusal => new HttpRefusal(401, 'denied', [error(key)]);

@ApiTags('Access')
@Controller('api/v1')
export class AccessController {
  constructor(
    private readonly accounts: Accounts,
    private readonly attempts: Attempts,
    private readonly invitations: Invitations,
    private readonly members: Members,
    private readonly organisations: Organisations,
    private readonly events: EventRepository,
  ) {}

  @Get('session')
  @Open()
  @Summary('Who is signed in, where, and with which rights.')
  session(@Req() request: Request): Promise<SessionView> {
    return this.view(knownOf(request).member);
  }

  @Post('session')
  @Open()
  @Summary('Signs in.')
  signIn(
    @JsonBody(SignIn) { name, password }: SignIn,
    @Req() request: Request,
  ): Promise<SessionView> {
    return this.admit(request, name, 'access.wrongPassword', () =>
      this.accounts.userWithPassword(name, password),
    );
  }

  @Post('session/link')
  @Open()
  @Summary("Signs in with the secret of a demo's link.")
  followLink(@JsonBody(Link) body: Link, @Req() request: Request): Promise<SessionView> {
    return this.admit(request, '', 'access.linkInvalid', async () =>
      this.accounts.userOfLink(body.secret),
    );
  }

  @Post('invitation')
  @Open()
  @HttpCode(200)
  @Summary("What an invitation's secret is good for.")
  async invitation(@JsonBody(Link) body: Link): Promise<InvitationView> {
    const found = await this.invitations.find(body.secret);
    if (!found) throw denied('access.linkInvalid');
    const { organisationId, role, eventId, userId } = found;
    return {
      role,
      organisation: (await this.organisations.get(organisationId)).name,
      event:
        (await this.events.list(organisationId)).find(({ id }) => id === eventId)?.name ?? null,
      user: (await this.members.of(organisationId)).find(({ id }) => id === userId)?.name ?? null,
    };
  }

  @Post('setup')
  @Open()
  @Summary(
    'Creates an account or sets its password, with the secret of an invitation or of the first start.',
  )
  join(@JsonBody(Joining) body: Joining, @Req() request: Request): Promise<SessionView> {
    return this.admit(request, '', 'access.linkInvalid', () =>
      this.invitations.accept(body.secret, body.name, body.password),
    );
  }

  @Put('session/organisation')
  @Needs('server')
  @HttpCode(204)
  @Summary('Makes this sign-in act in another organisation. A token stays in its own.')
  async move(@JsonBody(Move) { organisationId }: Move, @Who() caller: Caller): Promise<void> {
    await this.accounts.move(caller, (await this.organisations.get(organisationId)).id);
    log.info(
      { userId: caller.userId, organisationId },
      'A server administrator entered an organisation',
    );
  }

  @Delete('session')
  @Needs('guest')
  @HttpCode(204)
  @Summary('Signs out.')
  async signOut(
    @Who() { userId, credential: hash }: Caller,
    @Req() request: Request,
  ): Promise<void> {
    await this.accounts.revoke({ userId, hash, kind: 'session' });
    request.res!.clearCookie(SESSION_COOKIE);
  }

  @Post('password')
  @Needs('owner')
  @Summary('Changes your password, and ends your other sign-ins.')
  changePassword(
    @JsonBody(PasswordChange) body: PasswordChange,
    @Who() { name }: Caller,
    @Req() request: Request,
  ): Promise<SessionView> {
    return this.admit(request, name, 'access.wrongPassword', async () => {
      const user = await this.accounts.userWithPassword(name, body.password);
      if (user) await this.accounts.setPassword(name, body.newPassword);
      return user;
    });
  }

  private async view(member: Member | null | undefined): Promise<SessionView> {
    if (!member)
      return {
        user: null,
        needsSetup: !(await this.accounts.hasUsers()),
        role: 'guest',
        grants: {},
        organisation: null,
      };
    const { name: user, role, grants, organisationId: id } = member;
    const { name } = await this.organisations.get(id);
    const sports = (await this.organisations.sportsOf(id)).map(({ sport }) => sport.id);
    return { user, needsSetup: false, role, grants, organisation: { id, name, sports } };
  }

  private async admit(
    request: Request,
    name: string,
    failure: string,
    attempt: () => Promise<User | null>,
  ): Promise<SessionView> {
    const keys = [`address ${request.ip}`, ...(name ? [`account ${userIdOf(name)}`] : [])];
    const user = await this.attempts.limited(keys, attempt);
    log.info({ userId: user?.id, address: request.ip }, user ? 'Signed in' : 'A sign-in failed');
    if (!user) throw denied(failure);
    const session = await this.accounts.issue({
      userId: user.id,
      organisationId: user.organisationId,
      kind: 'session',
      label: '',
      limit: null,
    });
    // A hall's network is plain HTTP, where a browser would drop a secure cookie.
    request.res!.cookie(SESSION_COOKIE, session, {
      httpOnly: true,
      sameSite: 'lax',
      secure: request.secure,
      maxAge: SESSION_MS,
    });
    return this.view(await this.accounts.memberWith(hashOf(session)));
  }
}
