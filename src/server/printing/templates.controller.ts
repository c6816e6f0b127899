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
import { JsonBody, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { replaceRow } from '../storage/database';
import { HousePictures, OwnTemplates } from '../storage/schema';
import { HouseStyles } from './house-styles';

const MOST_CHARACTERS = 500_000;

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

const idOf = (base64: string): string =>
  createHash('sha256').update(base64).digest('hex').slice(0, 16);

@ApiTags('Printing')
@Controller('api/v1')
export class TemplatesController {
  constructor(
    private readonly house: HouseStyles,
    private readonly sports: Sports,
  ) {}

  @Get('templates')
  @Summary("Every template and style sheet as it is in use, and the organisation's pictures.")
  list(): TemplatesView {
    const {
      templates: { replaced },
      pictures,
    } = this.house;
    return {
      templates: [...shippedTemplates(this.sports.all)].map(([name, source]) => ({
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
  @HttpCode(204)
  @Summary('Replaces a template or style sheet.')
  replace(
    @Param('name') name: string,
    @JsonBody(Replacement) { source }: Replacement,
  ): Promise<void> {
    if (!shippedTemplates(this.sports.all).has(name)) refuse('http.notFound', undefined, 'missing');
    if (typeof source !== 'string' || source.length > MOST_CHARACTERS)
      refuse('template.tooLong', { max: MOST_CHARACTERS });
    checkTemplate(name, source);
    return this.house.change((manager) =>
      replaceRow(manager, OwnTemplates, { name }, { name, source }),
    );
  }

  @Delete('templates/:name')
  @HttpCode(204)
  @Summary('Returns to the template that Agon ships.')
  reset(@Param('name') name: string): Promise<void> {
    return this.house.change((manager) => manager.delete(OwnTemplates, { name }));
  }

  @Post('pictures')
  @Summary('Stores a picture (PNG, JPEG or GIF) for designs, or for all events.')
  async addPicture(@JsonBody(NewPicture) { name, base64 }: NewPicture): Promise<{ id: string }> {
    const row = { id: name ?? idOf(base64), ...checkedPicture(base64) };
    await this.house.change((manager) => replaceRow(manager, HousePictures, { id: row.id }, row));
    return { id: row.id };
  }

  @Get('pictures/:id')
  @Summary("One of the organisation's pictures.")
  picture(@Param('id') id: string, @Res() response: Response): void {
    const { mediaType, base64 } =
      this.house.pictures.get(id) ?? refuse('http.notFound', undefined, 'missing');
    response.type(mediaType).send(Buffer.from(base64, 'base64'));
  }

  @Delete('pictures/:id')
  @HttpCode(204)
  @Summary("Removes one of the organisation's pictures.")
  removePicture(@Param('id') id: string): Promise<void> {
    return this.house.change((manager) => manager.delete(HousePictures, { id }));
  }
}
