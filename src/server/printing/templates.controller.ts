import { createHash } from 'node:crypto';
import { Controller, Delete, Get, HttpCode, Param, Post, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { checkTemplate, shippedTemplates } from '../../host/printing/templates';
import { Choice, Data, Str } from '../../kernel/fields/decorators';
import { LIMITS } from '../../kernel/limits';
import { refuse } from '../../kernel/messages';
import { PICTURE_NAMES } from '../../kernel/model';
import { checkedPicture } from '../../kernel/pictures';
import { demand, Needs } from '../access/access.guard';
import { Organisations } from '../access/organisations';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { FIRST_ORGANISATION } from '../storage/access-tables';
import { replaceRow } from '../storage/rows';
import { HousePictures, OwnTemplates } from '../storage/schema';
import { HouseStyles } from './house-styles';

const MOST_CHARACTERS = 500_000;
const MOST_PICTURES = 200;

class Replacement {
  /** The text, kept exactly as it is. */
  @Data() source!: unknown;
}

class NewPicture {
  /** Makes it the one for events that have none of their own. */
  @Choice(PICTURE_NAMES, { optional: true }) name?: string;
  @Str({ maxLength: LIMITS.uploadBytes }) base64!: string;
}

export interface TemplatesView {
  readonly templates: readonly {
    readonly name: string;
    readonly source: string;
    readonly replaced: boolean;
  }[];
  /** By name, something that changes whenever the picture does. */
  readonly pictures: Readonly<Partial<Record<string, string>>>;
}

/** These pages belong to no event, so they are the first organisation's to change. */
const OF_THE_SERVER = /^(live-home|display|phone)\./;

const isFor = (organisationId: string, name: string): boolean =>
  organisationId === FIRST_ORGANISATION || !OF_THE_SERVER.test(name);

const idOf = (base64: string): string =>
  createHash('sha256').update(base64).digest('hex').slice(0, 16);

@ApiTags('Printing')
@Controller('api/v1')
export class TemplatesController {
  constructor(
    private readonly house: HouseStyles,
    private readonly sports: Sports,
    private readonly organisations: Organisations,
  ) {}

  @Get('templates')
  @Needs('administrator')
  @Summary("Every template and style sheet as it is in use, and the organisation's pictures.")
  async list(@Who() { organisationId }: Caller): Promise<TemplatesView> {
    const {
      templates: { replaced },
      pictures,
    } = this.house.of(organisationId);
    return {
      templates: [...shippedTemplates(await this.organisations.sportsOf(organisationId))]
        .filter(([name]) => isFor(organisationId, name))
        .map(([name, source]) => ({
          name,
          source: replaced.get(name) ?? source,
          replaced: replaced.has(name),
        })),
      pictures: Object.fromEntries(
        PICTURE_NAMES.filter((name) => pictures.has(name)).map((name) => [
          name,
          idOf(pictures.get(name)!.base64),
        ]),
      ),
    };
  }

  @Put('templates/:name')
  @Needs('administrator')
  @HttpCode(204)
  @Summary('Replaces a template or style sheet.')
  replace(
    @Param('name') name: string,
    @JsonBody(Replacement) { source }: Replacement,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    if (!shippedTemplates(this.sports.all).has(name) || !isFor(organisationId, name))
      refuse('http.notFound', undefined, 'missing');
    if (typeof source !== 'string' || source.length > MOST_CHARACTERS)
      refuse('template.tooLong', { max: MOST_CHARACTERS });
    checkTemplate(name, source);
    return this.house.change(organisationId, (manager) =>
      replaceRow(manager, OwnTemplates, { organisationId, name }, { organisationId, name, source }),
    );
  }

  @Delete('templates/:name')
  @Needs('administrator')
  @HttpCode(204)
  @Summary('Returns to the template that Agon ships.')
  reset(@Param('name') name: string, @Who() { organisationId }: Caller): Promise<void> {
    return this.house.change(organisationId, (manager) =>
      manager.delete(OwnTemplates, { organisationId, name }),
    );
  }

  @Post('pictures')
  @Needs('director')
  @Summary('Stores a picture (PNG, JPEG or GIF) for designs, or for all events.')
  async addPicture(
    @JsonBody(NewPicture) { name, base64 }: NewPicture,
    @Who() { organisationId, role }: Caller,
  ): Promise<{ id: string }> {
    if (name) demand(role, 'administrator');
    const where = { organisationId, id: name ?? idOf(base64) };
    const { pictures } = this.house.of(organisationId);
    if (!name && !pictures.has(where.id) && pictures.size >= MOST_PICTURES)
      refuse('template.tooManyPictures', { max: MOST_PICTURES });
    const row = { ...where, ...checkedPicture(base64) };
    await this.house.change(organisationId, (manager) =>
      replaceRow(manager, HousePictures, where, row),
    );
    return { id: row.id };
  }

  @Get('pictures/:id')
  @Needs('guest')
  @Summary("One of the organisation's pictures.")
  picture(
    @Param('id') id: string,
    @Who() { organisationId }: Caller,
    @Res() response: Response,
  ): void {
    const { mediaType, base64 } =
      this.house.of(organisationId).pictures.get(id) ??
      refuse('http.notFound', undefined, 'missing');
    response.type(mediaType).send(Buffer.from(base64, 'base64'));
  }

  @Delete('pictures/:id')
  @Needs('administrator')
  @HttpCode(204)
  @Summary("Removes one of the organisation's pictures.")
  removePicture(@Param('id') id: string, @Who() { organisationId }: Caller): Promise<void> {
    return this.house.change(organisationId, (manager) =>
      manager.delete(HousePictures, { organisationId, id }),
    );
  }
}
