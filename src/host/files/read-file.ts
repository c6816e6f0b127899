// Recognises a file by its content, and reads it as something that an event can import.

import { ARCHIVE_FORMAT, parseArchive } from '../../kernel/archive/archive';
import type { RawArchive } from '../../kernel/archive/archive';
import type { FileFormat, ImportedEvent } from '../../kernel/contract/file-format';
import type { Sport } from '../../kernel/contract/sport';
import { LIMITS } from '../../kernel/limits';
import { refuse } from '../../kernel/messages';
import { layOut } from '../../toolkit/tables/columns';
import type { Layout, LayoutOptions } from '../../toolkit/tables/columns';
import { importableFields, readEntryTable } from '../../toolkit/tables/entry-table';
import { decodeText } from '../../toolkit/text';
import type { Languages } from '../languages';
import { checkSize, readTable } from './read-table';
import type { TableOptions } from './read-table';

export interface ReadOptions extends TableOptions, LayoutOptions {
  /** The event's language, which settles dates such as 01/02/2024. */
  readonly language: string;
}

export interface ReadFile {
  /** A format's id, or `table`. */
  readonly format: string;
  readonly imported: ImportedEvent;
  readonly table?: {
    readonly layout: Layout;
    readonly sheets: readonly string[];
    readonly sheet: string | null;
  };
}

/** Null if the file is not meant to be an archive. */
export function archiveIn(bytes: Uint8Array): RawArchive | null {
  checkSize(bytes);
  if (!/^(ï»¿)?\s*\{/.test(decodeText(bytes.subarray(0, 64)).text)) return null;
  const { text } = decodeText(bytes);
  return text.includes(`"${ARCHIVE_FORMAT}"`) ? parseArchive(text) : null;
}

export function formatOfFile(sport: Sport, bytes: Uint8Array): FileFormat | undefined {
  return sport.files?.find((format) => format.read && format.detect?.(bytes));
}

export async function readFile(
  bytes: Uint8Array,
  sport: Sport,
  languages: Languages,
  options: ReadOptions,
): Promise<ReadFile> {
  if (archiveIn(bytes)) refuse('import.isArchive');
  const format = formatOfFile(sport, bytes);
  if (format?.read) return { format: format.id, imported: format.read(bytes) };
  const reading = languages.tableReading(sport.id, options.language);
  const { table, sheets, sheet, notices } = await readTable(
    bytes,
    options,
    LIMITS.entries,
    (candidate) => {
      const { columns } = layOut(candidate.slice(0, 40), importableFields(sport), reading.namesOf);
      return columns.filter(({ field }) => field).length;
    },
  );
  const { mapping, headerLine } = options;
  const { layout, entries, problems } = readEntryTable(table, sport, {
    ...reading,
    mapping,
    headerLine,
  });
  return {
    format: 'table',
    imported: { entries, problems: [...problems, ...notices] },
    table: { layout, sheets, sheet },
  };
}
