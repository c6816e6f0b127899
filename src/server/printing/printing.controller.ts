import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { renderDocument } from '../../host/printing/html';
import { asValues, RowId } from '../../kernel/commands/command';
import { Choice, Data, Flag, Group, Int, List, Str } from '../../kernel/fields/decorators';
import { allStages } from '../../kernel/stage-view';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { JsonBody, QueryString, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { OUTPUTS, Printing } from './printing';
import type { Output } from './printing';

class DocumentChoice {
  @RowId({ optional: true }) stageId?: number;
  @Int({ min: 0, optional: true }) round?: number;
  @Data({ optional: true }) options?: unknown;
  @Data({ optional: true }) columns?: unknown;
  @List(Str(), { optional: true, max: 500 }) order?: string[];
  @Flag({ optional: true }) landscape?: boolean;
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
}

@ApiTags('Printing')
@Controller('api/v1/events/:eventId')
export class PrintingController {
  constructor(
    private readonly printing: Printing,
    private readonly sports: Sports,
  ) {}

  @Get('documents/:document')
  @Summary('One document as a PDF, a web page, a preview or a spreadsheet.')
  document(
    @TheEvent() event: OpenEvent,
    @Param('document') document: string,
    @QueryString(DocumentQuery) { format, language, ...choice }: DocumentQuery,
    @Res() response: Response,
  ): Promise<void> {
    return this.print(event, { documents: [{ ...choice, document }], format, language }, response);
  }

  @Post('print')
  @HttpCode(200)
  @Summary('Several documents in one PDF or workbook.')
  print(
    @TheEvent() { installed, state }: OpenEvent,
    @JsonBody(PrintJob) job: PrintJob,
    @Res() response: Response,
  ): Promise<void> {
    const { event } = state;
    const setting = {
      ...this.sports.speech([job.language ?? event.language], event.sport),
      now: new Date(),
    };
    const documents = job.documents.flatMap(
      ({ stageId = allStages(state)[0].id, options = {}, columns = {}, ...rest }) => {
        const request = {
          ...rest,
          stageId,
          options: asValues(options),
          columns: asValues(columns) as Record<string, boolean>,
        };
        return renderDocument(installed, state, request, setting);
      },
    );
    return this.printing.send(response, event.name, documents, job.format, setting.language);
  }
}
