import type { Shape } from '../fields/decorators';
import type { Translate } from '../messages';
import type { DocumentTable } from './document';
import type { StandingRow, Standings } from './ranking';
import type { SportTypes, StageView } from './stage';

/** One person through a series, recognised by an identifying field or else by name. */
export interface SeriesPerson<T extends SportTypes = SportTypes> {
  readonly name: string;
  readonly club: string;
  /** For each part, their row in its main ranking, placed or not. */
  readonly rows: readonly (StandingRow<T> | undefined)[];
}

/** The parts of a series, each with its standings. */
export interface SeriesContext<T extends SportTypes = SportTypes, Options = object> {
  readonly parts: readonly { readonly stage: StageView<T>; readonly standings: Standings<T> }[];
  readonly people: readonly SeriesPerson<T>[];
  readonly options: Options;
  readonly language: string;
  readonly t: Translate;
}

/** The sport's own way to rank over several events, named `field.seriesMethod.options.<id>`. */
export interface SeriesMethod<T extends SportTypes = SportTypes, Options extends object = object> {
  readonly id: string;
  /** Their names must differ from those of the sport's other methods. */
  readonly options?: Shape<Options>;
  tables(context: SeriesContext<T, Options>): DocumentTable[];
}
