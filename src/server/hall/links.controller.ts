import { Controller, Delete, Get, HttpCode, Param, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Group, List } from '../../kernel/fields/decorators';
import { refuse } from '../../kernel/messages';
import type { Translate } from '../../kernel/messages';
import { compareNames } from '../../kernel/names';
import { PhonePlace, placeName } from '../../kernel/phones';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { JsonBody, Summary } from '../http/input';
import { Printing } from '../printing/printing';
import { codesSheet } from './codes-sheet';
import { Halls, originOf } from './halls';
import { ScoreLinks } from './score-links';

class NewLinks {
  @List(Group(PhonePlace), { min: 1, max: 1000 }) places!: PhonePlace[];
}

export interface ScoreLinkView {
  readonly id: string;
  readonly name: string;
  readonly place: PhonePlace;
  /** Its token follows the `#`, so that it reaches no log. */
  readonly address: string;
}

@ApiTags('Phones')
@Controller('api/v1/halls/:eventId/links')
@Needs('desk')
export class LinksController {
  constructor(
    private readonly links: ScoreLinks,
    private readonly halls: Halls,
    private readonly printing: Printing,
  ) {}

  @Get()
  @Summary("An event's score links.")
  async list(
    @TheEvent() event: OpenEvent,
    @Req() request: Request,
  ): Promise<{ links: ScoreLinkView[] }> {
    return { links: await this.views(event, request, event.t) };
  }

  @Post()
  @HttpCode(204)
  @Summary(
    'Makes a score link for each place that has none: a station, a competition, or one of its tables.',
  )
  add(
    @TheEvent() { id, state }: OpenEvent,
    @JsonBody(NewLinks) { places }: NewLinks,
  ): Promise<void> {
    for (const { stationId, competitionId, table } of places) {
      if (stationId && !competitionId && !table) state.get('stations', stationId);
      else if (competitionId && !stationId) state.get('competitions', competitionId);
      else refuse('phone.whichPlace');
    }
    return this.links.add(id, places);
  }

  @Get('cards')
  @Summary('A card with the QR code of each score link, as a PDF.')
  async cards(
    @TheEvent() event: OpenEvent,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const { name } = event.state.event;
    const setting = this.printing.settingFor(event);
    const { t } = setting;
    const codes = (await this.views(event, request, t)).map((link) => ({
      title: link.name,
      text: t('phone.scan', { event: name }),
      address: link.address,
    }));
    await this.printing.send(
      response,
      name,
      codes.length > 0 ? [codesSheet(event, t('phone.cards'), codes, false, setting)] : [],
      'pdf',
      setting.language,
    );
  }

  @Delete()
  @HttpCode(204)
  @Summary('Revokes all score links of the event.')
  revokeAll(@TheEvent() { id }: OpenEvent): Promise<void> {
    return this.links.revoke(id);
  }

  @Delete(':linkId')
  @HttpCode(204)
  @Summary('Revokes a score link.')
  revoke(@TheEvent() { id }: OpenEvent, @Param('linkId') linkId: string): Promise<void> {
    return this.links.revoke(id, linkId);
  }

  private async views(
    { id: eventId, state }: OpenEvent,
    request: Request,
    t: Translate,
  ): Promise<ScoreLinkView[]> {
    const { address } = this.halls.addressFor(eventId, originOf(request));
    return (await this.links.of(eventId))
      .map(({ id, place }) => ({
        id,
        place,
        name: t(placeName(state, place)),
        address: `${address}/live/score#${this.links.tokenOf(id)}`,
      }))
      .sort((a, b) => compareNames(a.name, b.name));
  }
}
