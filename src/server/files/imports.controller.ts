import path from 'node:path';
import { Controller, HttpCode, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import type { ReadFile } from '../../host/files/read-file';
import type { InstalledSport } from '../../host/installed-sports';
import { RowId } from '../../kernel/commands/command';
import { createEvent } from '../../kernel/commands/event';
import { Flag, List, Str } from '../../kernel/fields/decorators';
import { importOperation, partsOf, updateIn } from '../../kernel/importing';
import { refuse } from '../../kernel/messages';
import { EventState } from '../../kernel/state';
import { problemViews } from '../../kernel/views/context';
import type { ProblemView } from '../../kernel/views/context';
import { today } from '../../toolkit/translate';
import { Needs } from '../access/access.guard';
import { Organisations } from '../access/organisations';
import { TheEvent } from '../events/event-param';
import { EventStore } from '../events/event-store';
import type { OpenEvent } from '../events/event-store';
import { knownOf, Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { FileBody, QueryString, Summary } from '../http/input';
import { Jobs } from '../jobs/jobs';
import { Sports } from '../sports/sports';
import { problemsOf, readOptions, Upload } from './upload';
import type { ImportView } from './upload';

class Opening {
  @Str({ optional: true }) id?: string;
  @Str() name = 'file';
  /** Needed only for a plain list, on a server with several sports. */
  @Str({ optional: true }) sport?: string;
}

class EventUpload extends Upload {
  @RowId({ optional: true }) competitionId?: number;
  @List(Str(), { optional: true }) parts?: string[];
  /** Takes only what updates those already entered. */
  @Flag() asUpdate = false;
}

export interface OpenedFile {
  readonly id: string;
  readonly problems: readonly ProblemView[];
}

@ApiTags('Files')
@Controller('api/v1')
@Needs('director')
export class ImportsController {
  constructor(
    private readonly store: EventStore,
    private readonly sports: Sports,
    private readonly jobs: Jobs,
    private readonly organisations: Organisations,
  ) {}

  @Post('imports')
  @Summary("Creates an event from an archive, another program's file or an entry list.")
  async open(
    @FileBody() bytes: Buffer,
    @QueryString(Opening) opening: Opening,
    @Who() caller: Caller,
    @Req() request: Request,
  ): Promise<OpenedFile> {
    const { organisationId } = caller;
    const all = await this.organisations.sportsOf(organisationId);
    const found = await this.jobs.run('recognise', {
      folders: all.map(({ folder }) => folder),
      bytes,
    });
    if (found.kind === 'archive') {
      const state = EventState.from(found.rows, found.journal.length, found.lastId);
      return {
        id: await this.store.create(organisationId, { state, journal: found.journal }, opening.id),
        problems: [],
      };
    }
    const sport =
      opening.sport ??
      found.sport ??
      (all.length === 1 ? all[0].sport.id : refuse('import.whichSport'));
    const installed = await this.organisations.sport(organisationId, sport);
    knownOf(request).sport = sport;
    const { language, t } = this.sports.speech(caller.languages, sport);
    const { imported } = await this.read(installed, bytes, new Upload(), language);
    const event = this.store.draft(installed, caller);
    event.perform(
      createEvent({
        details: { name: path.parse(opening.name).name || opening.name, date: today(), language },
      }),
    );
    const { problems } = event.import(imported, { source: opening.name });
    return {
      id: await this.store.create(organisationId, event, opening.id),
      problems: problemViews(problems, t),
    };
  }

  @Post('events/:eventId/text-file')
  @Needs('desk')
  @HttpCode(200)
  @Summary("A file for a sport's command, in base64: a workbook as CSV, any other as it is.")
  async textFile(@FileBody() bytes: Buffer): Promise<{ base64: string }> {
    return { base64: Buffer.from(await this.jobs.run('asTextFile', { bytes })).toString('base64') };
  }

  @Post('events/:eventId/imports')
  @HttpCode(200)
  @Summary('Imports a file into an event, all or nothing. A dry run is the preview.')
  async import(
    @TheEvent() event: OpenEvent,
    @FileBody() bytes: Buffer,
    @QueryString(EventUpload) upload: EventUpload,
    @Who() caller: Caller,
  ): Promise<ImportView> {
    const { id, confirm, dryRun, name: source, parts, competitionId, asUpdate } = upload;
    const { format, imported, table } = await this.read(
      event.installed,
      bytes,
      upload,
      event.state.event.language,
    );

    const view = {
      stored: false,
      format,
      table,
      offersUpdate: imported.entries.length > 0 && event.state.count('entries') > 0,
      parts: partsOf(updateIn(imported, asUpdate) ?? imported),
      added: 0,
      updated: 0,
    };
    try {
      const operation = importOperation(imported, {
        source,
        parts,
        competitionId,
        asUpdate,
        keepsName: true,
      });
      const { stored, changes, problems } = await this.store.perform(
        event.id,
        caller,
        { id, confirm, dryRun },
        () => operation,
      );
      const entryOf = (row: (typeof changes)[number]): number[] =>
        row.table === 'entries'
          ? [row.id]
          : row.table === 'players'
            ? event.state.pointingAt('entries', row.id).map((e) => e.id)
            : [];
      const added = changes.filter(
        (change) => change.table === 'entries' && change.from === null,
      ).length;
      const updated = new Set(changes.filter(({ from }) => from !== null).flatMap(entryOf)).size;
      return { ...view, stored, added, updated, problems };
    } catch (thrown) {
      if (!dryRun) throw thrown;
      const remarks = (imported.problems ?? []).filter(({ severity }) => severity !== 'error');
      return { ...view, problems: problemViews([...problemsOf(thrown), ...remarks], event.t) };
    }
  }

  private read(
    { folder }: InstalledSport,
    bytes: Buffer,
    upload: Upload,
    language: string,
  ): Promise<ReadFile> {
    const { languageFolder } = this.sports;
    return this.jobs.run('readFile', {
      folder,
      languageFolder,
      bytes,
      options: readOptions(upload, language),
    });
  }
}
