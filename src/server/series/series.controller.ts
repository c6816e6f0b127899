import { Controller, Delete, Get, HttpCode, Param, Post, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { renderPage } from '../../host/printing/html';
import { RowId } from '../../kernel/commands/command';
import type { DocumentTable } from '../../kernel/contract/document';
import { plainContent } from '../../kernel/documents';
import { EventDetails } from '../../kernel/event-fields';
import { Choice, Data, fieldsOf, Group, List, Str } from '../../kernel/fields/decorators';
import { pickValues, validate } from '../../kernel/fields/validate';
import { Refusal, refuse } from '../../kernel/messages';
import type { EventRow, Values } from '../../kernel/model';
import { standingsOf } from '../../kernel/ranking/standings';
import { seriesFieldsOf } from '../../kernel/series-rules';
import type { SeriesRules } from '../../kernel/series-rules';
import { viewStage } from '../../kernel/stage-view';
import { seriesTable } from '../../toolkit/documents/series-table';
import { peopleInSeries, rankSeries } from '../../toolkit/series';
import { today } from '../../toolkit/translate';
import { Needs } from '../access/access.guard';
import { Organisations } from '../access/organisations';
import { EventStore, idFrom } from '../events/event-store';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary } from '../http/input';
import { HouseStyles } from '../printing/house-styles';
import { OUTPUTS, Printing } from '../printing/printing';
import type { Output } from '../printing/printing';
import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { replaceRow } from '../storage/rows';
import { AllSeries } from '../storage/schema';
import type { Series } from '../storage/schema';

class Part {
  @Str() eventId!: string;
  @RowId() stageId!: number;
}

class SeriesInput {
  @Str({ key: 'seriesName' }) name!: string;
  @List(Group(Part), { max: 200 }) parts: Part[] = [];
  @Data() rules: unknown = {};
}

class NewSeries extends SeriesInput {
  @Str({ optional: true }) id?: string;
  @Str() sport!: string;
}

class Printout {
  @Choice(OUTPUTS) format: Output = 'pdf';
}

export interface SeriesView extends Series {
  /** For each part; null where its event or competition is gone. */
  readonly partNames: readonly (string | null)[];
  readonly tables: readonly DocumentTable[];
}

@ApiTags('Series')
@Controller('api/v1/series')
export class SeriesController {
  constructor(
    private readonly database: Database,
    private readonly store: EventStore,
    private readonly sports: Sports,
    private readonly printing: Printing,
    private readonly house: HouseStyles,
    private readonly organisations: Organisations,
  ) {}

  @Get()
  @Needs('viewer')
  @Summary('Lists the series.')
  async list(@Who() { organisationId }: Caller): Promise<{ series: Series[] }> {
    return {
      series: await this.database.read((manager) =>
        manager.find(AllSeries, { where: { organisationId }, order: { name: 'ASC' } }),
      ),
    };
  }

  @Post()
  @Needs('director')
  @Summary('Creates a series: one ranking over several events or competitions.')
  async create(
    @JsonBody(NewSeries) body: NewSeries,
    @Who() caller: Caller,
  ): Promise<{ id: string }> {
    const { organisationId } = caller;
    const id = idFrom(organisationId, body.id);
    await this.organisations.sport(organisationId, body.sport);
    await this.save({ ...body, id, organisationId }, caller);
    return { id };
  }

  @Put(':seriesId')
  @Needs('director')
  @HttpCode(204)
  @Summary("Replaces a series' name, parts and rules.")
  async update(
    @Param('seriesId') id: string,
    @JsonBody(SeriesInput) body: SeriesInput,
    @Who() caller: Caller,
  ): Promise<void> {
    await this.save({ ...(await this.find(id, caller)), ...body }, caller);
  }

  @Delete(':seriesId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Deletes a series. Its events stay.')
  async remove(@Param('seriesId') id: string, @Who() { organisationId }: Caller): Promise<void> {
    await this.database.write((manager) => manager.delete(AllSeries, { id, organisationId }));
  }

  @Get(':seriesId')
  @Needs('viewer')
  @Summary('A series with its ranking, as its events stand now.')
  async view(@Param('seriesId') id: string, @Who() caller: Caller): Promise<SeriesView> {
    return (await this.ranked(id, caller)).view;
  }

  @Get(':seriesId/document')
  @Needs('viewer')
  @Summary("A series' ranking as a PDF, a web page or a spreadsheet.")
  async document(
    @Param('seriesId') id: string,
    @QueryString(Printout) { format }: Printout,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { view, events } = await this.ranked(id, caller);
    const house = this.house.of(caller.organisationId, view.sport);
    const setting = { ...this.sports.speech(caller.languages, view.sport), now: new Date(), house };
    const dates = events.map(({ date }) => date).sort();
    const owner = {
      ...new EventDetails(),
      name: view.name,
      date: dates[0] ?? today(),
      endDate: dates.at(-1) ?? null,
    };
    const content = plainContent('series', setting.t('series.ranking'), { tables: view.tables });
    const page = renderPage(this.sports.get(view.sport), owner, house.pictures, content, setting);
    await this.printing.send(response, view.name, [page], format, setting.language);
  }

  private async find(id: string, { organisationId }: Caller): Promise<Series> {
    const series = await this.database.read((manager) =>
      manager.findOneBy(AllSeries, { id, organisationId }),
    );
    return series ?? refuse('series.notFound', undefined, 'missing');
  }

  /** Null where the part's event is in the bin, gone, or another organisation's. */
  private async eventOf({ eventId, stageId }: Part, caller: Caller): Promise<OpenEvent | null> {
    if ((await this.store.organisationOf(eventId)) !== caller.organisationId) return null;
    try {
      const event = await this.store.open(eventId, caller);
      return event.state.event.shelf !== 'bin' && event.state.find('stages', stageId)
        ? event
        : null;
    } catch (thrown) {
      if (thrown instanceof Refusal && thrown.kind === 'missing') return null;
      throw thrown;
    }
  }

  private async save(given: Omit<Series, 'rules'> & SeriesInput, caller: Caller): Promise<void> {
    const fields = seriesFieldsOf(this.sports.get(given.sport).sport);
    const series = { ...given, rules: validate(fields, given.rules) as Values & SeriesRules };
    const keys = series.parts.map(({ eventId, stageId }) => `${eventId} ${stageId}`);
    if (new Set(keys).size < keys.length) refuse('series.partTwice');
    for (const part of series.parts) {
      const event = await this.eventOf(part, caller);
      if (event && event.sport.id !== series.sport)
        refuse('series.otherSport', { name: event.state.event.name });
    }
    await this.database.write((manager) =>
      replaceRow(manager, AllSeries, { id: series.id }, series),
    );
  }

  private async ranked(
    id: string,
    caller: Caller,
  ): Promise<{ view: SeriesView; events: EventRow[] }> {
    const series = await this.find(id, caller);
    const { sport } = this.sports.get(series.sport);
    const { language, t } = this.sports.speech(caller.languages, sport.id);
    const opened = await Promise.all(series.parts.map((part) => this.eventOf(part, caller)));
    const parts = opened.map(
      (event, at) =>
        event && { state: event.state, stage: viewStage(event.state, series.parts[at].stageId) },
    );
    const partNames = parts.map(
      (part) =>
        part && [part.stage.event.name, part.stage.competition.name].filter(Boolean).join(' · '),
    );
    const present = parts.filter((part) => part !== null);
    const standings = present.map(({ state, stage }) => standingsOf(sport, state, stage.id));
    const own = sport.series?.find((method) => method.id === series.rules.method);
    const tables = own?.tables({
      parts: present.map(({ stage }, at) => ({ stage, standings: standings[at] })),
      people: peopleInSeries(sport, standings),
      options: validate(fieldsOf(own.options), pickValues(fieldsOf(own.options), series.rules)),
      language,
      t,
    }) ?? [
      seriesTable(
        rankSeries(sport, standings, series.rules),
        partNames.filter((name) => name !== null),
        language,
        t,
      ),
    ];
    return {
      view: { ...series, partNames, tables },
      events: present.map(({ stage }) => stage.event),
    };
  }
}
