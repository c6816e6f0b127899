// The plugin contract: everything that makes a sport that sport, in one object.

import type { Shape } from '../fields/decorators';
import type { Problem, Text, Translate } from '../messages';
import type { EntryBasics } from '../entry-fields';
import type { Random } from '../random';
import type { Entry, EntryId } from '../model';
import type { SportCommand, StageEditor } from './command';
import type { DeviceDriver, OperatorConsole } from './device';
import type { DocumentTable, MergeField, SportDocument } from './document';
import type { FileFormat, ImportedEvent, ListFormat } from './file-format';
import type { Format } from './format';
import type { Ranking } from './ranking';
import type { Scoring } from './scoring';
import type { SeriesMethod } from './series';
import type { Entrant, RecordList, SportTypes, StageView } from './stage';

/** The major version of the plugin contract. */
export const SDK_VERSION = 1;

export const SPORT_ID = /^[a-z][a-z0-9-]*$/;

/** An entry as one flat row: the common fields, then the sport's player and entry fields. */
export type EntryValues<T extends SportTypes = SportTypes> = EntryBasics & T['player'] & T['entry'];

/** A stage to create. */
export interface StagePlan<T extends SportTypes = SportTypes> {
  readonly format: string;
  readonly settings?: Partial<T['settings']>;
  /** The position of the stage that feeds it, from 0; by default the one before. */
  readonly after?: number;
  readonly firstPlace?: number;
  readonly lastPlace?: number;
}

/** A competition to create. `settings` are only what differs from the event's. */
export interface CompetitionPlan<T extends SportTypes = SportTypes> {
  readonly name: string;
  readonly settings?: Partial<T['settings']>;
  readonly stages?: readonly StagePlan<T>[];
}

/**
 * A screen of the sport's own: `screens/<id>.tsx`, whose default export gets what `view` returns.
 * Its name is `screen.<id>`.
 */
export interface SportScreen<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** Stands in for the desk's own screen of that step, instead of being a further one. */
  readonly replaces?: 'draw' | 'results' | 'stations';
  /** The step that it follows in the left bar; by default the results. */
  readonly after?: 'setup' | 'entries' | 'draw' | 'results' | 'standings' | 'print';
  /** Fills the window, with none of the desk's bars or keys. */
  readonly bare?: boolean;
  /** Not in the left bar: another screen leads to it. */
  readonly hidden?: boolean;
  /**
   * Offers it to the hall's displays, once for each query. There its view is made from the event as
   * the public may see it, and of `agon/sdk/ui` it may use only the words and the time.
   */
  onDisplays?(
    stage: StageView<T>,
    t: Translate,
  ): { title: string; query: Record<string, string> }[];
  /** By default it is offered in every stage. */
  appliesTo?(stage: StageView<T>): boolean;
  /** Plain data, fetched again whenever the event or the query of the address changes. */
  view(stage: StageView<T>, t: Translate, query: Readonly<Partial<Record<string, string>>>): object;
}

/**
 * A ready event. Its texts are `preset.<id>.label` and `preset.<id>.help`. Ids that differ only in a
 * final year are editions, and a new event is offered the one of its date.
 */
export interface Preset<T extends SportTypes = SportTypes> {
  readonly id: string;
  readonly format: string;
  /** The stages that follow the first. */
  readonly next?: readonly StagePlan<T>[];
  /** The competitions that it starts with; by default one without a name. */
  readonly competitions?: readonly CompetitionPlan<T>[];
  /** The rows that a new event's lists start with, by list. */
  readonly records?: Readonly<Record<string, readonly object[]>>;
  /** Only what differs from the declared defaults. */
  readonly settings?: Partial<T['settings']>;
}

/** A column of the entries grid that is derived, not typed. It is named by `field.<id>.label`. */
export interface EntryColumn<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** Holds words, and so is wide and not set like a figure. */
  readonly isText?: boolean;
  value(entrant: Entrant<T>, stage: StageView<T>): Text | number | null;
}

/** How the sport treats its entries. */
export interface EntryRules<T extends SportTypes = SportTypes> {
  /** Whether surname and first name are kept apart. */
  readonly firstName?: boolean;
  /** Writes every surname in capitals. */
  readonly capitals?: boolean;
  /** Whether new entries get the next start number; they do unless this is false. */
  readonly numbered?: boolean;

  readonly columns?: readonly EntryColumn<T>[];
  /** The sport's own column headers for the common fields, such as `club`. */
  readonly aliases?: Readonly<Partial<Record<keyof EntryBasics, readonly string[]>>>;
  /** False where one of the sport's own commands stands in for the desk's substitution. */
  readonly substitutes?: boolean;
  /** The entries screen warns of a rating list that is more days old than this. */
  readonly freshDays?: number;
  /** Whether a competition's entries are teams, each with a roster of people. */
  hasRoster?(settings: T['settings']): boolean;
  /** How many people an invented team has; 4 unless given. */
  readonly rosterSize?: number;
  /** Fills in what follows from the values given for a new entry: a rank from a rating, say. */
  complete?(given: Partial<EntryValues<T>>): Partial<EntryValues<T>>;
  /** Rewrites a cell of an imported table before it is read as that field. */
  readCell?(field: string, text: string): string;
  /** Fits what a file holds to the event, such as its words for the competitions. */
  adopt?(imported: ImportedEvent<T>, stage: StageView<T>): ImportedEvent<T>;
  /** The sport's own fields for an invented entry. */
  random?(random: Random): Partial<EntryValues<T>>;
  /** Results for the entry's public page, such as its split times. An embargo holds them back. */
  publicTables?(entrant: Entrant<T>, stage: StageView<T>, t: Translate): DocumentTable[];
  /** What follows the name in draws and results on screen, such as a rank. */
  tag?(entrant: Entrant<T>, stage: StageView<T>, round: number): string;
}

/** What one command did to a competition. */
export interface Happened<T extends SportTypes = SportTypes> {
  /** The entries added, changed or moved here, each as it was; null for a new one. */
  readonly entries: readonly { readonly id: EntryId; readonly before: Entry<T['entry']> | null }[];
  readonly drawn: boolean;
  /** The competition's settings as they were, if they changed. */
  readonly oldSettings: Readonly<T['settings']> | null;
}

/** Values that a plugin has stored. The settings of a competition, stage or round are only those that it overrides. */
export interface StoredValues {
  readonly part:
    'settings' | 'player' | 'entry' | 'match' | 'result' | 'partial' | 'record' | 'observation';
  /** A record's list, or an observation's device. */
  readonly of?: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/** The whole plugin contract. `docs/contract.md` describes each part. */
export interface Sport<T extends SportTypes = SportTypes> {
  /** Lower-case letters, digits and hyphens. Its name is `sport.name` in the locale files. */
  readonly id: string;
  /** The contract that it was written for, such as `^1`. */
  readonly sdk: string;
  /** Raised when stored fields change their meaning, or one with a default is added; 1 unless given. */
  readonly dataVersion?: number;
  /** Brings stored values from an earlier `dataVersion` to the next. It is called for every step. */
  upgrade?(from: number, stored: StoredValues): object;
  readonly fields: {
    readonly settings: Shape<T['settings']>;
    readonly result: Shape<T['result']>;
    readonly player?: Shape<T['player']>;
    readonly entry?: Shape<T['entry']>;
    readonly match?: Shape<T['match']>;
  };
  /** The first is the default. */
  readonly presets: readonly Preset<T>[];
  readonly formats: readonly Format<T>[];
  readonly scoring: Scoring<T>;
  /** The first is the main one. */
  readonly rankings: readonly Ranking<T>[];
  readonly documents: readonly SportDocument<T>[];
  readonly mergeFields?: readonly MergeField<T>[];
  readonly entries?: EntryRules<T>;
  readonly files?: readonly FileFormat<T>[];
  readonly lists?: readonly ListFormat<T>[];
  readonly commands?: readonly SportCommand<T>[];
  readonly series?: readonly SeriesMethod<T>[];
  readonly devices?: readonly DeviceDriver<T>[];
  readonly consoles?: readonly OperatorConsole[];
  readonly records?: readonly RecordList[];
  readonly screens?: readonly SportScreen<T>[];
  /** Pools and matches are called to stations, named by `station.*` in the locale files. */
  readonly stations?: boolean;
  /** Calls matches to the stations by itself. It runs last in any command but an undo. */
  dispatch?(editor: StageEditor<T>): void;
  /**
   * Who is due in a stage of pools or a bracket, best first. By default the places that it takes
   * from the stage before, or everyone present by start number. Whoever leaves during the stage
   * is still due in it.
   */
  intake?(stage: StageView<T>): readonly Entrant<T>[];
  /** What a print's head says of its competition beyond the name, such as the age group. */
  caption?(stage: StageView<T>, t: Translate): string;
  /**
   * Completes any command but an undo, with the editor of each competition's first stage: gives a
   * late entry its start, say. It may warn or refuse, and its own writes do not call it again.
   */
  followUp?(editor: StageEditor<T>, happened: Happened<T>): void;
  /** What the desk calls the system, where the settings decide that. By default the preset's name. */
  systemName?(stage: StageView<T>): Text;
  /** Names contradictions in the set-up. An error prevents the draw. */
  checkSettings?(stage: StageView<T>): Problem[];
}

/**
 * The default export of a plugin's `index.ts`.
 * @example export default defineSport<Boules>({ id: 'boules', sdk: '^1', fields, presets, … });
 */
export function defineSport<T extends SportTypes>(sport: Sport<T>): Sport<T> {
  return sport;
}
