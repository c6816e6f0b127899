// Events for tests, held in memory and run through the same commands as the desk's.

import type { Sport } from '../../kernel/contract/sport';
import type { SportTypes } from '../../kernel/contract/stage';
import { checkExport, exportFile } from '../../kernel/exporting';
import { formatOfFile } from '../../host/files/read-file';
import { readFormat } from '../../host/files/read-format';
import { writeSheets } from '../../host/files/spreadsheet';
import { LocalEvent } from '../../kernel/local-event';
import { Refusal, refuse } from '../../kernel/messages';
import type { Message, Problem } from '../../kernel/messages';

export interface TestEventOptions<T extends SportTypes> {
  readonly preset?: string;
  readonly settings?: Partial<T['settings']>;
  /** Adds this many invented entries. */
  readonly entries?: number;
  readonly seed?: number;
}

/**
 * A rehearsal event.
 * @example const event = newEvent(sport, { settings: { rounds: 3 }, entries: 12 });
 */
export function newEvent<T extends SportTypes>(
  sport: Sport<T>,
  options: TestEventOptions<T> = {},
): LocalEvent<T> {
  const { preset, settings, entries, seed } = options;
  const details = { name: 'Test event', date: '2030-06-01', rehearsal: true };
  const event = LocalEvent.create(sport, { preset, settings, details }, { seed });
  const competitionId = event.stage.competition.id;
  if (entries) event.run('rehearsal.entries', { competitionId, count: entries });
  return event;
}

/** A new event from a file in one of the sport's own formats. */
export function importEvent<T extends SportTypes>(
  sport: Sport<T>,
  bytes: Uint8Array,
): LocalEvent<T> {
  const imported = readFormat(formatOfFile(sport, bytes) ?? refuse('file.unknown'), bytes);
  const event = newEvent<SportTypes>(sport);
  event.import(imported);
  return event as LocalEvent<T>;
}

const EXPORTED_AT = '2030-06-01T12:00:00.000Z';

/** The event's first stage in one of the sport's formats. */
export function writeFormat<T extends SportTypes>(
  event: LocalEvent<T>,
  format: string,
  options?: object,
): Uint8Array {
  const request = { format, options, stageId: event.stage.id, now: EXPORTED_AT };
  return exportFile(event.sport, event.state, request, writeSheets).bytes;
}

/** What the desk would say before writing it. */
export function checkFormat<T extends SportTypes>(
  event: LocalEvent<T>,
  format: string,
  options?: object,
): Problem[] {
  const request = { format, options, stageId: event.stage.id, now: EXPORTED_AT };
  return checkExport(event.sport, event.state, request);
}

/** The refusal that some work must end in. */
export function refusalOf(work: () => unknown): Refusal {
  try {
    work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
  throw new Error('The work was not refused');
}

/**
 * The keys of some problems' messages, leaving aside where they arose.
 * @example expect(problemKeys(refusalOf(() => event.enter(id, '13:13')))).toEqual(['score.tie']);
 */
export function problemKeys(source: { readonly problems: readonly Problem[] }): string[] {
  const innermost = (message: Message): string =>
    message.key === 'problem.at' ? innermost(message.params?.problem as Message) : message.key;
  return source.problems.map((problem) => innermost(problem.message));
}
