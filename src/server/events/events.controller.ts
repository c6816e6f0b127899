import { Controller, Delete, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { asValues } from '../../kernel/commands/command';
import { createEvent } from '../../kernel/commands/event';
import { copyOperation } from '../../kernel/copying';
import { EventDetails } from '../../kernel/event-fields';
import { Data, Day, Flag, Str } from '../../kernel/fields/decorators';
import { groupBy } from '../../kernel/group-by';
import { refuse } from '../../kernel/messages';
import type { ListRecord, RecordElsewhere } from '../../kernel/model';
import { roleIn } from '../../kernel/roles';
import { eventOverview } from '../../kernel/views/overview';
import type { EventOverview } from '../../kernel/views/overview';
import { stationsView } from '../../kernel/views/stations';
import type { StationsView } from '../../kernel/views/stations';
import { demand, Needs } from '../access/access.guard';
import { Organisations } from '../access/organisations';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';

import { EventRepository } from '../storage/event-repository';
import type { EventListing } from '../storage/event-repository';
import { TheEvent } from './event-param';
import { EventStore } from './event-store';
import type { OpenEvent } from './event-store';

const MOST_OTHER_EVENTS = 200;

class NewEvent extends EventDetails {
  @Str({ optional: true }) id?: string;
  @Str() sport!: string;
  @Str({ optional: true }) preset?: string;
  @Data({ optional: true }) settings?: unknown;
}

class Copy {
  @Str({ optional: true }) id?: string;
  @Str({ key: 'eventName' }) name!: string;
  @Day() date!: string;
  @Flag() withEntries = false;
  /** Copies everything, the history too. */
  @Flag() withResults = false;
}

@ApiTags('Events')
@Controller('api/v1/events')
export class EventsController {
  constructor(
    private readonly store: EventStore,
    private readonly repository: EventRepository,
    private readonly organisations: Organisations,
  ) {}

  @Get()
  @Needs('guest')
  @Summary('Lists the events that you may see, archived and binned ones too, latest first.')
  async list(@Who() caller: Caller): Promise<{ events: EventListing[] }> {
    const events = (await this.repository.list(caller.organisationId)).filter(
      ({ id }) => roleIn(caller, id) !== 'guest',
    );
    return {
      events: events.sort(
        (a, b) => b.date.localeCompare(a.date) || b.changedAt.localeCompare(a.changedAt),
      ),
    };
  }

  @Post()
  @Needs('director')
  @Summary('Creates an event.')
  async create(
    @JsonBody(NewEvent) { id, sport, preset, settings, ...details }: NewEvent,
    @Who() caller: Caller,
  ): Promise<{ id: string }> {
    const event = this.store.draft(
      await this.organisations.sport(caller.organisationId, sport),
      caller,
    );
    event.perform(createEvent({ preset, details, settings: asValues(settings ?? {}) }));
    return { id: await this.store.create(caller.organisationId, event, id) };
  }

  @Post(':eventId/copy')
  @Needs('director')
  @Summary("Creates an event with this one's set-up and, if wanted, its entries and results.")
  async copy(
    @TheEvent() source: OpenEvent,
    @JsonBody(Copy) body: Copy,
    @Who() caller: Caller,
  ): Promise<{ id: string }> {
    demand(caller.role, 'director');
    await this.organisations.sport(caller.organisationId, source.sport.id);
    const whole = body.withResults ? await this.repository.loadRecorded(source.id) : null;
    const event = this.store.draft(source.installed, caller, whole ?? undefined);
    const { name, date } = body;
    if (whole) {
      event.run('event.shelve', { shelf: 'active' });
      event.run('event.update', {
        values: { name, date, ...(date !== whole.state.event.date && { endDate: null }) },
      });
    } else event.perform(copyOperation(source.state, body));
    return { id: await this.store.create(caller.organisationId, event, body.id) };
  }

  @Get(':eventId')
  @Needs('viewer')
  @Summary("An event's details and settings, and how far each stage has come.")
  overview(@TheEvent() event: OpenEvent): EventOverview {
    return eventOverview(event);
  }

  @Delete(':eventId')
  @Needs('administrator')
  @HttpCode(204)
  @Summary('Deletes an event from the bin, for good.')
  destroy(@Param('eventId') id: string, @Who() { organisationId }: Caller): Promise<void> {
    return this.repository.remove(organisationId, id);
  }

  @Get(':eventId/pictures/:name')
  @Needs('viewer')
  @Summary("The event's logo, banner or background.")
  picture(
    @TheEvent() { state }: OpenEvent,
    @Param('name') wanted: string,
    @Res() response: Response,
  ): void {
    const picture =
      state.all('pictures').find(({ name }) => name === wanted) ??
      refuse('http.notFound', undefined, 'missing');
    response.type(picture.mediaType).send(Buffer.from(picture.base64, 'base64'));
  }

  @Get(':eventId/stations')
  @Needs('viewer')
  @Summary('Each station with its queue, and what waits to be called.')
  stations(@TheEvent() event: OpenEvent): StationsView {
    return stationsView(event);
  }

  @Get(':eventId/records/:list')
  @Needs('viewer')
  @Summary("The rows of one of the sport's lists.")
  records(
    @TheEvent() { state }: OpenEvent,
    @Param('list') list: string,
  ): { records: ListRecord[] } {
    return { records: state.all('records').filter((record) => record.list === list) };
  }

  @Get(':eventId/records/:list/elsewhere')
  @Needs('viewer')
  @Summary(
    "What that list holds in the sport's latest other events that you may see, each row once.",
  )
  async recordsElsewhere(
    @TheEvent() { id, sport }: OpenEvent,
    @Param('list') list: string,
    @Who() caller: Caller,
  ): Promise<{ rows: RecordElsewhere[] }> {
    const others = (await this.list(caller)).events
      .filter((other) => other.id !== id && other.sport === sport.id && other.shelf !== 'bin')
      .slice(0, MOST_OTHER_EVENTS);
    const lists = await this.repository.records(
      others.map((other) => other.id),
      list,
    );
    const rows = lists.flatMap((records, at) =>
      records
        .filter(({ entryIds }) => entryIds.length === 0)
        .map(({ fields }) => ({ event: others[at].name, fields })),
    );
    const alike = groupBy(rows, ({ fields }) => JSON.stringify(fields));
    return { rows: [...alike.values()].map(([latest]) => latest) };
  }
}
