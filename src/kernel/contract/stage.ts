// What a plugin sees of an event: one stage, read-only, in the sport's own types.

import type { Shape } from '../fields/decorators';
import type { Competition, Entry, EntryId, EventRow, ListRecord, Match } from '../model';
import type { Player, Stage } from '../model';

/**
 * The classes of fields that a sport declares, as one type for all its rules to share.
 * @example interface Boules extends SportTypes { settings: Settings; result: Score }
 */
export interface SportTypes {
  settings: object;
  player: object;
  entry: object;
  match: object;
  result: object;
}

/** A match with the sport's own result and fields. */
export type MatchOf<T extends SportTypes> = Match<T['result'], T['match']>;

/** An entry together with the person behind it. */
export interface Entrant<T extends SportTypes = SportTypes> extends Entry<T['entry']> {
  /** The whole name, surname first. */
  readonly name: string;
  readonly club: string;
  /** Who plays now: after a substitution, the substitute. */
  readonly player: Player<T['player']>;
}

/** A round, drawn or not, with the settings that hold in it. */
export interface RoundView<T extends SportTypes = SportTypes> {
  readonly number: number;
  readonly settings: Readonly<T['settings']>;
  /** Every match but the byes, by number. */
  readonly games: readonly MatchOf<T>[];
  readonly byes: readonly MatchOf<T>[];
}

/** A list of rows that a sport keeps beside its entries, such as officials or groups of clubs. */
export interface RecordList<Fields extends object = object> {
  /** Its texts are `record.<id>.title` and `record.<id>.help`. */
  readonly id: string;
  readonly fields: Shape<Fields>;
}

/** One stage of one competition as it stands. */
export interface StageView<T extends SportTypes = SportTypes> {
  readonly id: Stage['id'];
  readonly format: string;
  readonly event: EventRow;
  readonly competition: Competition;
  readonly settings: Readonly<T['settings']>;
  /** Everyone entered, whatever their status, in the order of entry. */
  readonly entrants: readonly Entrant<T>[];
  /** The rounds that have a match, in order. */
  readonly rounds: readonly RoundView<T>[];
  /** The last round with a result, or 0. */
  readonly lastPlayedRound: number;
  entrant(id: EntryId): Entrant<T>;
  /** Any round; one that is not drawn has no games. */
  round(number: number): RoundView<T>;
  /** An entry's games and byes, by round. */
  matchesOf(id: EntryId): readonly MatchOf<T>[];
  /** Checked in, not on the waiting list, not absent, and not gone by then. */
  attends(entrant: Entrant<T>, round: number): boolean;
  /** The name of whoever served the entry in that round. */
  nameIn(id: EntryId, round: number): string;
  records<Fields extends object>(list: RecordList<Fields>): readonly ListRecord<Fields>[];
  /** Derives a value once, until the competition next changes. Keys are the plugin's own. */
  memo<Value>(key: string, derive: () => Value): Value;
}
