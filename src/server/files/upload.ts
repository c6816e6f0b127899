// What is sent beside an uploaded file, and what the import wizard gets back.

import type { ReadOptions, TablePreview } from '../../host/files/read-file';
import { asValues } from '../../kernel/commands/command';
import { Choice, Data, Int, Str } from '../../kernel/fields/decorators';
import { Refusal } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { ProblemView } from '../../kernel/views/context';
import type { Mapping } from '../../toolkit/tables/columns';
import { Sending } from '../events/command-shapes';
import { HttpRefusal } from '../http/problem-filter';

export class Upload extends Sending {
  /** The file's name. */
  @Str() name = 'file';
  /** A field by column header or position, as JSON. */
  @Data({ optional: true }) mapping?: unknown;
  @Int({ min: 0, optional: true }) headerLine?: number;
  @Str({ optional: true }) sheet?: string;
  @Str({ optional: true }) encoding?: string;
  @Choice(['day-first', 'month-first'], { optional: true }) dateOrder?: ReadOptions['dateOrder'];
}

export function mappingOf(input: unknown): Mapping {
  const columns = Object.entries(asValues(input)).map(([column, field]) => [
    column,
    String(field ?? ''),
  ]);
  return Object.fromEntries(columns) as Mapping;
}

export function readOptions(
  { mapping = {}, headerLine, sheet, encoding, dateOrder }: Upload,
  language: string,
): ReadOptions {
  return { mapping: mappingOf(mapping), headerLine, sheet, encoding, dateOrder, language };
}

export interface ImportView {
  /** False for a dry run. */
  readonly stored: boolean;
  readonly format: string;
  readonly table?: TablePreview;
  /** What the file holds, and how much of each. */
  readonly parts: Readonly<Record<string, number>>;
  /** Whether it could be taken as an update only. */
  readonly offersUpdate?: boolean;
  /** How many rows are, or would be, new and changed. */
  readonly added: number;
  readonly updated: number;
  readonly problems: readonly ProblemView[];
}

/** A preview shows why an import would be refused, beside the table, instead of failing. */
export function problemsOf(thrown: unknown): readonly Problem[] {
  if (thrown instanceof Refusal || thrown instanceof HttpRefusal) return thrown.problems;
  throw thrown;
}
