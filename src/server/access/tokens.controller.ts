import { Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Choice, Str } from '../../kernel/fields/decorators';
import type { Role } from '../../kernel/roles';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { Needs } from './access.guard';
import { Accounts } from './accounts';

class NewToken {
  @Str({ key: 'tokenLabel' }) label!: string;
  /** The most that it may do; by default all that you may. As `guest` it reads only the metrics. */
  @Choice(['guest', 'viewer', 'desk', 'director'], { optional: true, key: 'tokenLimit' })
  limit?: Role;
}

export interface TokenView {
  readonly id: string;
  readonly label: string;
  readonly limit: Role | null;
  readonly createdAt: string;
}

@ApiTags('Access')
@Controller('api/v1/tokens')
@Needs('owner')
export class TokensController {
  constructor(private readonly accounts: Accounts) {}

  @Get()
  @Summary('Lists your API tokens.')
  async list(@Who() { userId }: Caller): Promise<{ tokens: TokenView[] }> {
    const tokens = await this.accounts.tokensOf(userId);
    return {
      tokens: tokens.map(({ hash: id, label, limit, createdAt }) => ({
        id,
        label,
        limit,
        createdAt,
      })),
    };
  }

  @Post()
  @Summary('Makes an API token for the organisation that you are in. It is shown only this once.')
  async make(
    @JsonBody(NewToken) { label, limit }: NewToken,
    @Who() { userId, organisationId }: Caller,
  ): Promise<{ token: string }> {
    return {
      token: await this.accounts.issue({
        userId,
        organisationId,
        kind: 'token',
        label,
        limit: limit ?? null,
      }),
    };
  }

  @Delete(':id')
  @HttpCode(204)
  @Summary('Revokes an API token.')
  revoke(@Param('id') hash: string, @Who() { userId }: Caller): Promise<void> {
    return this.accounts.revoke({ userId, hash, kind: 'token' });
  }
}
