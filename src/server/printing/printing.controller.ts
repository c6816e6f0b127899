import { Controller, Delete, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { picturesFor } from '../../host/printing/house-style';
import { renderDocument, renderPage } from '../../host/printing/html';
import { asValues, RowId } from '../../kernel/commands/command';
import { plainContent } from '../../kernel/documents';
import { Choice, Data, Flag, Group, Int, List, Str } from '../../kernel/fields/decorators';
import { reaches, roleIn } from '../../kernel/roles';
import { allStages } from '../../kernel/stage-view';
import { figureColumn } from '../../toolkit/documents/columns';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { ShownTable } from '../files/shown-table';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary } from '../http/input';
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

class TablePrint extends ShownTable {
  @Str() subtitle = '';
  @Choice(OUTPUTS) format: Output = 'pdf';
}

@ApiTags('Printing')
@Controller('api/v1')
export class PrintingController {
  constructor(
    private readonly printing: Printing,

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
    @TheEvent() event: OpenEvent,
    @JsonBody(PrintJob) job: PrintJob,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { id, installed, state } = event;
    const setting = this.printing.settingFor(event, job.language);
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
      state.event.name,
      documents,
      job.format,
      setting.language,
      async () => {
        if (contents.length > 0)
          await this.memory.remember(id, caller.name, setting.language, contents);
      },
    );
  }

  @Post('events/:eventId/tables')
  @Needs('viewer')
  @HttpCode(200)
  @Summary("Any table, as a screen shows it, on the event's paper.")
  table(
    @TheEvent() event: OpenEvent,
    @JsonBody(TablePrint)
    { name, subtitle, rows: [head = [], ...rows], figures, format }: TablePrint,
    @Res() response: Response,
  ): Promise<void> {
    const { installed, state } = event;
    const setting = this.printing.settingFor(event, event.language);
    const columns = head.map((label, at) =>
      figures.includes(at) ? figureColumn(String(at), label) : { id: String(at), label, grow: 1 },
    );
    const tables = [{ columns, rows: rows.map((cells) => Object.fromEntries(cells.entries())) }];
    const content = { ...plainContent('table', name, { tables }), subtitle };
    const page = renderPage(
      installed,
      state.event,
      picturesFor(state, setting.house),
      content,
      setting,
    );
    return this.printing.send(response, state.event.name, [page], format, setting.language);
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
