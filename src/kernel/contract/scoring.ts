import type { FieldOptions } from '../fields/field';
import type { Problem } from '../messages';
import type { Random } from '../random';
import type { MatchOf, SportTypes, StageView } from './stage';

/** The match that a result belongs to. `settings` are those of its round. */
export interface MatchContext<T extends SportTypes = SportTypes> {
  readonly stage: StageView<T>;
  readonly match: MatchOf<T>;
  readonly settings: Readonly<T['settings']>;
}

/** What a result means for one side. Both sides may win, or lose; a lone run has no outcome. */
export type Outcome = 'win' | 'draw' | 'loss' | null;

/** A result that one click enters. Its name is `result.<id>` in the locale files. */
export interface ResultChoice {
  readonly id: string;
  /** In the sport's notation. */
  readonly text: string;
  /** Makes it a button on every row, and names the side whose name enters it when clicked. */
  readonly prominent?: boolean;
  readonly winner?: number;
  /** Each enters it in an untouched box and moves on. No notation may begin with one of them. */
  readonly hotKeys?: readonly string[];
  /** Offered only while the named settings hold one of these values. */
  readonly when?: FieldOptions['when'];
}

/** From typed text to what it means. `result.hint` and `result.example` describe the notation. */
export interface Scoring<T extends SportTypes = SportTypes> {
  /** Reads the sport's notation, or calls `refuse`. */
  parse(text: string, context: MatchContext<T>): T['result'];
  /** Writes it, so that `parse` reads the same result back. */
  format(result: T['result'], context: MatchContext<T>): string;
  /** Errors refuse the result; warnings need confirming. */
  check?(result: T['result'], context: MatchContext<T>): Problem[];
  /** One outcome for each side. For a bye, the first counts. */
  outcomes(result: T['result'], context: MatchContext<T>): Outcome[];
  /** A plausible result that passes `check`, for rehearsals and the conformance tests. */
  random(random: Random, context: MatchContext<T>): T['result'];
  /** What a bye is worth until another result is typed for it. Without this, a bye takes none. */
  bye?(context: MatchContext<T>): T['result'];
  /** The same result with the sides the other way round, so that a new draw can keep it. */
  mirror?(result: T['result']): T['result'];
  readonly choices?: readonly ResultChoice[];
  /** How many characters a result's box shows, where the notation is long. */
  readonly width?: number;
  /** The keys that a phone offers beside the digits; by default a hyphen and a space. */
  readonly keys?: readonly string[];
}
