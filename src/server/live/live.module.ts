import { Global, Module } from '@nestjs/common';
import { ChangeStream } from './change-stream';
import { LiveSocket } from './live-socket';

@Global()
@Module({ providers: [ChangeStream, LiveSocket], exports: [ChangeStream] })
export class LiveModule {}
