import { Controller, Delete, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { renderDocument } from '../../host/printing/html';
import { asValues, RowId } from '../../kernel/commands/command';
import { Choice, Data, Flag, Group, Int, List, Str } from '../../kernel/fields/decorators';
import { reaches, roleIn } from '../../kernel/roles';
import { allStages } from '../../kernel/stage-view';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { HouseStyles } from './house-styles';
import { PrintMemory } from './print-memory';
import type { PrintView } from './print-memory';
import { OUTPUTS, Printing } from './printing';
import type { Output } from './printing';

class DocumentChoice {
  @RowId({ optional: true }) stageId?: number;
  @Int({ min: 0, optional: true }) round?: number;
  @Data({ optional: true }) options?: unknown;
  @Data({ optional: true }) columns?: unknown;
  @List(Str(), { optional: true, max: 500 }) order?: string[];
  @Flag({ optional: true }) landscape?: boolean;
  @Data({ optional: true }) style?: unknown;
}

class DocumentQuery extends DocumentChoice {
  @Choice(OUTPUTS) format: Output = 'pdf';
  @Str({ optional: true }) language?: string;
}

class NamedDocument extends DocumentChoice {
  @Str() document!: string;
}

class PrintJob {
  @List(Group(NamedDocument), { min: 1, max: 200 }) documents!: NamedDocument[];
  @Choice(OUTPUTS) format: Output = 'pdf';
  @Str({ optional: true }) language?: string;
  /** Notes it among the event's prints, unless it is a viewer's. */
  @Flag() remember = false;
}

@ApiTags('Printing')
@Controller('api/v1')
export class PrintingController {
  constructor(
    private readonly printing: Printing,
    private readonly sports: Sports,
    private readonly house: HouseStyles,
    private readonly memory: PrintMemory,
  ) {}

  @Get('events/:eventId/documents/:document')
  @Needs('viewer')
  @Summary('One document as a PDF, a web page, a preview or a spreadsheet.')
  document(
    @TheEvent() event: OpenEvent,
    @Param('document') document: string,
    @QueryString(DocumentQuery) { format, language, ...choice }: DocumentQuery,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    return this.print(
      event,
      { documents: [{ ...choice, document }], format, language, remember: false },
      caller,
      response,
    );
  }

  @Post('events/:eventId/print')
  @Needs('viewer')
  @HttpCode(200)
  @Summary('Several documents in one PDF or workbook.')
  async print(
    @TheEvent() { id, organisationId, installed, state }: OpenEvent,
    @JsonBody(PrintJob) job: PrintJob,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { event } = state;
    const setting = {
      ...this.sports.speech([job.language ?? event.language], event.sport),
      now: new Date(),
      house: this.house.of(organisationId, event.sport),
    };
    const documents = job.documents.flatMap(
      ({ stageId = allStages(state)[0].id, options = {}, columns = {}, style = {}, ...rest }) => {
        const request = {
          ...rest,
          stageId,
          options: asValues(options),
          style: asValues(style),
          columns: asValues(columns) as Record<string, boolean>,
        };
        return renderDocument(installed, state, request, setting);
      },
    );
    const remembers = job.remember && reaches(roleIn(caller, id), 'desk');
    const contents = remembers ? documents.map(({ content }) => content) : [];
    await this.printing.send(
      response,
      event.name,
      documents,
      job.format,
      setting.language,
      async () => {
        if (contents.length > 0)
          await this.memory.remember(id, caller.name, setting.language, contents);
      },
    );
  }

  @Get('prints/:eventId')
  @Needs('viewer')
  @Summary('What was printed, and whether it still holds.')
  async prints(@TheEvent() event: OpenEvent): Promise<{ prints: PrintView[] }> {
    return { prints: await this.memory.list(event) };
  }

  @Delete('prints/:eventId/:printId')
  @Needs('desk')
  @HttpCode(204)
  @Summary('Forgets a print.')
  forget(@TheEvent() { id }: OpenEvent, @Param('printId') printId: string): Promise<void> {
    return this.memory.forget(id, printId);
  }
}
