import { Module } from '@nestjs/common';
import { ExportsController } from './exports.controller';
import { ImportsController } from './imports.controller';
import { MappingsController } from './mappings.controller';

@Module({ controllers: [ImportsController, ExportsController, MappingsController] })
export class FilesModule {}
