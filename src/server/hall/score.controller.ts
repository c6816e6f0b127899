// What a phone can do with its link: see its matches, and send results for them.

import { Controller, Get, HttpCode, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { validateAs } from '../../kernel/fields/validate';
import { error } from '../../kernel/messages';
import { phoneMatches, phoneOperation, placeName, SentResult } from '../../kernel/phones';
import type { PhoneMatch } from '../../kernel/phones';
import { Open } from '../access/access.guard';
import { EventStore } from '../events/event-store';
import type { OpenEvent } from '../events/event-store';
import { actorOf, knownOf } from '../http/caller';
import { Summary } from '../http/input';
import { HttpRefusal } from '../http/problem-filter';
import { Sports } from '../sports/sports';
import type { ScoreLink } from '../storage/schema';
import { Halls } from './halls';
import { ScoreLinks } from './score-links';

const WORDS = [
  'send',
  'back',
  'unsent',
  'waits',
  'stored',
  'refused',
  'discard',
  'nothing',
  'erase',
  'space',
  'letters',
  'other',
] as const;

export interface PhoneView {
  readonly event: string;
  readonly place: string;
  readonly language: string;
  readonly keys: readonly string[];
  readonly words: Readonly<Record<(typeof WORDS)[number] | 'hint' | 'example', string>>;
  readonly matches: readonly PhoneMatch[];
}

@ApiTags('Phones')
@Controller('api/v1/score')
export class ScoreController {
  constructor(
    private readonly links: ScoreLinks,
    private readonly store: EventStore,
    private readonly halls: Halls,
    private readonly sports: Sports,
  ) {}

  @Get()
  @Open()
  @Summary("The matches of a score link, whose token is the bearer's.")
  async view(@Req() request: Request): Promise<PhoneView> {
    const { link, event } = await this.open(request);
    const { sport, state, language, t } = event;
    const words = Object.fromEntries(WORDS.map((word) => [word, t(`phone.${word}`)]));
    return {
      event: state.event.name,
      place: t(placeName(state, link.place)),
      language,
      keys: sport.scoring.keys ?? ['-', ' '],
      words: {
        ...words,
        hint: t('result.hint'),
        example: t('result.example'),
      } as PhoneView['words'],
      matches: phoneMatches(event, link.place),
    };
  }

  @Post()
  @Open()
  @HttpCode(200)
  @Summary('Sends a result through a score link: `id`, `matchId`, its `entryIds` and `text`.')
  async send(@Req() request: Request): Promise<PhoneView> {
    const { link, event } = await this.open(request);
    const sent = validateAs(SentResult, request.body);
    const id = `${link.id} ${sent.id}`;
    const { t } = this.sports.speech([event.state.event.language], event.sport.id);
    const name = t('phone.actor', { place: placeName(event.state, link.place) }).slice(0, 200);
    const direct = !this.halls.of(event.id).confirmPhones;
    await this.store.perform(event.id, { ...actorOf(request), name }, { id, confirm: true }, () =>
      phoneOperation(link.place, name, { ...sent, id }, direct),
    );
    return this.view(request);
  }

  private async open(request: Request): Promise<{ link: ScoreLink; event: OpenEvent }> {
    const link = await this.links.find(
      request.get('authorization')?.replace(/^Bearer /i, '') ?? '',
    );
    const event = link && (await this.store.open(link.eventId, actorOf(request)));
    if (!link || !event || event.state.event.shelf === 'bin')
      throw new HttpRefusal(401, 'unauthenticated', [error('phone.revoked')]);
    knownOf(request).sport = event.sport.id;
    return { link, event };
  }
}
