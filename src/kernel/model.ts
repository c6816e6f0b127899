// The rows that make up an event. They hold what was entered; scores and places are derived.

import type { Message } from './messages';
import type { Publicity } from './public/publicity';

/** Ids are unique across all tables of one event, rise with creation and are never reused. */
export type Id<Table extends string = string> = number & { readonly table?: Table };
/** A person's id within their event. */
export type PlayerId = Id<'players'>;
export type CompetitionId = Id<'competitions'>;
/** An entry's id within its event. */
export type EntryId = Id<'entries'>;
export type StageId = Id<'stages'>;
export type RoundId = Id<'rounds'>;
export type GroupId = Id<'groups'>;
export type StationId = Id<'stations'>;
/** A match's id within its event. */
export type MatchId = Id<'matches'>;
export type DrawId = Id<'draws'>;
export type RecordId = Id<'records'>;

/** The values of declared fields, as plain data. */
export type Values = Readonly<Record<string, unknown>>;

interface Stored<Table extends string> {
  readonly id: Id<Table>;
  /** The event's revision when this row was last written. */
  readonly version: number;
}

export const SHELVES = ['active', 'archived', 'bin'] as const;
export type Shelf = (typeof SHELVES)[number];

/** The one row that describes the event itself. */
export interface EventRow extends Stored<'details'> {
  readonly sport: string;
  /** The sport's `dataVersion` that the plugin's fields were written with. */
  readonly dataVersion: number;
  readonly preset: string;
  readonly name: string;
  readonly date: string;
  readonly endDate: string | null;
  readonly place: string;
  readonly organiser: string;
  /** The language of prints, which need not be the operator's. */
  readonly language: string;
  readonly paper: string;
  readonly marginMm: number;
  readonly autoCheckIn: boolean;
  /** How long somebody should rest before being called again. */
  readonly restMinutes: number;
  readonly rehearsal: boolean;
  readonly shelf: Shelf;
  readonly settings: Values;
  readonly publicity: Readonly<Publicity>;
}

export const PICTURE_NAMES = ['logo', 'banner', 'background', 'map'] as const;

export interface Picture extends Stored<'pictures'> {
  readonly name: string;
  readonly mediaType: string;
  readonly base64: string;
}

/** A person: the only kind of row with personal data. */
export interface Player<Fields = Values> extends Stored<'players'> {
  /** The surname, or the whole name where the sport keeps no first name. */
  readonly name: string;
  readonly firstName: string;
  readonly club: string;
  readonly fields: Fields;
}

export const COLOURS = [
  'blue',
  'red',
  'green',
  'orange',
  'violet',
  'cyan',
  'pink',
  'yellow',
] as const;

export interface Competition extends Stored<'competitions'> {
  /** Tells it from the event's others on screen. */
  readonly colour: (typeof COLOURS)[number];
  /** Empty while the event has only this one. */
  readonly name: string;
  /** Only what differs from the event's settings. */
  readonly settings: Values;
}

/** A player's service in an entry, which a substitution ends or begins. */
export interface Member {
  readonly playerId: PlayerId;
  readonly fromRound: number;
  readonly toRound: number | null;
}

export const ENTRY_STATUSES = ['active', 'waiting', 'withdrawn', 'disqualified'] as const;
/** Whether an entry takes part, waits for a place, or has left. */
export type EntryStatus = (typeof ENTRY_STATUSES)[number];

export interface Entry<Fields = Values> extends Stored<'entries'> {
  readonly competitionId: CompetitionId;
  readonly number: number | null;
  readonly team: string;
  readonly members: readonly Member[];
  /** The people of a team, where the entry's own player stands for the team. */
  readonly roster: readonly PlayerId[];
  /** Drawn once, to order those whom nothing else does. */
  readonly lot: number;
  readonly status: EntryStatus;
  /** The first round missed after a withdrawal or disqualification. */
  readonly leftInRound: number | null;
  /** The stage of that round, where it is one of pools or a bracket. */
  readonly leftInStage: StageId | null;
  readonly checkedIn: boolean;
  readonly paid: boolean;
  /** Out of competition: plays, and takes no place. */
  readonly unranked: boolean;
  readonly absentRounds: readonly number[];
  readonly fields: Fields;
}

export interface Stage extends Stored<'stages'> {
  readonly competitionId: CompetitionId;
  /** Orders a competition's stages. */
  readonly position: number;
  readonly format: string;
  readonly settings: Values;
  /** The stage that feeds it; null for the entries. Several stages may follow one. */
  readonly previousId: StageId | null;
  /** The places of that stage which it takes, unless the sport decides who goes on. */
  readonly firstPlace: number;
  readonly lastPlace: number | null;
  /** Who was drawn into pools or a bracket, best first. Null before the draw. */
  readonly field: readonly EntryId[] | null;
  /** Who was due when it was drawn, or when the operator last chose to keep the draw. */
  readonly accepted: readonly EntryId[] | null;
}

/** A pool, or a part of a bracket such as its consolation. */
export interface Group extends Stored<'groups'> {
  readonly stageId: StageId;
  readonly number: number;
  /** A pool is named by its number. */
  readonly label: Message | null;
  /** The names of a bracket's rounds, by number. */
  readonly roundLabels: Readonly<Record<number, Message>>;
  /** A pool's members in the order of its sheet. */
  readonly entries: readonly EntryId[];
  readonly manual: boolean;
}

/** A table, mat, piste or ring. */
export interface Station extends Stored<'stations'> {
  readonly name: string;
  /** Given no new work. */
  readonly closed: boolean;
}

export const OBSERVATION_STATES = ['open', 'accepted', 'retracted'] as const;

/** The device of the observations that hold results sent from phones. */
export const PHONE = 'phone';

/** A raw fact from a device. It may arrive before the entry that it is about exists. */
export interface Observation extends Stored<'observations'> {
  /** The driver's id, and the name of the link that it came over. */
  readonly device: string;
  readonly source: string;
  readonly key: string;
  readonly subject: string;
  /** When it was received, as an ISO date and time. */
  readonly at: string;
  readonly data: Values;
  readonly status: (typeof OBSERVATION_STATES)[number];
}

/** Where, when and under whom a pool or a match is played. */
export interface Slot extends Stored<'slots'> {
  readonly stageId: StageId;
  /** One of the two. */
  readonly groupId: GroupId | null;
  readonly matchId: MatchId | null;
  readonly stationId: StationId | null;
  /** Orders a station's queue. */
  readonly position: number;
  /** As `HH:MM`. */
  readonly time: string | null;
  readonly officialIds: readonly RecordId[];
  /** Who stood in it when its sheet was printed. */
  readonly printedFor: readonly EntryId[] | null;
}

export interface Round extends Stored<'rounds'> {
  readonly stageId: StageId;
  readonly number: number;
  readonly settings: Values;
}

/** Where a side comes from when it is not drawn but earned. */
export interface SideSource {
  readonly matchId: MatchId;
  readonly takes: 'winner' | 'loser';
  /**
   * For a repechage. From that match, once decided, each letter steps back to where its winner
   * (`w`) or loser (`l`) came from, and `b` gives nobody unless that match was a bye;
   * `takes` then applies there.
   */
  readonly path?: string;
}

/** Filled, pending or empty. A mêlée side holds several entries. */
export interface Side {
  readonly entries: readonly EntryId[];
  readonly source?: SideSource;
  /** Filled by the format's `earn`, in whose words this is: "A1" for the winner of a pool, say. */
  readonly rule?: string;
  /** Nobody will come. */
  readonly empty?: true;
}

export interface Match<Result = object, Fields = object> extends Stored<'matches'> {
  readonly stageId: StageId;
  readonly roundId: RoundId;
  readonly round: number;
  readonly groupId: GroupId | null;
  /** The table, board or game number, unique within its round and group. A bye has none. */
  readonly number: number | null;
  readonly bye: boolean;
  readonly sides: readonly Side[];
  readonly result: Result | null;
  /** What was typed so far and is no result yet, in any shape. It counts for nothing. */
  readonly partial: unknown;
  /** When it first got its result. */
  readonly endedAt: string | null;
  /** Will not be played, since a side is empty or out. */
  readonly skipped: boolean;
  /** In a bracket: the places of its winner and its loser, where they play no more. */
  readonly places: readonly (number | null)[] | null;
  readonly fields: Fields;
  readonly drawId: DrawId | null;
  /** Made or changed by hand. */
  readonly manual: boolean;
  /** Kept when its round is drawn again. */
  readonly pinned: boolean;
}

/** What an operator asks of a draw. */
export interface DrawRequest {
  readonly stageId: StageId;
  readonly rounds: readonly number[];
  /** Draw these and nobody else; by default everyone who attends and has no match yet. */
  readonly entryIds?: readonly EntryId[];
  /** First remove the rounds' matches that are not pinned. */
  readonly replace: boolean;
  readonly seed: number;
}

/** An automatic draw. Its inputs are the event as the journal shows it just before `revision`. */
export interface Draw extends Stored<'draws'> {
  readonly stageId: StageId;
  readonly request: DrawRequest;
  readonly algorithm: number;
  readonly revision: number;
}

/** An official's order for a tied set. It lapses when the tied set is no longer this one. */
export interface Decision extends Stored<'decisions'> {
  readonly stageId: StageId;
  readonly ranking: string;
  readonly order: readonly EntryId[];
}

/** A row of a list that the plugin declares. */
export interface ListRecord<Fields = Values> extends Stored<'records'> {
  readonly list: string;
  readonly fields: Fields;
  /** The entries that the fields point at. */
  readonly entryIds: readonly EntryId[];
}

export interface Tables {
  details: EventRow;
  pictures: Picture;
  players: Player;
  competitions: Competition;
  entries: Entry;
  stages: Stage;
  rounds: Round;
  draws: Draw;
  matches: Match;
  decisions: Decision;
  records: ListRecord;
  groups: Group;
  stations: Station;
  slots: Slot;
  observations: Observation;
}

export type TableName = keyof Tables;
export type Row = Tables[TableName];
export type Snapshot = { readonly [Table in TableName]: readonly Tables[Table][] };
export type Unversioned<R> = Omit<R, 'version'>;

export const TABLE_NAMES: readonly TableName[] = [
  'details',
  'pictures',
  'players',
  'competitions',
  'entries',
  'stages',
  'rounds',
  'draws',
  'matches',
  'decisions',
  'records',
  'groups',
  'stations',
  'slots',
  'observations',
];

/** One row before and after a command; null where it did not exist. */
export type Change = {
  [Table in TableName]: {
    readonly table: Table;
    readonly id: number;
    readonly before: Tables[Table] | null;
    readonly after: Tables[Table] | null;
  };
}[TableName];

/** A journal entry without its rows. */
export interface JournalLine {
  readonly revision: number;
  readonly commandId: string;
  readonly type: string;
  readonly actor: string;
  /** The browser that it came from, so that each desk undoes only its own work. */
  readonly desk: string | null;
  readonly at: string;
  readonly summary: Message;
  readonly reason: string | null;
  /** The revision that this one took back. */
  readonly undoes: number | null;
}

export interface JournalEntry extends JournalLine {
  readonly changes: readonly Change[];
}

/** A row that one of a sport's lists has in another event. */
export interface RecordElsewhere<Fields = Values> {
  /** That event's name. */
  readonly event: string;
  readonly fields: Fields;
}
