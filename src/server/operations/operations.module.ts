import { Module } from '@nestjs/common';
import { BackupsModule } from '../backups/backups.module';
import { DevicesModule } from '../devices/devices.module';
import { HallModule } from '../hall/hall.module';
import { LiveModule } from '../live/live.module';
import { OperationsController } from './operations.controller';
import { Requests } from './requests';

@Module({
  imports: [BackupsModule, DevicesModule, HallModule, LiveModule],
  controllers: [OperationsController],
  providers: [Requests],
})
export class OperationsModule {}
