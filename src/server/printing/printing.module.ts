import { Global, Module } from '@nestjs/common';
import { DesignsController } from './designs.controller';
import { HouseStyles } from './house-styles';
import { PrintMemory } from './print-memory';
import { Printing } from './printing';
import { PrintingController } from './printing.controller';
import { TemplatesController } from './templates.controller';

@Global()
@Module({
  controllers: [PrintingController, TemplatesController, DesignsController],
  providers: [Printing, HouseStyles, PrintMemory],
  exports: [Printing, HouseStyles],
})
export class PrintingModule {}
