import type { Problem } from '../messages';
import type { EventRow } from '../model';
import type { Standings } from './ranking';
import type { EntryValues } from './sport';
import type { SportTypes, StageView } from './stage';

export interface ImportedEntry<T extends SportTypes = SportTypes> {
  readonly values: Partial<EntryValues<T>>;
  /** The competition's name, where the file spreads entries over several. */
  readonly competition?: string;
  /** Where it stands in the file, for messages. */
  readonly line?: number;
}

export interface ImportedMatch<T extends SportTypes = SportTypes> {
  readonly round: number;
  readonly number?: number;
  /** Positions in the list of imported entries, from 0. */
  readonly sides: readonly (readonly number[])[];
  readonly bye?: boolean;
  readonly result?: T['result'] | null;
  readonly fields?: Partial<T['match']>;
}

/** What a file holds. The kernel validates all of it, and takes it whole or not at all. */
export interface ImportedEvent<T extends SportTypes = SportTypes> {
  readonly details?: Partial<Pick<EventRow, 'name' | 'date' | 'endDate' | 'place' | 'organiser'>>;
  readonly preset?: string;
  readonly settings?: Partial<T['settings']>;
  readonly entries: readonly ImportedEntry<T>[];
  readonly matches?: readonly ImportedMatch<T>[];
  /** Rows by record list. An `EntryRef` in them holds a position in `entries`. */
  readonly records?: Readonly<Record<string, readonly object[]>>;
  /** Errors refuse the file; warnings and notices are shown. */
  readonly problems?: readonly Problem[];
}

export interface ExportContext<T extends SportTypes = SportTypes> {
  readonly stage: StageView<T>;
  /** The moment of the export, as an ISO date and time. */
  readonly now: string;
  standings(round?: number): Standings<T>;
}

/** Another program's file, as pure functions over bytes. Its name is `file.<id>`. */
export interface FileFormat<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** With the dot. */
  readonly extension: string;
  /** Whether the content is meant to be this format, sound or not. */
  detect?(bytes: Uint8Array): boolean;
  read?(bytes: Uint8Array): ImportedEvent<T>;
  write?(context: ExportContext<T>): Uint8Array;
}
