import { Global, Module } from '@nestjs/common';
import { CommandsController } from './commands.controller';
import { Draws } from './draws';
import { EventStore } from './event-store';
import { EventsController } from './events.controller';
import { StagesController } from './stages.controller';

@Global()
@Module({
  controllers: [EventsController, CommandsController, StagesController],
  providers: [EventStore, Draws],
  exports: [EventStore],
})
export class EventsModule {}
