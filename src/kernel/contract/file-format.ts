import type { Shape } from '../fields/decorators';
import type { Problem } from '../messages';
import type { EventRow } from '../model';
import type { NewObservation } from '../writes/observations';
import type { DrawPlan } from './format';
import type { Standings } from './ranking';
import type { CompetitionPlan, EntryValues, StagePlan } from './sport';
import type { SportTypes, StageView } from './stage';

/** An entry as a file has it. */
export interface ImportedEntry<T extends SportTypes = SportTypes> {
  readonly values: Partial<EntryValues<T>>;
  /** Known by its start number alone; an entry that has it keeps its own values, unless `correcting`. */
  readonly byNumber?: boolean | 'correcting';
  /** A team's people: name, first name, club and the sport's player fields. */
  readonly roster?: readonly Partial<EntryValues<T>>[];
  /** Where somebody withdrew or was disqualified: a position in `stages`, and its first round missed. */
  readonly left?: { readonly stage: number; readonly round: number };
  /** The competition's name, where the file spreads entries over several. */
  readonly competition?: string;
  /** Where it stands in the file, for messages. */
  readonly line?: number;
}

/** A match as a file has it, with any result. */
export interface ImportedMatch<T extends SportTypes = SportTypes> {
  readonly round: number;
  readonly number?: number;
  /** Positions in the list of imported entries, from 0. */
  readonly sides: readonly (readonly number[])[];
  readonly bye?: boolean;
  readonly result?: T['result'] | null;
  readonly fields?: Partial<T['match']>;
}

/** Where and when a pool or match is played. Officials are positions in their record list. */
export interface ImportedPlacement {
  readonly station?: string;
  readonly time?: string;
  readonly officials?: readonly number[];
}

/** What a file knows of the match between some sides, which are positions in the entries. */
export interface ImportedResult<T extends SportTypes = SportTypes> extends ImportedPlacement {
  readonly sides: readonly (readonly number[])[];
  readonly result?: T['result'];
  readonly partial?: unknown;
}

/** A stage of pools or a bracket. Entry ids in it are positions in the imported entries. */
export interface ImportedStage<T extends SportTypes = SportTypes> extends StagePlan<T> {
  /** Left out for a stage that is not drawn. `field` is everyone in it, best first. */
  readonly drawn?: DrawPlan<T> & {
    readonly field: readonly number[];
    /** Each goes to the match between its sides, as the bracket fills. */
    readonly results?: readonly ImportedResult<T>[];
    /** By position in `groups`. */
    readonly placements?: readonly (ImportedPlacement | undefined)[];
  };
  /** Officials' orders for ties. */
  readonly decisions?: readonly { readonly ranking: string; readonly order: readonly number[] }[];
}

/** What a file holds. The kernel validates all of it, and takes it whole or not at all. */
export interface ImportedEvent<T extends SportTypes = SportTypes> {
  readonly details?: Partial<Pick<EventRow, 'name' | 'date' | 'endDate' | 'place' | 'organiser'>>;
  readonly preset?: string;
  readonly settings?: Partial<T['settings']>;
  readonly entries: readonly ImportedEntry<T>[];
  readonly matches?: readonly ImportedMatch<T>[];
  /** Take the place of the competition's stages, of which none may be drawn. */
  readonly stages?: readonly ImportedStage<T>[];
  /** Makes the file one competition of that name; `settings` are then its own. */
  readonly competition?: string;
  /**
   * The competitions of a file that holds several, the empty ones too. Somebody whom an identifying
   * field shows to be in two of them becomes one person.
   */
  readonly competitions?: readonly (Omit<CompetitionPlan<T>, 'stages'> & {
    readonly stages?: readonly ImportedStage<T>[];
  })[];
  /**
   * What it gives where the operator takes it only as an update of those already entered; by default
   * its entries. `unlisted` goes to those whom it does not name. A file with no entries besides
   * these is always an update.
   */
  readonly asUpdate?: {
    readonly entries: readonly ImportedEntry<T>[];
    readonly unlisted?: Partial<EntryValues<T>>;
  };
  /** Rows by record list. An `EntryRef` in them holds a position in `entries`. */
  readonly records?: Readonly<Record<string, readonly object[]>>;
  readonly observations?: readonly NewObservation[];
  /** Errors refuse the file; warnings and notices are shown. */
  readonly problems?: readonly Problem[];
}

/** What a file is written from. */
export interface ExportContext<T extends SportTypes = SportTypes, Options = object> {
  readonly options: Options;
  readonly stage: StageView<T>;
  /** The moment of the export, as an ISO date and time. */
  readonly now: string;
  standings(round?: number): Standings<T>;
}

/** One of its rows, by column name. */
export type DatabaseRow = Readonly<Partial<Record<string, string | number | Uint8Array | null>>>;

/** Another program's SQLite file, opened by the host. */
export interface DatabaseFile {
  /** A table's rows by column name; null where the file has no such table. */
  rows(table: string): readonly DatabaseRow[] | null;
}

/** A CSV file is one sheet without a name. */
export interface SheetOfFile {
  readonly name: string;
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

/** Another program's file, as pure functions over bytes. Its name is `file.<id>`. */
export interface FileFormat<T extends SportTypes = SportTypes, Options extends object = object> {
  readonly id: string;
  /** With the dot. */
  readonly extension: string;
  /** Whether the content is meant to be this format, sound or not. */
  detect?(bytes: Uint8Array): boolean;
  read?(bytes: Uint8Array): ImportedEvent<T>;
  /** In place of `read`, for a SQLite file. */
  readDatabase?(database: DatabaseFile): ImportedEvent<T>;
  /**
   * In place of `detect` and `read`, for a CSV file or a spreadsheet whose columns are no declared
   * fields. It gets every sheet; null leaves the file to the import wizard.
   */
  readSheets?(sheets: readonly SheetOfFile[]): ImportedEvent<T> | null;
  /** Asked for before it is written. If it can be read too, the outcome is offered as a new event. */
  readonly options?: Shape<Options>;
  /** Errors prevent writing; the rest is shown first. */
  check?(context: ExportContext<T, Options>): Problem[];
  write?(context: ExportContext<T, Options>): Uint8Array;
  /** In place of `write`: the rows of an XLSX file, the head first. */
  sheet?(context: ExportContext<T, Options>): (string | number)[][];
}

/** A federation's list of people or ratings, for the register. Its name is `file.<id>`. */
export interface ListFormat<T extends SportTypes = SportTypes> {
  readonly id: string;
  detect(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array): {
    /** Name, first name, club and the sport's player fields. */
    readonly rows: readonly Partial<EntryValues<T>>[];
    /** The day that its data is from. */
    readonly asOf?: string;
    readonly problems?: readonly Problem[];
  };
}
