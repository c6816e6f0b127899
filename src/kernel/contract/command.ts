import type { Shape } from '../fields/decorators';
import type { Message } from '../messages';
import type { EntryId, MatchId, PlayerId } from '../model';
import type { Random } from '../random';

import type { DrawPlan, PlannedMatch } from './format';
import type { CompetitionPlan, EntryValues, StagePlan } from './sport';
import type { Entrant, GroupView, MatchOf, RecordList, SportTypes, StageView } from './stage';

/** What can change on a match. */
export interface MatchPatch<T extends SportTypes = SportTypes> {
  readonly number?: number;
  readonly sides?: readonly (readonly EntryId[])[];
  readonly result?: T['result'] | null;
  /** What was typed and is no result yet; null for nothing. Giving a result drops it. */
  readonly partial?: unknown;
  readonly fields?: Partial<T['match']>;
}

/** How a plugin writes. Every write is validated, journalled and can be undone. */
export interface StageEditor<T extends SportTypes = SportTypes> {
  /** The stage with all writes so far. */
  readonly stage: StageView<T>;
  /** For lots. */
  readonly random: Random;
  /** The moment of the command, in milliseconds since 1970. */
  readonly now: number;
  /** The editor of one of `stage.eventStages`. */
  of(stage: StageView<T>): StageEditor<T>;
  updateSettings(values: Partial<T['settings']>): void;
  /** Renames its competition or changes what that overrides; null takes an override away. */
  updateCompetition(patch: {
    name?: string;
    settings?: { [Name in keyof T['settings']]?: T['settings'][Name] | null };
  }): void;
  /** Refused while it has entries, or is the only one. */
  removeCompetition(): void;
  /** `people` are players of the event, who become its roster. */
  addEntry(values: Partial<EntryValues<T>>, people?: readonly PlayerId[]): EntryId;
  /** Enters the people of another competition's entry in this one too. */
  copyEntry(id: EntryId, values?: Partial<EntryValues<T>>): EntryId;
  /** Brings an undrawn entry here from another competition. */
  moveEntry(id: EntryId): void;
  removeEntry(id: EntryId): void;
  updateEntry(id: EntryId, values: Partial<EntryValues<T>>): void;
  /** Adds a person to a team's roster, or changes the one with that id. */
  putMember(id: EntryId, values: Partial<EntryValues<T>>, person?: PlayerId): PlayerId;
  /** Withdraws or disqualifies from a round of this stage on, whatever is still open. */
  leave(id: EntryId, status: 'withdrawn' | 'disqualified', round: number): void;
  /** Enters the same people in a new competition, in this order and with these values. Returns its first stage's editor. */
  addCompetition(
    plan: CompetitionPlan<T>,
    entries: readonly { id: EntryId; values?: Partial<EntryValues<T>> }[],
  ): StageEditor<T>;
  /**
   * Gives the competition these stages. The first `kept` stay as they are drawn, with their plan's
   * settings. Where a drawn one is replaced, each new one that can be drawn gets `redraw`'s plan,
   * and pairings that come again keep their results and stations.
   */
  setStages(
    plans: readonly StagePlan<T>[],
    kept: number,
    redraw: (stage: StageView<T>, due: readonly Entrant<T>[]) => DrawPlan<T> | null,
  ): void;
  /** Makes the stage's next draw, as the desk would. Change none of its inputs in the same command. */
  draw(): void;
  /** Replaces the stage's pools or bracket. Pairings that come again keep their results and stations. */
  redraw(plan: DrawPlan<T>, field: readonly EntryId[]): void;
  addMatch(match: PlannedMatch<T>): MatchId;
  updateMatch(id: MatchId, patch: MatchPatch<T>): void;
  removeMatch(id: MatchId): void;
  /**
   * Puts a match on a station, which is added if it is new; null takes it off.
   * Without a position it joins the end of the queue.
   */
  call(id: MatchId, station: string | null, position?: number): void;
  /** Adds a row to one of the sport's lists, or replaces the one with this id. */
  putRecord<Fields extends object>(
    list: RecordList<Fields>,
    values: Partial<Fields>,
    id?: number,
  ): number;
  removeRecord(id: number): void;

  /** Makes the operator confirm the command. */
  warn(message: Message): void;
}

/** What a command of each kind acts on; the desk offers it there. */
export interface CommandTargets<T extends SportTypes> {
  stage: null;
  entries: readonly Entrant<T>[];
  round: number;
  match: MatchOf<T>;
  group: GroupView<T>;
}

/**
 * An action of the sport's own. It gets a route, a menu item, a form, history and undo.
 * Its texts are `command.<id>.label` and, if it has input, `command.<id>.help`.
 */
export interface SportCommand<
  T extends SportTypes = SportTypes,
  On extends keyof CommandTargets<T> = keyof CommandTargets<T>,
  Input extends object = object,
> {
  readonly id: string;
  readonly on: On;
  readonly input?: Shape<Input>;
  /** Offered only in stages of these formats. */
  readonly formats?: readonly string[];
  /** False leaves it out of a stage's menus, as for a team's line-up among individuals. */
  offered?(stage: StageView<T>): boolean;
  /** In no menu: one of the sport's own screens sends it. */
  readonly hidden?: boolean;
  run(editor: StageEditor<T>, target: CommandTargets<T>[On], input: Input): void;
}
