import { Module } from '@nestjs/common';
import { Displays } from './displays';
import { Editions } from './editions';
import { HallSocket } from './hall-socket';
import { HallController } from './hall.controller';
import { Halls } from './halls';
import { LinksController } from './links.controller';
import { LivePages } from './live-pages';
import { PublishingController } from './publishing.controller';
import { ScoreLinks } from './score-links';
import { ScoreController } from './score.controller';
import { Uploads } from './uploads';
import { Viewers } from './viewers';

@Module({
  controllers: [HallController, PublishingController, LinksController, ScoreController],
  providers: [Halls, Editions, LivePages, Viewers, Displays, HallSocket, ScoreLinks, Uploads],
  exports: [HallSocket],
})
export class HallModule {}
