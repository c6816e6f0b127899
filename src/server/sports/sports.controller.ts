import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import path from 'node:path';
import { refuse } from '../../kernel/messages';
import { declareSport, listSport } from '../../kernel/views/sport';
import type { SportDeclaration, SportListing } from '../../kernel/views/sport';
import type { Catalogue } from '../../toolkit/translate';
import { Open } from '../access/access.guard';
import { Summary } from '../http/input';
import { Sports } from './sports';

export interface Words {
  readonly language: string;
  readonly languages: readonly { readonly code: string; readonly name: string }[];
  readonly core: Catalogue;
  /** For each sport, what differs from `core`. */
  readonly sports: Readonly<Record<string, Catalogue>>;
}

@ApiTags('Sports')
@Controller('api/v1')
export class SportsController {
  constructor(private readonly sports: Sports) {}

  @Get('sports')
  @Open()
  @Summary('Lists the sports that this server runs.')
  list(): { sports: SportListing[] } {
    return { sports: this.sports.all.map(({ sport }) => listSport(sport)) };
  }

  @Get('sports/:sport')
  @Open()
  @Summary("A sport's fields, documents, files and commands.")
  declaration(@Param('sport') id: string): SportDeclaration {
    return declareSport(this.sports.get(id).sport);
  }

  @Get('sports/:sport/screens/:file')
  @Open()
  @Summary("The built script or style sheet of one of a sport's own screens.")
  screen(@Param('sport') id: string, @Param('file') file: string, @Res() response: Response): void {
    const root = path.join(this.sports.get(id).folder, 'screens');
    if (!/^[\w-]+\.(js|css)$/.test(file)) refuse('http.notFound', undefined, 'missing');
    response.sendFile(file, { root });
  }

  @Get('languages/:code')
  @Open()
  @Summary('Every sentence in the first language of a comma-separated list that there is.')
  words(@Param('code') wishes: string): Words {
    const { languages, all } = this.sports;
    const language = languages.choose(wishes.split(','));
    const core = languages.catalogue(language);
    const own = (id: string): Catalogue =>
      Object.fromEntries(
        Object.entries(languages.catalogue(language, id)).filter(
          ([key, text]) => core[key] !== text,
        ),
      );
    return {
      language,
      languages: languages.codes.map((code) => ({
        code,
        name: new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code,
      })),
      core,
      sports: Object.fromEntries(all.map(({ sport }) => [sport.id, own(sport.id)])),
    };
  }
}
