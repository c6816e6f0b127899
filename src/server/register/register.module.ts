import { Module } from '@nestjs/common';
import { Erasure } from './erasure';
import { ListsController } from './lists.controller';
import { Register } from './register';
import { RegisterUseController } from './register-use.controller';

@Module({ controllers: [ListsController, RegisterUseController], providers: [Register, Erasure] })
export class RegisterModule {}
