import type { Text } from '../messages';
import type { Exact, Value } from '../ranking/exact';
import type { Entrant, SportTypes, StageView } from './stage';

/** The stage, counted up to and including one round. Round 0 is before any play. */
export interface RankingContext<T extends SportTypes = SportTypes> {
  readonly stage: StageView<T>;
  readonly round: number;
}

/** One line of the sum behind a value. */
export interface WorkingLine {
  readonly text: Text;
  readonly value?: Exact | string;
}

interface Named<T extends SportTypes> {
  /** Its texts are `criterion.<id>.label` and, for a column's head, `criterion.<id>.short`. */
  readonly id: string;
  /** Higher is better unless this says otherwise. */
  readonly lowerIsBetter?: boolean;
  /** Whether club and team standings may add it up; they do unless this is false. */
  readonly summable?: boolean;
  display?(value: Value): string;
  /** How an entrant's value comes about, for "why this place?". */
  working?(entrant: Entrant<T>, tied: readonly Entrant<T>[]): WorkingLine[];
}

/** A criterion whose value does not depend on who is tied. */
export interface OwnCriterion<T extends SportTypes = SportTypes> extends Named<T> {
  value(entrant: Entrant<T>): Value;
}

/** A criterion among those who are level so far, such as their games with each other. */
export interface MutualCriterion<T extends SportTypes = SportTypes> extends Named<T> {
  /** One value for each of the tied, who may be only one. */
  among(tied: readonly Entrant<T>[]): Value[];
  /** Those whom it leaves level, while parting others, start again at the named criterion. */
  readonly restartAt?: string;
}

/** One step of a ranking: the score itself, or a tiebreak. */
export type Criterion<T extends SportTypes = SportTypes> = OwnCriterion<T> | MutualCriterion<T>;

/** Why a row stands below the one before it. */
export interface Separation {
  /** A criterion's id, or `decision` for an official's order. */
  readonly criterion: string;
  readonly above: Value;
  readonly below: Value;
  /** Who was level until then. */
  readonly tied: readonly number[];
}

/** One entrant's line in the standings. */
export interface StandingRow<T extends SportTypes = SportTypes> {
  readonly entrant: Entrant<T>;
  /** The row's number, from 1. */
  readonly position: number;
  /** What its place counts within, where the ranking has that. */
  readonly within?: string;
  /** Shared by rows that nothing separates (1, 1, 3); null when unranked. */
  readonly place: number | null;
  readonly values: Readonly<Record<string, Value>>;
  readonly separation: Separation | null;
}

/** A column of text in the standings, such as a cell for each round. */
export interface StandingColumn<T extends SportTypes = SportTypes> {
  readonly id: string;
  readonly label: Text;
  readonly align?: 'left' | 'centre' | 'right';
  /** Stands before the place, as a row number does. */
  readonly leading?: boolean;
  text(row: StandingRow<T>): string;
}

/** A ranking worked out for one stage, after one round. */
export interface Standings<T extends SportTypes = SportTypes> {
  readonly stageId: number;
  readonly ranking: string;
  readonly round: number;
  readonly criteria: readonly Criterion<T>[];
  /** The criteria and the figures shown with them, in the order of their columns. */
  readonly figures: readonly Criterion<T>[];
  readonly columns: readonly StandingColumn<T>[];
  readonly rows: readonly StandingRow<T>[];
}

/** Clubs or teams in their order, with one sum for each figure. */
export interface GroupTotals {
  readonly figures: readonly Pick<Criterion, 'id' | 'display'>[];
  readonly rows: readonly {
    readonly name: string;
    readonly place: number | null;
    /** The names of those who count. */
    readonly members: readonly string[];
    readonly sums: readonly Exact[];
  }[];
}

/** An ordered list of criteria. Its name is `ranking.<id>`. */
export interface Ranking<T extends SportTypes = SportTypes> {
  readonly id: string;
  /** Only for stages of these formats; by default for all. */
  readonly formats?: readonly string[];
  /** By default it is offered in every stage of those formats. */
  appliesTo?(stage: StageView<T>): boolean;
  /** Ranks the whole competition, and is given its last stage. */
  readonly overall?: boolean;
  criteria(context: RankingContext<T>): Criterion<T>[];
  /** Figures to show that decide nothing. A criterion named here takes this column position. */
  shown?(context: RankingContext<T>): OwnCriterion<T>[];
  /** Places count from 1 within each of these, such as a category. They are listed in the order of the first criterion. */
  within?(entrant: Entrant<T>, context: RankingContext<T>): string;
  /** Whoever is not follows the others without a place. */
  placed?(entrant: Entrant<T>, context: RankingContext<T>): boolean;
  /** Whether a shared place is followed by the next number (1, 1, 2). */
  dense?(context: RankingContext<T>): boolean;
  /** A place set by hand, which moves the row and changes no other's place. */
  fixedPlace?(entrant: Entrant<T>, context: RankingContext<T>): number | undefined;
  /** By default everyone who is checked in and not waiting, or has a match. */
  includes?(entrant: Entrant<T>, context: RankingContext<T>): boolean;
  /** The order of rows that share a place; by default alphabetical. */
  listOrder?(first: Entrant<T>, second: Entrant<T>): number;
  columns?(context: RankingContext<T>, rows: readonly StandingRow<T>[]): StandingColumn<T>[];
  /** The sport's own totals by a field such as `team`. Null adds up the `best` rows of each. */
  totals?(context: RankingContext<T>, field: string, best?: number): GroupTotals | null;
}
