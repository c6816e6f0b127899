import { Module } from '@nestjs/common';
import { Devices } from './devices';
import { DevicesController } from './devices.controller';

@Module({ controllers: [DevicesController], providers: [Devices], exports: [Devices] })
export class DevicesModule {}
