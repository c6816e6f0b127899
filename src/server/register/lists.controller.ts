import { Controller, Delete, Get, HttpCode, Param, Patch, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { sheetOfValues, TABLE_FORMATS, writeTables } from '../../host/files/write-table';
import type { TableFormat } from '../../host/files/write-table';
import { asValues, RowId } from '../../kernel/commands/command';
import { Choice, Data, Day, Flag, Int, Str } from '../../kernel/fields/decorators';
import type { Field } from '../../kernel/fields/field';
import { validate } from '../../kernel/fields/validate';
import { refuse, refuseErrors } from '../../kernel/messages';
import { problemViews } from '../../kernel/views/context';
import { holdsPeople, LIST_KINDS } from '../../toolkit/register/fields';
import type { ListKind } from '../../toolkit/register/fields';
import { today } from '../../toolkit/translate';
import { demand, Needs } from '../access/access.guard';
import { Organisations } from '../access/organisations';
import { idFrom } from '../events/event-store';
import { readOptions, Upload } from '../files/upload';
import type { ImportView } from '../files/upload';
import { knownOf, Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { sendFile } from '../http/download';
import { FileBody, JsonBody, QueryString, Summary, wholeNumber } from '../http/input';
import { Jobs } from '../jobs/jobs';
import { Sports } from '../sports/sports';
import type { RegisterList } from '../storage/schema';
import { downloadList } from './download';
import { Erasure } from './erasure';
import type { Traces } from './erasure';
import { Register } from './register';
import type { ListRow, LoadedList } from './register';

class ListHead {
  @Str({ key: 'listName' }) name!: string;
  @Day({ optional: true }) asOf?: string;
  /** Where its publisher offers it; empty where the server is to fetch nothing. */
  @Str({ optional: true, key: 'listAddress', maxLength: 1000, pattern: '(https?://\\S+)?' })
  address?: string;
}

class NewList extends ListHead {
  @Str({ optional: true }) id?: string;
  @Str() sport!: string;
  @Choice(LIST_KINDS, { key: 'listKind' }) kind: ListKind = 'people';
}

class RowSearch {
  @Str() search = '';
  @Int({ min: 1, max: 500 }) limit = 100;
}

class RowInput {
  /** Left out for a new row. */
  @RowId({ optional: true }) id?: number;
  @Data() values!: unknown;
}

class Merge {
  @RowId() keep!: number;
  @RowId() drop!: number;
}

class Trial {
  @Flag() dryRun = false;
}

class ListUpload extends Upload {
  /** Removes the rows that the file does not have. */
  @Flag() replace = false;
  @Day({ optional: true }) asOf?: string;
}

class Export {
  @Choice(TABLE_FORMATS) format: TableFormat = 'csv';
}

export interface ListView extends RegisterList {
  readonly fields: readonly Field[];
  readonly rows: readonly ListRow[];
}

function rowOf({ rows }: LoadedList, id: number): ListRow {
  return rows.find((row) => row.id === id) ?? refuse('register.noSuchRow', undefined, 'missing');
}

@ApiTags('Register')
@Controller('api/v1/register')
export class ListsController {
  constructor(
    private readonly register: Register,
    private readonly erasure: Erasure,
    private readonly sports: Sports,
    private readonly jobs: Jobs,
    private readonly organisations: Organisations,
  ) {}

  @Get()
  @Needs('guest')
  @Summary("The register's lists of people, ratings, clubs and animals.")
  async lists(@Who() caller: Caller): Promise<{ lists: RegisterList[] }> {
    return { lists: await this.register.lists(caller.organisationId) };
  }

  @Post()
  @Needs('director')
  @Summary('Creates an empty list.')
  async create(
    @JsonBody(NewList) { name, sport, kind, asOf = today(), address = '', ...body }: NewList,
    @Who() caller: Caller,
  ): Promise<{ id: string }> {
    const { organisationId } = caller;
    const id = idFrom(organisationId, body.id);
    if (address) demand(caller.role, 'server');
    await this.organisations.sport(organisationId, sport);
    await this.register.create({ id, organisationId, name, sport, kind, asOf, address });
    return { id };
  }

  @Get(':listId')
  @Needs('desk')
  @Summary("A list's fields and its first rows, or those that a search finds, typos forgiven.")
  async list(
    @Param('listId') id: string,
    @QueryString(RowSearch) { search, limit }: RowSearch,
    @Who() caller: Caller,
  ): Promise<ListView> {
    const loaded = await this.register.open(caller.organisationId, id);
    return {
      ...loaded.list,
      fields: loaded.fields,
      rows: this.register.search(loaded, search, limit),
    };
  }

  @Patch(':listId')
  @Needs('director')
  @HttpCode(204)
  @Summary("Changes a list's name or date; only the server administrator gives it an address.")
  rename(
    @Param('listId') id: string,
    @JsonBody(ListHead) head: ListHead,
    @Who() caller: Caller,
  ): Promise<void> {
    return this.register.change(caller.organisationId, id, ({ list }) => {
      if (head.address && head.address !== list.address) demand(caller.role, 'server');
      return { head };
    });
  }

  @Delete(':listId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Deletes a list. Events keep their own copies.')
  remove(@Param('listId') id: string, @Who() caller: Caller): Promise<void> {
    return this.register.remove(caller.organisationId, id);
  }

  @Post(':listId/imports')
  @Needs('director')
  @HttpCode(200)
  @Summary('Takes a table into a list, all or nothing. A dry run is the preview.')
  async import(
    @Param('listId') id: string,
    @FileBody() bytes: Buffer,
    @QueryString(ListUpload) upload: ListUpload,
    @Who() caller: Caller,
    @Req() request: Request,
  ): Promise<ImportView> {
    const current = await this.register.open(caller.organisationId, id);
    const { sport, kind } = current.list;
    knownOf(request).sport = sport;
    const { language, t } = this.sports.speech(caller.languages, sport);
    const job = {
      folder: this.sports.get(sport).folder,
      languageFolder: this.sports.languageFolder,
      bytes,
      kind,
    };
    const { rows, problems, table, format, asOf } = await this.jobs.run('readList', {
      ...job,
      options: readOptions(upload, language),
    });
    let merged = upload.dryRun ? this.register.merging(current, rows) : undefined;
    if (!merged) {
      refuseErrors(problems);
      await this.register.change(caller.organisationId, id, (list) => {
        merged = this.register.merging(list, rows);
        return {
          put: merged.put,
          remove: upload.replace ? merged.unlisted : [],
          head: { asOf: upload.asOf ?? asOf ?? today() },
        };
      });
    }
    const added = merged!.put.filter((row) => row.id === undefined).length;
    return {
      stored: !upload.dryRun,
      format,
      table,
      parts: { entries: rows.length },
      added,
      updated: merged!.put.length - added,
      problems: problemViews(problems, t),
    };
  }

  @Post(':listId/update')
  @Needs('director')
  @HttpCode(200)
  @Summary("Replaces a list's rows with what its address offers. A failure keeps the old ones.")
  async update(
    @Param('listId') id: string,
    @Who() caller: Caller,
    @Req() request: Request,
  ): Promise<ImportView> {
    const { address } = (await this.register.open(caller.organisationId, id)).list;
    const bytes = await downloadList(address || refuse('register.noAddress'));
    return this.import(id, bytes, { ...new ListUpload(), replace: true }, caller, request);
  }

  @Get(':listId/export')
  @Needs('director')
  @Summary('A list as CSV or XLSX.')
  async export(
    @Param('listId') id: string,
    @QueryString(Export) { format }: Export,
    @Who() caller: Caller,
    @Res() response: Response,
  ): Promise<void> {
    const { list, fields, rows } = await this.register.open(caller.organisationId, id);
    const { language, t } = this.sports.speech(caller.languages, list.sport);
    const sheet = sheetOfValues(
      list.name,
      fields,
      rows.map(({ values }) => values),
      t,
    );
    sendFile(response, list.name, `.${format}`, await writeTables([sheet], format, language));
  }

  @Post(':listId/rows')
  @Needs('director')
  @HttpCode(204)
  @Summary('Adds a row, or changes the one with that id.')
  putRow(
    @Param('listId') listId: string,
    @JsonBody(RowInput) { id, values }: RowInput,
    @Who() caller: Caller,
    @Req() request: Request,
  ): Promise<void> {
    return this.register.change(caller.organisationId, listId, (list) => {
      knownOf(request).sport = list.list.sport;
      const old = id === undefined ? {} : rowOf(list, id).values;
      return { put: [{ id, values: validate(list.fields, { ...old, ...asValues(values) }) }] };
    });
  }

  @Delete(':listId/rows/:rowId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Removes a row from this list only.')
  removeRow(
    @Param('listId') listId: string,
    @Param('rowId', wholeNumber) id: number,
    @Who() caller: Caller,
  ): Promise<void> {
    return this.register.change(caller.organisationId, listId, () => ({ remove: [id] }));
  }

  @Post(':listId/merge')
  @Needs('director')
  @HttpCode(204)
  @Summary('Makes one row of two: the one kept takes what it lacks from the other.')
  merge(
    @Param('listId') listId: string,
    @JsonBody(Merge) { keep, drop }: Merge,
    @Who() caller: Caller,
  ): Promise<void> {
    return this.register.change(caller.organisationId, listId, (list) => {
      if (keep === drop) refuse('register.mergeSame');
      const filled = Object.entries(rowOf(list, keep).values).filter(([, value]) => value !== '');
      return {
        put: [{ id: keep, values: { ...rowOf(list, drop).values, ...Object.fromEntries(filled) } }],
        remove: [drop],
      };
    });
  }

  @Post(':listId/rows/:rowId/erase')
  @Needs('administrator')
  @HttpCode(200)
  @Summary("Erases a person from every list, event and history of the list's sport, for good.")
  async erase(
    @Param('listId') listId: string,
    @Param('rowId', wholeNumber) id: number,
    @JsonBody(Trial) { dryRun }: Trial,
    @Who() caller: Caller,
  ): Promise<Traces> {
    const loaded = await this.register.open(caller.organisationId, listId);
    if (!holdsPeople(loaded.list.kind)) refuse('register.notPeople');
    return this.erasure.erase(
      this.sports.get(loaded.list.sport).sport,
      rowOf(loaded, id).values,
      caller,
      dryRun,
    );
  }
}
