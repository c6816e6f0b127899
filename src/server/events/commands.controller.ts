import { Controller, Delete, Get, HttpCode, Param, Post, Req } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { operationOf } from '../../kernel/commands/catalogue';
import { asValues } from '../../kernel/commands/command';
import { Int } from '../../kernel/fields/decorators';
import { validateAs } from '../../kernel/fields/validate';
import { refuse } from '../../kernel/messages';
import type { Change, JournalEntry } from '../../kernel/model';
import { roleForChanges, roleForCommand, roleIn } from '../../kernel/roles';
import { undoOperation, undoTargets } from '../../kernel/undo';
import { historyLine } from '../../kernel/views/history';
import type { CommandOutcome, HistoryLine } from '../../kernel/views/history';
import { demand, Needs } from '../access/access.guard';
import { knownOf, Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary, wholeNumber } from '../http/input';
import { EventRepository } from '../storage/event-repository';
import { CommandBody, DrawInput, UndoInput } from './command-shapes';
import { Draws } from './draws';
import { TheEvent } from './event-param';
import { EventStore } from './event-store';
import type { OpenEvent } from './event-store';

/** How far back the undo key reaches. The history reaches any revision. */
const UNDO_DEPTH = 300;

class HistoryPage {
  @Int({ min: 1, optional: true }) before?: number;
  @Int({ min: 1, max: 1000 }) limit = 100;
}

export interface UndoView {
  readonly undo: HistoryLine | null;
  readonly redo: HistoryLine | null;
}

@ApiTags('History')
@Controller('api/v1/events/:eventId')
export class CommandsController {
  constructor(
    private readonly store: EventStore,
    private readonly draws: Draws,
    private readonly repository: EventRepository,
  ) {}

  /** The API's description lists it once for each command. */
  @Post('commands/:type')
  @Needs('desk')
  @HttpCode(200)
  @ApiExcludeEndpoint()
  async command(
    @Param('eventId') id: string,
    @Param('type') type: string,
    @JsonBody(CommandBody) { input = {}, ...body }: CommandBody,
    @Who() caller: Caller,
    @Req() request: Request,
  ): Promise<CommandOutcome> {
    const sport = await this.store.sportOf(id);
    knownOf(request).sport = sport.id;
    const sent = { ...body, expect: asValues(body.expect ?? {}) as Record<string, number> };
    const role = roleIn(caller, id);
    const vet = ({ changes }: JournalEntry): void => demand(role, roleForChanges(changes));
    if (type === 'history.undo') {
      const entry = await this.entryAt(id, validateAs(UndoInput, input).revision);
      if (entry.actor !== caller.name) demand(role, 'director');
      return this.store.perform(id, caller, { ...sent, vet }, () => undoOperation(entry));
    }
    const isSports = type.startsWith(`${sport.id}.`);
    if (!isSports) demand(role, roleForCommand(type));
    if (type === 'draw')
      return this.draws.draw(
        await this.store.open(id, caller),
        caller,
        sent,
        validateAs(DrawInput, input),
      );
    const operation = operationOf(sport, type, input);
    return this.store.perform(id, caller, isSports ? { ...sent, vet } : sent, () => operation);
  }

  @Delete('jobs/:commandId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Cancels a draw that is being worked out.')
  cancel(@TheEvent() event: OpenEvent, @Param('commandId') commandId: string): void {
    this.draws.cancel(event.id, commandId);
  }

  @Get('history')
  @Needs('viewer')
  @Summary('Who changed what, newest first.')
  async history(
    @TheEvent() { id, t }: OpenEvent,
    @QueryString(HistoryPage) page: HistoryPage,
  ): Promise<{ lines: HistoryLine[] }> {
    const lines = await this.repository.journalLines(id, page.limit, page.before);
    return { lines: lines.map((line) => historyLine(line, t)) };
  }

  @Get('history/:revision')
  @Needs('viewer')
  @Summary('One change, with its rows before and after.')
  async change(
    @TheEvent() event: OpenEvent,
    @Param('revision', wholeNumber) revision: number,
  ): Promise<HistoryLine & { changes: readonly Change[] }> {
    const entry = await this.entryAt(event.id, revision);
    return { ...historyLine(entry, event.t), changes: entry.changes };
  }

  @Get('undo')
  @Needs('viewer')
  @Summary("What this desk's undo and redo would take back.")
  async undoable(@TheEvent() { id, t }: OpenEvent, @Who() caller: Caller): Promise<UndoView> {
    const lines = await this.repository.journalLines(id, UNDO_DEPTH);
    const { undo, redo } = undoTargets(lines.toReversed(), caller.name, caller.desk ?? null);
    return { undo: undo && historyLine(undo, t), redo: redo && historyLine(redo, t) };
  }

  private async entryAt(id: string, revision: number): Promise<JournalEntry> {
    return (
      (await this.repository.journalEntry(id, { revision })) ??
      refuse('undo.noSuchRevision', { revision }, 'missing')
    );
  }
}
