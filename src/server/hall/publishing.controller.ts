import { Controller, Delete, Get, HttpCode, Post, Put, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { zipSync } from 'fflate';
import { entryFieldsOf } from '../../kernel/entry-fields';
import { labelOf, optionLabel } from '../../kernel/fields/field';
import { refuse } from '../../kernel/messages';
import { compareNames, fullName } from '../../kernel/names';
import { nameKey } from '../../kernel/people';
import { Destination } from '../../kernel/public/destination';
import { groupsOf, hiddenPlayers } from '../../kernel/public/publicity';
import { entrantOf } from '../../kernel/stage-view';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { sendFile } from '../http/download';
import { JsonBody, Summary } from '../http/input';
import { Printing } from '../printing/printing';
import { codesSheet } from './codes-sheet';
import { Halls, originOf } from './halls';
import { Uploads } from './uploads';

interface Option {
  readonly value: string;
  readonly label: string;
}

export interface HidingView {
  readonly people: readonly Option[];
  readonly groups: readonly Option[];
  /** How many people are hidden, for whatever reason. */
  readonly hidden: number;
}

export interface UploadView {
  /** Without its password. */
  readonly destination: Destination | null;
  readonly at: string | null;
  readonly failure: string | null;
}

@ApiTags('Hall')
@Controller('api/v1')
export class PublishingController {
  constructor(
    private readonly halls: Halls,
    private readonly uploads: Uploads,
    private readonly printing: Printing,
  ) {}

  @Get('events/:eventId/hiding')
  @Needs('viewer')
  @Summary('The people and groups whose names can be hidden from the public.')
  hiding(@TheEvent() { sport, state, t }: OpenEvent): HidingView {
    const fields = entryFieldsOf(sport);
    const groupsIn = groupsOf(sport);
    const groups = new Set([
      ...state.all('entries').flatMap(({ id }) => groupsIn(entrantOf(state, id))),
      ...state.event.publicity.hiddenGroups,
    ]);
    const labelFor = (group: string): string => {
      const [name, value] = group.split(/=(.*)/);
      const field = fields.find((declared) => declared.name === name);
      if (field)
        return `${t(labelOf(field))}: ${field.type === 'choice' ? t(optionLabel(field, value)) : value}`;
      return `${t('field.competition.label')}: ${state.find('competitions', Number(value))?.name || t('competition.unnamed')}`;
    };
    const byLabel = (a: Option, b: Option): number => compareNames(a.label, b.label);
    return {
      people: state
        .all('players')
        .map((player) => ({
          value: String(player.id),
          label: [fullName(player), player.club].filter(Boolean).join(', '),
        }))
        .sort(byLabel),
      groups: [...groups].map((value) => ({ value, label: labelFor(value) })).sort(byLabel),
      hidden: new Set(
        [...hiddenPlayers(sport, state)].map((id) => nameKey(state.get('players', id))),
      ).size,
    };
  }

  @Get('halls/:eventId/poster')
  @Needs('viewer')
  @Summary('A poster with the QR code of the public pages, as a PDF.')
  poster(
    @TheEvent() event: OpenEvent,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const { name } = event.state.event;
    const setting = this.printing.settingFor(event);
    const address = `${this.halls.addressFor(event.id, originOf(request)).address}/live/${event.id}/`;
    const sheet = codesSheet(
      event,
      setting.t('public.poster'),
      [{ title: name, text: setting.t('public.scan'), address }],
      true,
      setting,
    );
    return this.printing.send(response, name, [sheet], 'pdf', setting.language);
  }

  @Get('halls/:eventId/site')
  @Needs('desk')
  @Summary('The public pages as a zip of static files.')
  async site(@TheEvent() { id, state }: OpenEvent, @Res() response: Response): Promise<void> {
    const files: Record<string, Uint8Array> = {};
    for await (const [name, { bytes }] of this.uploads.files(id)) files[name] = bytes;
    if (!files['index.html']) refuse('public.notPublished', undefined, 'conflict');
    sendFile(response, state.event.name, '.zip', zipSync(files));
  }

  @Get('halls/:eventId/upload')
  @Needs('director')
  @Summary('Where a static copy is kept, and how its last upload went.')
  upload(@TheEvent() { id, t }: OpenEvent): UploadView {
    const { destination, at = null, failure } = this.uploads.of(id) ?? {};
    return {
      destination: destination ? { ...destination, password: '' } : null,
      at,
      failure: failure ? t(failure.message) : null,
    };
  }

  @Put('halls/:eventId/upload')
  @Needs('server')
  @HttpCode(204)
  @Summary('Sets where a static copy is kept, and sends it there.')
  choose(
    @TheEvent() { id }: OpenEvent,
    @JsonBody(Destination) destination: Destination,
  ): Promise<void> {
    return this.uploads.choose(id, destination);
  }

  @Post('halls/:eventId/upload')
  @Needs('director')
  @HttpCode(204)
  @Summary('Brings the static copy up to date now.')
  send(@TheEvent() { id }: OpenEvent): Promise<void> {
    return this.uploads.upload(id);
  }

  @Delete('halls/:eventId/upload')
  @Needs('director')
  @HttpCode(204)
  @Summary('Stops keeping a static copy. Its files stay where they are.')
  stop(@TheEvent() { id }: OpenEvent): Promise<void> {
    return this.uploads.choose(id, null);
  }
}
