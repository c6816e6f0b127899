// What is kept about a player, an entry and a match, and all fields as one type.

import { Choice, Data, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, MatchOf, RecordList, SportTypes, StageView } from 'agon/sdk';
import { BOARDS, INTERCLUB, MOST_RATING, MOST_ROUNDS } from './settings';
import type { Settings, TeamSystem } from './settings';

export class PlayerFields {
  @Int({ min: 0, max: MOST_RATING, optional: true, public: true, aliases: ['cote', 'elo'] })
  rating?: number;

  @Str({
    optional: true,
    public: true,
    grouping: true,
    maxLength: 10,
    aliases: ['série', 'serie', 'series'],
  })
  series?: string;

  @Decimal({ min: 0, max: 999, optional: true, public: true, aliases: ['coef', 'coefficient k'] })
  k?: number;

  /** Empty for an unlicensed player, since their number is shared. */
  @Str({
    optional: true,
    identifies: true,
    maxLength: 20,
    aliases: ['license', 'n° licence', 'no licence', 'numéro de licence', 'lizenz'],
  })
  licence?: string;

  @Str({
    optional: true,
    advanced: true,
    grouping: true,
    maxLength: 20,
    aliases: ['cat', 'catégorie'],
  })
  ageGroup?: string;

  @Str({ optional: true, advanced: true, public: true, maxLength: 10, aliases: ['fédé', 'pays'] })
  federation?: string;
}

export class EntryFields {
  @Str({ optional: true, public: true, advanced: true, maxLength: 3, key: 'teamCode' })
  code?: string;

  /** The fields of a tsh line that Agon has no use for, to be written back. */
  @List(Str({ maxLength: 10_000 }), { optional: true, hidden: true })
  tshFields?: string[];
}

export class MatchFields {
  /** In round 1: the entries in their initial order, as they stood when entries closed. */
  @List(Int(), { optional: true, hidden: true })
  closedWith?: number[];

  /** For a free win: the absent team that it is won against, instead of team X. */
  @Int({ optional: true, hidden: true })
  against?: number;

  /** The earlier starts and replies by which the starter was chosen. */
  @Data({ optional: true, hidden: true })
  startBasis?: unknown;

  /** From a file that does not say who started. */
  @Flag({ optional: true, hidden: true })
  startUnknown?: boolean;
}

const MOST_SCORE = 9999;

/** Two scores, the first side's first, or who forfeited. */
export class Game {
  @List(Int({ min: -MOST_SCORE, max: MOST_SCORE }), {
    min: 2,
    max: 2,
    optional: true,
    key: 'result',
  })
  scores?: number[];

  @Choice(['first', 'second', 'both'], { optional: true, key: 'result' })
  forfeit?: 'first' | 'second' | 'both';
}

export class Result {
  /** One for each board. None in a void game. */
  @List(Group(Game), { max: BOARDS, key: 'result' })
  games!: Game[];

  /** Each team's players by board, fixed with its first score. 0 is the dummy player X. */
  @List(List(Int({ min: 0 }), { min: BOARDS, max: BOARDS }), {
    max: 2,
    optional: true,
    hidden: true,
  })
  lineUps?: number[][];
}

export interface Scrabble extends SportTypes {
  settings: Settings;
  player: PlayerFields;
  entry: EntryFields;
  match: MatchFields;
  result: Result;
}

export type Stage = StageView<Scrabble>;
export type Entry = Entrant<Scrabble>;
export type Match = MatchOf<Scrabble>;

export class PlanRow {
  @Int({ min: 2, max: 999 }) teamsUpTo!: number;
  @Choice(['roundRobin', 'swiss'], { key: 'teamSystem' }) system!: TeamSystem;
  @Int({ min: 1, max: MOST_ROUNDS, key: 'planRounds' }) rounds!: number;
}

export const planTable: RecordList<PlanRow> = { id: 'plan', fields: PlanRow, formats: [INTERCLUB] };
