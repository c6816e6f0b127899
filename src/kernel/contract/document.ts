import type { DesignPlan } from '../designs/design';
import type { LabelOrder } from '../designs/selection';
import type { Shape } from '../fields/decorators';
import type { Translate } from '../messages';
import type { Player } from '../model';
import type { StandingRow, Standings } from './ranking';
import type { Outcome } from './scoring';
import type { Entrant, MatchOf, SportTypes, StageView } from './stage';

/** A column of a `DocumentTable`. */
export interface TableColumn {
  readonly id: string;
  readonly label: string;
  readonly align?: 'left' | 'centre' | 'right';
  /** Takes a share of the spare width and wraps; other columns are as narrow as their text. */
  readonly grow?: number;
  readonly strong?: boolean;
  /** Drawn as a box to write in. */
  readonly box?: boolean;
  /** Left out until the operator chooses it. */
  readonly optional?: boolean;
  /** Never on a public page. By default true where the id is that of a field not declared public. */
  readonly private?: boolean;
}

/** Plain text, or text with emphasis. A line break in it is kept. */
export type TableCell =
  | string
  | number
  | null
  | { readonly text: string; readonly tone?: 'strong' | 'faint'; readonly small?: string };

/** One table of a document. Its head repeats on every page. */
export interface DocumentTable {
  readonly title?: string;
  readonly columns: readonly TableColumn[];
  /** Cells by column id. */
  readonly rows: readonly Readonly<Record<string, TableCell | undefined>>[];
  /** Lines below the table. */
  readonly notes?: readonly string[];
  /** A row without a cell of this id stays on the page of the row before, as a team's members do. */
  readonly groupsOpenWith?: string;
  /** Starts a new page. Otherwise a short table is kept together. */
  readonly newPage?: boolean;
}

/** What a document is made from: the stage, the operator's choices, and the print's language. */
export interface DocumentContext<T extends SportTypes = SportTypes, Options = object> {
  readonly stage: StageView<T>;
  /** The round chosen, or the one that `scope` falls back on. */
  readonly round: number;
  /** The round chosen, or all drawn rounds where `scope` is `rounds` and none was. */
  readonly rounds: readonly number[];
  readonly options: Options;
  readonly language: string;
  readonly t: Translate;
  /** For a public page or a display, which must show no field that is not declared public. */
  readonly isPublic: boolean;
  /** The stage's name, such as "Pools 2"; empty where the competition has only one. */
  readonly stageName: string;
  /** The standings after `round`: the main ranking unless another is named. */
  standings(ranking?: string): Standings<T>;
  /** A match's result in the sport's notation, or as its second side sees it; empty without one. */
  resultText(match: MatchOf<T>, side?: number): string;
  /** For each side; empty while the match has no result. */
  outcomes(match: MatchOf<T>): Outcome[];
}

interface DocumentHead<T extends SportTypes, Options extends object> {
  /** Its texts are `document.<id>.title` and `document.<id>.help`. */
  readonly id: string;
  /**
   * What the operator picks: nothing (`stage`), one `round` (by default the current one), one or
   * all `rounds`, or the round to count up to (`standings`, by default the last played).
   */
  readonly scope: 'stage' | 'round' | 'rounds' | 'standings';
  readonly options?: Shape<Options>;
  /**
   * Puts it, with its default options, on the public pages and displays. An embargo holds back
   * `results`, and shows `start` as it was before any result.
   */
  readonly public?: 'start' | 'results';
  /** Only for stages of these formats; by default for all. */
  readonly formats?: readonly string[];
  /** False leaves it out of the desk's list for a stage where it would be empty. */
  offered?(stage: StageView<T>): boolean;
  /** About the whole competition, so that it is printed once and not for each stage. */
  readonly overall?: boolean;
  /** Stands in its head for the competition's name, where it lists several competitions. */
  subject?(context: DocumentContext<T, Options>): string;
  /** The pools and matches whose sheets it holds, to be remembered as printed. */
  covers?(context: DocumentContext<T, Options>): number[];
  /** By default the page turns only when a table would be too small to read upright. */
  readonly landscape?: boolean;
}

/** A document made of tables. It needs no template, and its columns can be chosen. */
export interface TableDocument<
  T extends SportTypes = SportTypes,
  Options extends object = object,
> extends DocumentHead<T, Options> {
  tables(context: DocumentContext<T, Options>): DocumentTable[];
}

/** A document with a layout of its own: the plugin's `templates/<template>.hbs`, else Agon's. */
export interface TemplateDocument<
  T extends SportTypes = SportTypes,
  Options extends object = object,
> extends DocumentHead<T, Options> {
  readonly template: string;
  /** Leaves out the page's header and footer, as slips and cards need. */
  readonly bare?: boolean;
  model(context: DocumentContext<T, Options>): object;
}

/** A document's context, for the one entry or person of a label. */
export interface MergeContext<T extends SportTypes = SportTypes> extends DocumentContext<T> {
  /** The entrant's, in the ranking chosen for the print. */
  readonly row: StandingRow<T> | undefined;
  /** The entry's own player, or in a design for each person one of its team. */
  readonly person: Player<T['player']>;
}

/** What designs can say of an entry as `{<id>}`, beyond its fields and figures. Its name is `merge.<id>`. */
export interface MergeField<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** Left empty on a blank print. */
  readonly isResult?: boolean;
  value(entrant: Entrant<T>, context: MergeContext<T>): string;
}

/** Labels, cards or certificates, made by `designDocument`. */
export interface DesignDocument<T extends SportTypes = SportTypes> extends DocumentHead<T, object> {
  design(t: Translate): DesignPlan;
  /** By default everyone who is not on the waiting list. A blank print does not ask. */
  includes?(entrant: Entrant<T>, context: MergeContext<T>): boolean;
  /** Unless the operator chooses another; by default by start number. */
  readonly order?:
    LabelOrder | { compare(first: Entrant<T>, second: Entrant<T>): number }['compare'];
}

/** Other documents of the sport, one after another in one PDF. */
export interface BundleDocument<
  T extends SportTypes = SportTypes,
  Options extends object = object,
> extends DocumentHead<T, Options> {
  parts(context: DocumentContext<T, Options>): {
    document: string;
    stage?: StageView<T>;
    options?: object;
    columns?: Readonly<Record<string, boolean>>;
    landscape?: boolean;
  }[];
}

/** Anything that a sport prints. */
export type SportDocument<T extends SportTypes = SportTypes> =
  TableDocument<T> | TemplateDocument<T> | DesignDocument<T> | BundleDocument<T>;
