import { Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Data, Str } from '../../kernel/fields/decorators';
import { Needs } from '../access/access.guard';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { replaceRow } from '../storage/rows';
import { Mappings } from '../storage/schema';
import type { SavedMapping } from '../storage/schema';
import { mappingOf } from './upload';

class NewMapping {
  @Str() name!: string;
  @Data() mapping!: unknown;
}

@ApiTags('Files')
@Controller('api/v1/sports/:sport/mappings')
export class MappingsController {
  constructor(
    private readonly database: Database,
    private readonly sports: Sports,
  ) {}

  @Get()
  @Needs('guest')
  @Summary('The column mappings saved for a sport.')
  async list(
    @Param('sport') sport: string,
    @Who() { organisationId }: Caller,
  ): Promise<{ mappings: SavedMapping[] }> {
    return {
      mappings: await this.database.read((manager) =>
        manager.find(Mappings, { where: { organisationId, sport }, order: { name: 'ASC' } }),
      ),
    };
  }

  @Post()
  @Needs('director')
  @HttpCode(204)
  @Summary('Saves a column mapping, in place of any with that name.')
  save(
    @Param('sport') id: string,
    @JsonBody(NewMapping) { name, mapping }: NewMapping,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    const where = { organisationId, sport: this.sports.get(id).sport.id, name };
    return this.database.write((manager) =>
      replaceRow(manager, Mappings, where, { ...where, mapping: mappingOf(mapping) }),
    );
  }

  @Delete(':name')
  @Needs('director')
  @HttpCode(204)
  @Summary('Forgets a column mapping.')
  async forget(
    @Param('sport') sport: string,
    @Param('name') name: string,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    await this.database.write((manager) =>
      manager.delete(Mappings, { organisationId, sport, name }),
    );
  }
}
