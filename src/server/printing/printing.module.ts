import { Global, Module } from '@nestjs/common';
import { Printing } from './printing';
import { PrintingController } from './printing.controller';

@Global()
@Module({ controllers: [PrintingController], providers: [Printing], exports: [Printing] })
export class PrintingModule {}
