import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessController } from './access.controller';
import { AccessGuard } from './access.guard';
import { Accounts } from './accounts';
import { Attempts } from './attempts';
import { Invitations } from './invitations';
import { Members } from './members';
import { MembersController } from './members.controller';
import { Organisations } from './organisations';
import { OrganisationsController } from './organisations.controller';
import { TokensController } from './tokens.controller';

@Global()
@Module({
  controllers: [AccessController, TokensController, MembersController, OrganisationsController],
  providers: [
    Accounts,
    Attempts,
    Invitations,
    Members,
    Organisations,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Accounts, Organisations],
})
export class AccessModule {}
