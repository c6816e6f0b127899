import { Module } from '@nestjs/common';
import { LiveSocket } from './live-socket';

@Module({ providers: [LiveSocket], exports: [LiveSocket] })
export class LiveModule {}
