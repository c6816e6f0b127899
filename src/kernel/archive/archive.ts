// The event archive, `*.agon.json`: every row and the whole journal. See docs/files.md.

import type { Sport } from '../contract/sport';
import { Choice, Data, Group, Int, List, Str } from '../fields/decorators';
import { isPlainObject, validateAs } from '../fields/validate';
import { checkIntegrity } from '../integrity';
import { LIMITS } from '../limits';
import { message, refuse, within } from '../messages';
import type { Message } from '../messages';
import { TABLE_NAMES } from '../model';
import type { Change, JournalEntry, Row, Snapshot, TableName } from '../model';
import { formatOf } from '../stage-view';
import { EventState } from '../state';
import { dataVersionOf, upgradedRow } from '../upgrading';
import { checkedRow } from './rows';

export const ARCHIVE_FORMAT = 'agon-event';
export const ARCHIVE_VERSION = 1;

export interface Archive {
  readonly format: typeof ARCHIVE_FORMAT;
  readonly version: number;
  readonly sport: string;
  readonly rows: Snapshot;
  readonly journal: readonly JournalEntry[];
}

export interface RecordedEvent {
  readonly state: EventState;
  readonly journal: JournalEntry[];
}

export function writeArchive({ state, journal }: RecordedEvent): string {
  const { sport } = state.event;
  const archive: Archive = {
    format: ARCHIVE_FORMAT,
    version: ARCHIVE_VERSION,
    sport,
    rows: state.snapshot(),
    journal,
  };
  return `${JSON.stringify(archive)}\n`;
}

/** Counts brackets outside strings, so that a deep file is refused before it is parsed. */
export function checkJsonDepth(text: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString && character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    if (depth > LIMITS.nesting) refuse('file.tooDeep', { max: LIMITS.nesting });
  }
}

/** An archive as far as it can be checked without its sport. */
export interface RawArchive {
  readonly sport: string;
  readonly rows: Readonly<Record<string, unknown>>;
  readonly journal: readonly unknown[];
}

export function parseArchive(text: string): RawArchive {
  checkJsonDepth(text);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (thrown) {
    refuse('archive.brokenJson', { cause: (thrown as Error).message });
  }
  if (!isPlainObject(parsed) || parsed.format !== ARCHIVE_FORMAT) refuse('archive.notOne');
  const { version, sport, rows, journal } = parsed;
  if (typeof version === 'number' && version > ARCHIVE_VERSION)
    refuse('archive.newer', { version });
  const whole = version === ARCHIVE_VERSION && typeof sport === 'string';
  if (!whole || !isPlainObject(rows) || !Array.isArray(journal)) refuse('archive.incomplete');
  return { sport, rows, journal };
}

class ChangeShape {
  @Choice(TABLE_NAMES) table!: TableName;
  @Int({ min: 1 }) id!: number;
  @Data({ optional: true }) before?: unknown;
  @Data({ optional: true }) after?: unknown;
}

class JournalShape {
  @Int({ min: 1 }) revision!: number;
  @Str() commandId!: string;
  @Str() type!: string;
  @Str() actor!: string;
  @Str({ optional: true }) desk?: string;
  @Str({ pattern: '\\d{4}-\\d\\d-\\d\\d[T ][\\d:.]+(Z|[+-]\\d\\d:?\\d\\d)' }) at!: string;
  @Data() summary!: unknown;
  @Str({ optional: true, maxLength: 1000 }) reason?: string;
  @Int({ optional: true }) undoes?: number;
  @List(Group(ChangeShape), { max: Number.MAX_SAFE_INTEGER }) changes!: ChangeShape[];
}

function isMessage(value: unknown): value is Message {
  const isParam = (param: unknown): boolean =>
    Array.isArray(param) ? param.every(isParam) : typeof param !== 'object' || isMessage(param);
  if (!isPlainObject(value) || typeof value.key !== 'string') return false;
  return Object.values(value.params ?? {}).every(isParam);
}

/** Checks a row, once it is brought up to the plugin's present version. */
type RowReader = (table: TableName, input: unknown) => Row;

function checkedEntry(readRow: RowReader, input: unknown, position: number): JournalEntry {
  const { summary, ...entry } = validateAs(JournalShape, input);
  const { desk = null, reason = null, undoes = null } = entry;
  const sound = entry.revision === position + 1 && !Number.isNaN(Date.parse(entry.at));
  if (!sound || !isMessage(summary)) refuse('archive.incomplete');
  const changes = entry.changes.map(({ table, id, before, after }) => ({
    table,
    id,
    before: before ? readRow(table, before) : null,
    after: after ? readRow(table, after) : null,
  }));
  return {
    ...entry,
    at: new Date(entry.at).toISOString(),
    summary,
    desk,
    reason,
    undoes,
    changes: changes as Change[],
  };
}

function checkedChanges(readRow: RowReader, archive: RawArchive): Change[] {
  return TABLE_NAMES.flatMap((table) => {
    const rows = archive.rows[table] ?? [];
    if (!Array.isArray(rows)) refuse('archive.incomplete');
    return rows.map((input, at) => {
      const place = message('place.archiveRow', { table, row: at + 1 });
      const after = within(place, () => readRow(table, input));
      return { table, id: after.id, before: null, after } as Change;
    });
  });
}

export function readArchive(sport: Sport, archive: RawArchive): RecordedEvent {
  const [details] = [archive.rows.details].flat() as { dataVersion?: unknown }[];
  const written = Math.max(1, Number(details?.dataVersion) || 1);
  if (written > dataVersionOf(sport)) refuse('archive.newerSport');
  const readRow: RowReader = (table, input) =>
    checkedRow(sport, table, upgradedRow(sport, written, table, input));
  const changes = checkedChanges(readRow, archive);
  const journal = archive.journal.map((input, at) =>
    within(message('place.archiveRow', { table: 'journal', row: at + 1 }), () =>
      checkedEntry(readRow, input, at),
    ),
  );
  const state = new EventState();
  state.apply(changes);
  state.revision = journal.length;
  for (const { id } of journal.flatMap((entry) => entry.changes)) {
    state.lastId = Math.max(state.lastId, id);
  }
  const distinct = new Set(changes.map(({ id }) => id)).size === changes.length;
  const hasParts = state.count('details') === 1 && state.count('stages') > 0 && journal.length > 0;
  if (!distinct || !hasParts || state.event.sport !== sport.id) refuse('archive.incomplete');
  if (new Set(journal.map((entry) => entry.commandId)).size < journal.length)
    refuse('archive.incomplete');

  if (state.count('entries') > LIMITS.entries) refuse('entry.limit', { max: LIMITS.entries });
  if (state.count('competitions') > LIMITS.competitions) {
    refuse('competition.limit', { max: LIMITS.competitions });
  }
  within(message('place.archive'), () => checkIntegrity(state, changes));
  for (const stage of state.all('stages')) formatOf(sport, stage);
  return { state, journal };
}
