import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { asFigure, sheetOfEntries, TABLE_FORMATS, writeTables } from '../../host/files/write-table';
import type { TableFormat } from '../../host/files/write-table';
import { writeArchive } from '../../kernel/archive/archive';
import { RowId } from '../../kernel/commands/command';
import { writeSportFile } from '../../host/files/write-file';
import { checkExport } from '../../kernel/exporting';
import { Choice, Data } from '../../kernel/fields/decorators';
import { refuse } from '../../kernel/messages';
import { allStages, viewStage } from '../../kernel/stage-view';
import { problemViews } from '../../kernel/views/context';
import type { ProblemView } from '../../kernel/views/context';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { sendFile } from '../http/download';
import { JsonBody, QueryString, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { EventRepository } from '../storage/event-repository';
import { ShownTable } from './shown-table';

class Wanted {
  @RowId({ optional: true }) stageId?: number;
  @Data({ optional: true }) options?: unknown;
}

class TableFile extends ShownTable {
  @Choice(TABLE_FORMATS) format!: TableFormat;
}

@ApiTags('Files')
@Controller('api/v1')
export class ExportsController {
  constructor(
    private readonly repository: EventRepository,
    private readonly sports: Sports,
  ) {}

  @Get('events/:eventId/archive')
  @Needs('director')
  @Summary('The whole event with its history. It needs no plugin, so it is always to be had.')
  async archive(@Param('eventId') id: string, @Res() response: Response): Promise<void> {
    const recorded =
      (await this.repository.loadRecorded(id)) ?? refuse('event.notFound', undefined, 'missing');
    sendFile(response, recorded.state.event.name, '.agon.json', writeArchive(recorded));
  }

  @Get('events/:eventId/files/:format')
  @Needs('desk')
  @Summary("The event in one of its sport's formats, or its entries as `csv` or `xlsx`.")
  async file(
    @TheEvent() { sport, state, language, t }: OpenEvent,
    @Param('format') format: string,
    @QueryString(Wanted) { stageId, options }: Wanted,
    @Res() response: Response,
  ): Promise<void> {
    const stages = stageId ? [viewStage(state, stageId)] : allStages(state);
    const table = TABLE_FORMATS.find((known) => known === format);
    if (table) {
      const bytes = await writeTables([sheetOfEntries(sport, stages, t)], table, language);
      return sendFile(response, `${state.event.name} - ${t('step.entries')}`, `.${table}`, bytes);
    }
    const { bytes, extension } = await writeSportFile(sport, state, {
      format,
      options,
      stageId: stages[0].id,
      now: new Date().toISOString(),
    });
    sendFile(response, `${state.event.name} ${stages[0].competition.name}`, extension, bytes);
  }

  @Get('events/:eventId/files/:format/problems')
  @Needs('desk')
  @Summary("What stands against writing one of the sport's formats, or is worth knowing first.")
  problems(
    @TheEvent() { sport, state, t }: OpenEvent,
    @Param('format') format: string,
    @QueryString(Wanted) { stageId = allStages(state)[0].id, options }: Wanted,
  ): { problems: ProblemView[] } {
    const request = { format, options, stageId, now: new Date().toISOString() };
    return { problems: problemViews(checkExport(sport, state, request), t) };
  }

  @Post('tables')
  @Needs('guest')
  @HttpCode(200)
  @Summary('Any table, as a screen shows it, as CSV or XLSX.')
  async table(
    @JsonBody(TableFile) { name, format, rows, figures }: TableFile,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const cells = rows.map((row, line) =>
      row.map((text, at) => (line > 0 && figures.includes(at) ? asFigure(text) : text)),
    );
    const { language } = this.sports.speech(caller.languages);
    sendFile(
      response,
      name,
      `.${format}`,
      await writeTables([{ name, rows: cells }], format, language),
    );
  }
}
