import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Open } from './access/access.guard';
import { Summary } from './http/input';
import { Database } from './storage/database';
import { Users } from './storage/schema';

@ApiTags('Server')
@Controller()
export class HealthController {
  constructor(private readonly database: Database) {}

  @Get('healthz')
  @Open()
  @Summary('Answers once the database has.')
  async health(): Promise<{ status: 'ok' }> {
    await this.database.read((manager) => manager.exists(Users));
    return { status: 'ok' };
  }
}
