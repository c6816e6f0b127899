import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessController } from './access.controller';
import { AccessGuard } from './access.guard';
import { Accounts } from './accounts';

@Global()
@Module({
  controllers: [AccessController],
  providers: [Accounts, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [Accounts],
})
export class AccessModule {}
