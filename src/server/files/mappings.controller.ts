import { Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Data, Str } from '../../kernel/fields/decorators';
import { JsonBody, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { Database, insertAll } from '../storage/database';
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
  @Summary('The column mappings saved for a sport.')
  async list(@Param('sport') sport: string): Promise<{ mappings: SavedMapping[] }> {
    return { mappings: await this.database.read((manager) => manager.findBy(Mappings, { sport })) };
  }

  @Post()
  @HttpCode(204)
  @Summary('Saves a column mapping, in place of any with that name.')
  save(
    @Param('sport') id: string,
    @JsonBody(NewMapping) { name, mapping }: NewMapping,
  ): Promise<void> {
    const sport = this.sports.get(id).sport.id;
    return this.database.write(async (manager) => {
      await manager.delete(Mappings, { sport, name });
      await insertAll(manager, Mappings, [{ sport, name, mapping: mappingOf(mapping) }]);
    });
  }

  @Delete(':name')
  @HttpCode(204)
  @Summary('Forgets a column mapping.')
  async forget(@Param('sport') sport: string, @Param('name') name: string): Promise<void> {
    await this.database.write((manager) => manager.delete(Mappings, { sport, name }));
  }
}
