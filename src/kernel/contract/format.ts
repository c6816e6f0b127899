import type { Message, Problem, Text } from '../messages';
import type { EntryId } from '../model';
import type { Random } from '../random';
import type { StageEditor } from './command';
import type { Entrant, MatchOf, SportTypes, StageView } from './stage';

/** A side still to be earned: the winner or loser of an earlier match of the same plan. */
export interface PlannedSource {
  /** That match's position in the plan. */
  readonly match: number;
  readonly takes: 'winner' | 'loser';
  readonly path?: string;
}

/** A match as a draw proposes it. */
export interface PlannedMatch<T extends SportTypes = SportTypes> {
  readonly round: number;
  /** In a bracket, a side with no entry is a bye. */
  readonly sides: readonly (readonly EntryId[] | PlannedSource)[];
  /** By side, the rule by which `earn` fills one that is given with no entry. */
  readonly rules?: readonly (string | null)[];
  /** By default the lowest that is free in its round and group. */
  readonly number?: number;
  /** Its group's position in the plan; for `addMatch`, in the stage. */
  readonly group?: number;
  /** In a bracket: the places of its winner and its loser, where they play no more. */
  readonly places?: readonly (number | null)[];
  /** A bye has one side of one entry. */
  readonly bye?: boolean;
  readonly fields?: Partial<T['match']>;
}

/** A pool or a part of a bracket, as a draw proposes it. */
export interface PlannedGroup {
  readonly entries?: readonly EntryId[];
  readonly label?: Message;
  readonly roundLabels?: Readonly<Record<number, Message>>;
}

/** What a draw proposes. Games take the lowest free numbers of their round, in this order. */
export interface DrawPlan<T extends SportTypes = SportTypes> {
  readonly groups?: readonly PlannedGroup[];
  readonly matches: readonly PlannedMatch<T>[];
  /** A warning makes the operator confirm the draw. */
  readonly problems?: readonly Problem[];
}

/** What there is to draw. Matches that stay, such as pinned ones, are in the stage. */
export interface DrawTask<T extends SportTypes = SportTypes> {
  readonly stage: StageView<T>;
  /**
   * Each round with the entrants to place in it, in the order of entry. Pools and a bracket are
   * drawn whole: they have only round 1 here, with everyone who is due, best first.
   */
  readonly rounds: readonly { readonly number: number; readonly pool: readonly Entrant<T>[] }[];
}

/** How well a round keeps one of the draw's rules. Its name is `rule.<id>`. */
export interface RuleReport {
  readonly id: string;
  readonly violations: number;
  /** The fewest that any draw could have, where that is known. */
  readonly unavoidable?: number;
  /** Worth seeing, but no fault of the draw. */
  readonly informative?: boolean;
  readonly cases?: readonly { readonly text: Text; readonly entries: readonly EntryId[] }[];
}

/** The quality of a round as it stands, changes by hand included. */
export interface DrawReport {
  readonly rules: readonly RuleReport[];
  /** Named by `figure.<key>`; each is also a key of the command line's `report`. */
  readonly figures?: Readonly<Record<string, string | number>>;
}

/** A way to draw a stage. Its name is `format.<id>`. */
export interface Format<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** Raise it whenever the same inputs and seed would give another draw. */
  readonly version: number;
  /** What one draw makes: the next round, all that remain, all pools, or a whole bracket. */
  readonly draws: 'next' | 'all' | 'pools' | 'bracket';
  /** How many sides a game has, or from `count` to `maxCount`, and the most entries on one. */
  readonly sides: { readonly count: number; readonly maxCount?: number; readonly maxSize: number };
  /** The most entries that it can draw, where that is fewer than an event holds. */
  readonly capacity?: number;
  /** By default the setting `rounds`. */
  plannedRounds?(stage: StageView<T>): number;
  /** What a round is called, where it is more than its number: a jump-off, a discipline. */
  roundName?(stage: StageView<T>, round: number): Text | null;
  /** Whether an entrant has anything to do in a round, such as a discipline of their choice. */
  takesPart?(stage: StageView<T>, entrant: Entrant<T>, round: number): boolean;
  /** Narrows who is due in it by default, such as to the first two of each pool. */
  intake?(stage: StageView<T>, due: readonly Entrant<T>[]): readonly Entrant<T>[];
  /** Shown before the draw: errors prevent it, warnings need confirming, notices announce. */
  check?(task: DrawTask<T>): Problem[];
  /** Places everyone in each pool. A pure function: bound any search by steps, never by time. */
  draw(task: DrawTask<T>, random: Random, progress: (fraction: number) => void): DrawPlan<T>;
  report?(stage: StageView<T>, round: number): DrawReport;
  /**
   * Completes a game made by hand, whose entrants come in the order chosen: it may order the
   * sides, set fields and warn. By default they are shared out evenly.
   */
  arrange?(
    stage: StageView<T>,
    round: number,
    entrants: readonly Entrant<T>[],
  ): Omit<PlannedMatch<T>, 'round'> & { readonly problems?: readonly Problem[] };
  /**
   * A pool's matches in playing order, for its members in sheet order. Needed to change a pool by
   * hand; matches that it had keep their results.
   */
  fixtures?(stage: StageView<T>, members: readonly Entrant<T>[]): PlannedMatch<T>[];
  /** Gives a pool that was changed by hand, and has no result yet, its sheet order. */
  seat?(stage: StageView<T>, members: readonly Entrant<T>[], random: Random): Entrant<T>[];
  /** What is wrong with the stage as it stands, such as pools of very different sizes. */
  problems?(stage: StageView<T>): Problem[];
  /** The entries of a drawn bracket by draw number, with null for a free one. By default the field. */
  drawOrder?(stage: StageView<T>): readonly (EntryId | null)[];
  /** Whether a pool's matches are called to stations one by one, and not the pool as a whole. */
  callsMatches?(stage: StageView<T>): boolean;
  /** A short remark beside a match on screen and on phones. */
  remark?(stage: StageView<T>, match: MatchOf<T>): Message | null;
  /** Whether a match without a stored result is over all the same, as observations may show. */
  isDone?(stage: StageView<T>, match: MatchOf<T>): boolean;
  /** The share of the stage that is played, in whole percent. By default by games. */
  progress?(stage: StageView<T>): number;
  /** Who stands on a side that has a rule: null while that is open, and empty for nobody. */
  earn?(stage: StageView<T>, rule: string): readonly EntryId[] | null;
  /** Runs after results changed and earned sides were filled: adds a decider, say. */
  advance?(editor: StageEditor<T>): void;
}
