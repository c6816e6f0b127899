import { Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { List, Str } from '../../kernel/fields/decorators';
import { idFrom } from '../events/event-store';
import { JsonBody, Summary } from '../http/input';
import { Users } from '../storage/access-tables';
import type { Organisation } from '../storage/access-tables';
import { Database } from '../storage/database';
import { Events } from '../storage/event-tables';
import { Needs } from './access.guard';
import { Organisations } from './organisations';

class OrganisationInput {
  @Str({ key: 'organisationName' }) name!: string;
  /** Empty for all. */
  @List(Str(), { distinct: true, key: 'organisationSports' }) sports: string[] = [];
}

class NewOrganisation extends OrganisationInput {
  @Str({ optional: true }) id?: string;
}

export interface OrganisationView extends Organisation {
  readonly accounts: number;
  readonly events: number;
}

@ApiTags('Organisations')
@Controller('api/v1/organisations')
@Needs('server')
export class OrganisationsController {
  constructor(
    private readonly organisations: Organisations,
    private readonly database: Database,
  ) {}

  @Get()
  @Summary("The server's organisations.")
  async list(): Promise<{ organisations: OrganisationView[] }> {
    const select = { id: true, organisationId: true };
    const [users, events] = await this.database.read(async (manager) => [
      await manager.find(Users, { select }),
      await manager.find(Events, { select }),
    ]);
    const count = (rows: { organisationId: string }[], id: string): number =>
      rows.filter(({ organisationId }) => organisationId === id).length;
    return {
      organisations: (await this.organisations.all()).map((one) => ({
        ...one,
        accounts: count(users, one.id),
        events: count(events, one.id),
      })),
    };
  }

  @Post()
  @Summary('Creates an organisation.')
  async create(@JsonBody(NewOrganisation) body: NewOrganisation): Promise<{ id: string }> {
    const id = idFrom('', body.id);
    await this.organisations.save({ ...body, id });
    return { id };
  }

  @Put(':organisationId')
  @HttpCode(204)
  @Summary("Changes an organisation's name and sports. Its events in other sports stay open.")
  async update(
    @Param('organisationId') id: string,
    @JsonBody(OrganisationInput) body: OrganisationInput,
  ): Promise<void> {
    await this.organisations.save({ ...(await this.organisations.get(id)), ...body });
  }

  @Delete(':organisationId')
  @HttpCode(204)
  @Summary('Deletes an organisation that has no events, with its accounts, register and templates.')
  remove(@Param('organisationId') id: string): Promise<void> {
    return this.organisations.remove(id);
  }
}
