import { Controller, Delete, Get, HttpCode, Param, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Str } from '../../kernel/fields/decorators';
import { error } from '../../kernel/messages';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { HttpRefusal } from '../http/problem-filter';
import type { User } from '../storage/schema';
import { Open } from './access.guard';
import { Accounts, SESSION_COOKIE, SESSION_MS, userIdOf } from './accounts';
import { Attempts } from './attempts';

class SignIn {
  @Str({ key: 'userName' }) name!: string;
  @Str() password!: string;
}

class Link {
  @Str() secret!: string;
}

class Setup extends SignIn {
  @Str() secret!: string;
}

class PasswordChange {
  @Str() password!: string;
  @Str() newPassword!: string;
}

class NewToken {
  @Str({ key: 'tokenLabel' }) label!: string;
}

export interface SessionView {
  readonly user: string | null;
  /** Nobody has an account yet. */
  readonly needsSetup: boolean;
}

export interface TokenView {
  readonly id: string;
  readonly label: string;
  readonly createdAt: string;
}

@ApiTags('Access')
@Controller('api/v1')
export class AccessController {
  private readonly attempts = new Attempts();

  constructor(private readonly accounts: Accounts) {}

  @Get('session')
  @Open()
  @Summary('Who is signed in.')
  async session(@Req() request: Request): Promise<SessionView> {
    const user = await this.accounts.userOf(request);
    return { user: user?.name ?? null, needsSetup: !user && !(await this.accounts.hasUsers()) };
  }

  @Post('setup')
  @Open()
  @Summary('Creates the administrator, with the secret of the link printed at first start.')
  setUp(
    @JsonBody(Setup) { secret, name, password }: Setup,
    @Req() request: Request,
  ): Promise<SessionView> {
    return this.admit(request, '', 'access.linkInvalid', () =>
      this.accounts.createAdministrator(secret, name, password),
    );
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
  followLink(@JsonBody(Link) { secret }: Link, @Req() request: Request): Promise<SessionView> {
    return this.admit(request, '', 'access.linkInvalid', async () =>
      this.accounts.userOfLink(secret),
    );
  }

  @Delete('session')
  @HttpCode(204)
  @Summary('Signs out.')
  async signOut(@Req() request: Request): Promise<void> {
    await this.accounts.signOut(request);
    request.res!.clearCookie(SESSION_COOKIE);
  }

  @Post('password')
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

  @Get('tokens')
  @Summary('Lists your API tokens.')
  async tokens(@Who() { userId }: Caller): Promise<{ tokens: TokenView[] }> {
    const tokens = await this.accounts.tokensOf(userId);
    return { tokens: tokens.map(({ hash, label, createdAt }) => ({ id: hash, label, createdAt })) };
  }

  @Post('tokens')
  @Summary('Makes an API token. It is shown only this once.')
  async makeToken(
    @JsonBody(NewToken) { label }: NewToken,
    @Who() { userId }: Caller,
  ): Promise<{ token: string }> {
    return { token: await this.accounts.issue(userId, 'token', label) };
  }

  @Delete('tokens/:id')
  @HttpCode(204)
  @Summary('Revokes an API token.')
  revokeToken(@Param('id') id: string, @Who() { userId }: Caller): Promise<void> {
    return this.accounts.revoke(userId, id);
  }

  private async admit(
    request: Request,
    name: string,
    failure: string,
    attempt: () => Promise<User | null>,
  ): Promise<SessionView> {
    const keys = [`address ${request.ip}`, ...(name ? [`account ${userIdOf(name)}`] : [])];
    const user = await this.attempts.limited(keys, attempt);
    if (!user) throw new HttpRefusal(401, 'denied', [error(failure)]);
    const secret = await this.accounts.issue(user.id, 'session');
    // A hall's network is plain HTTP, where a browser would drop a secure cookie.
    request.res!.cookie(SESSION_COOKIE, secret, {
      httpOnly: true,
      sameSite: 'lax',
      secure: request.secure,
      maxAge: SESSION_MS,
    });
    return { user: user.name, needsSetup: false };
  }
}
