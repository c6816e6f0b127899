import { fieldsOf, Int } from '../fields/decorators';
import type { FieldDecorator, Shape } from '../fields/decorators';
import type { Field, FieldOptions } from '../fields/field';
import { isPlainObject } from '../fields/validate';
import { LIMITS } from '../limits';
import { refuse } from '../messages';
import type { Message } from '../messages';
import type { Values } from '../model';
import type { Transaction } from '../transaction';

/** A named change with declared input. The API gives each one a route. */
export interface Command {
  readonly type: string;
  /** For the API's description. */
  readonly description: string;
  readonly input: readonly Field[];
  run(tx: Transaction, input: Values): Message;
}

export function command<Input extends object>(
  type: string,
  description: string,
  input: Shape<Input>,
  run: (tx: Transaction, input: Input) => Message,
): Command {
  return {
    type,
    description,
    input: fieldsOf(input),
    run: (tx, values) => run(tx, values as Input),
  };
}

export const RowId = (options: FieldOptions = {}): FieldDecorator => Int({ min: 1, ...options });

export const RoundNumber = (options: FieldOptions = {}): FieldDecorator =>
  Int({ min: 1, max: LIMITS.rounds, ...options });

export class OnStage {
  @RowId() stageId!: number;
}

export class OnRound extends OnStage {
  @RoundNumber() round!: number;
}

export class OnMatch {
  @RowId() matchId!: number;
}

/** Input declared as `Data` that must be values by name; the sport's fields check them later. */
export function asValues(input: unknown): Values {
  return isPlainObject(input) ? input : refuse('value.notObject');
}
