// What a plugin sees of an event: one stage, read-only, in the sport's own types.

import type { Shape } from '../fields/decorators';
import type { Message } from '../messages';
import type {
  Competition,
  Entry,
  EntryId,
  EventRow,
  Group,
  GroupId,
  ListRecord,
  Match,
  MatchId,
  Observation,
} from '../model';
import type { Player, Stage } from '../model';
import type { Ranking, Standings } from './ranking';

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
  /** The whole name, surname first, then that of the player field `animal` if there is one. */
  readonly name: string;
  readonly club: string;
  /** Who plays now: after a substitution, the substitute. */
  readonly player: Player<T['player']>;
  /** A team's people. */
  readonly people: readonly Player<T['player']>[];
}

/** A round, drawn or not, with the settings that hold in it. */
export interface RoundView<T extends SportTypes = SportTypes> {
  readonly number: number;
  readonly settings: Readonly<T['settings']>;
  /** Every match but the byes, by number. */
  readonly games: readonly MatchOf<T>[];
  readonly byes: readonly MatchOf<T>[];
}

/** A pool, or a part of a bracket, with its matches by round and number. */
export interface GroupView<T extends SportTypes = SportTypes> extends Group {
  /** A pool's members in the order of its sheet. */
  readonly entrants: readonly Entrant<T>[];
  readonly matches: readonly MatchOf<T>[];
}

/** Where, when and under whom a pool or a match is played; empty until that is set. */
export interface Placement {
  readonly station: string;
  /** Orders the station's queue. */
  readonly position: number;
  readonly time: string;
  readonly officials: readonly ListRecord[];
  /** Its sheet was printed with those who now stand in it. */
  readonly printed: boolean;
}

/** A list of rows that a sport keeps beside its entries, such as officials or groups of clubs. */
export interface RecordList<Fields extends object = object> {
  /** Its texts are `record.<id>.title` and `record.<id>.help`. */
  readonly id: string;
  readonly fields: Shape<Fields>;
  /** In the set-up only with a stage of these formats. */
  readonly formats?: readonly string[];
  /** Not in the set-up: one of the sport's own screens edits it. */
  readonly hidden?: boolean;
  /** Belongs to the play, not the set-up: a copy of the event and an embargo leave it out. */
  readonly ofPlay?: boolean;
  /** A file that brings rows of it takes the place of those that the event has. */
  readonly replacedByImport?: boolean;
  /** Makes the list the officials that pools and matches can be given. */
  readonly officials?: {
    name(fields: Fields): string;
    /** Why this official should not judge this entrant, such as a common club. */
    conflict?(fields: Fields, entrant: Entrant, stage: StageView): Message | null;
  };
}

/** One stage of one competition as it stands. */
export interface StageView<T extends SportTypes = SportTypes> {
  readonly id: Stage['id'];
  readonly format: string;
  /** All stages of its competition, in order. */
  readonly stages: readonly StageView<T>[];
  /** The stages of all competitions, this one included. A draw sees only its own competition. */
  readonly eventStages: readonly StageView<T>[];
  /** The stage that feeds it, and the places of that which it takes. */
  readonly previous: StageView<T> | null;
  readonly places: { readonly first: number; readonly last: number | null };
  /** Who was drawn into its pools or bracket, best first. Null before the draw. */
  readonly field: readonly Entrant<T>[] | null;
  readonly groups: readonly GroupView<T>[];
  /** Drawn, with no match left to play. */
  readonly isComplete: boolean;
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
  /** The event's, or those about one subject, oldest first and without the retracted. */
  observations(subject?: string): readonly Observation[];
  /** With officials' decisions applied; by default after the last round played. */
  standings(ranking: Ranking<T>, round?: number): Standings<T>;
  placementOf(id: GroupId | MatchId): Placement;
  /** The names of the stations to which nothing may be called. */
  readonly closedStations: readonly string[];
  /** Withdrawn or disqualified in this stage or an earlier one, before the given round. */
  hasLeft(entrant: Entrant<T>, round: number): boolean;
  /** Derives a value once, until the competition next changes. Keys are the plugin's own. */
  memo<Value>(key: string, derive: () => Value): Value;
  /**
   * The same for one entry, but it outlasts the results of others, which keeps a large ranking quick.
   * `derive` must read no placement, and nothing that follows from matches without this entry.
   */
  memoOf<Value>(id: EntryId, key: string, derive: () => Value): Value;
}
