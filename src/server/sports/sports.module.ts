import { Global, Module } from '@nestjs/common';
import { Sports } from './sports';
import { SportsController } from './sports.controller';

@Global()
@Module({ controllers: [SportsController], providers: [Sports], exports: [Sports] })
export class SportsModule {}
