// What is sent with every command, and the two commands that need the server's help.

import type { Command } from '../../kernel/commands/command';
import { OnStage, RoundNumber, RowId } from '../../kernel/commands/command';
import { Data, fieldsOf, Flag, Int, List, Str } from '../../kernel/fields/decorators';
import { MAX_SEED } from '../../kernel/random';

export class Sending {
  /** Made by the client, so that sending a command again applies it once. */
  @Str({ optional: true, maxLength: 100 }) id?: string;
  @Flag() confirm = false;
  @Flag() dryRun = false;
}

export class CommandBody extends Sending {
  @Data({ optional: true }) input?: unknown;
  /** The version of each row being edited, by id. */
  @Data({ optional: true }) expect?: unknown;
  @Str({ optional: true, maxLength: 1000 }) reason?: string;
}

export class DrawInput extends OnStage {
  @List(RoundNumber(), { optional: true, min: 1, distinct: true }) rounds?: number[];
  @List(RowId(), { optional: true, min: 1, distinct: true }) entryIds?: number[];
  @Flag() replace = false;
  @Int({ optional: true, min: 0, max: MAX_SEED }) seed?: number;
}

export class UndoInput {
  @Int({ min: 1 }) revision!: number;
}

export const SERVER_COMMANDS: readonly Omit<Command, 'run'>[] = [
  { type: 'draw', description: 'Draws rounds; by default the next.', input: fieldsOf(DrawInput) },
  {
    type: 'history.undo',
    description: 'Takes a revision back. Redo is the undo of an undo.',
    input: fieldsOf(UndoInput),
  },
];
