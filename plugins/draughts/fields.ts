// What draughts keeps of a player, an entry, a board and its result.

import { Choice, Data, Day, Flag, Group, Int, List, Str, sum } from 'agon/sdk';
import type { Entrant, MatchOf, SportTypes, StageView } from 'agon/sdk';
import type { Basis } from './pairing/basis';
import { MAX_BOARDS } from './settings';
import type { Settings } from './settings';

const RATING = { min: 0, max: 9999, optional: true, public: true };

export class Person {
  @Int({ ...RATING, aliases: ['fmjd rating', 'rtg', 'elo', 'classement fmjd'] }) rating?: number;

  @Str({ upperCase: true, maxLength: 10, public: true, aliases: ['tit'] }) title = '';

  @Str({
    upperCase: true,
    maxLength: 40,
    public: true,
    grouping: true,
    aliases: ['fed', 'cn', 'country', 'land', 'pays', 'nation'],
  })
  federation = '';

  @Str({ maxLength: 20, identifies: true, aliases: ['id', 'fmjd nr'] }) fmjdId = '';

  @Choice(['female', 'male'], { optional: true, advanced: true, aliases: ['gender'] })
  sex?: 'female' | 'male';

  @Day({ optional: true, advanced: true, aliases: ['birthday', 'born', 'dob'] }) birthDate?: string;

  @Str({ pattern: '[A-Z]', upperCase: true, public: true, advanced: true }) ratingLetter = '';
  @Int({ ...RATING, advanced: true, aliases: ['national rating', 'cp'] }) localRating?: number;
}

export class Participation {
  @Flag({ advanced: true }) nominated = true;
  /** The start number as it was given by rule. A number that differs from it was typed. */
  @Int({ optional: true, hidden: true }) ruledNumber?: number;
}

/** Side 0 is White, or the team that has White on the odd boards. */
export class Pairing {
  /** Chosen by the arbiter in another way than by editing the board. */
  @Flag({ hidden: true }) starred = false;
  /** A round robin's bye in place of a game against somebody who is away. */
  @Flag({ hidden: true }) unopposed = false;
  @Data({ optional: true }) basis?: Basis;
}

/** Whole numbers: on the 1-½-0 scale they count halves. They need not add up to a constant. */
export class Score {
  @Int({ min: 0, max: 999 }) first!: number;
  @Int({ min: 0, max: 999 }) second!: number;
  @Flag() forfeit = false;
}

export class Result extends Score {
  /** Who had the better of a plus-draw: 1 the first side, -1 the second. */
  @Int({ min: -1, max: 1 }) plus = 0;
  /** A match's games, each as the first side sees it. Empty where only the total was entered. */
  @List(Group(Score), { max: MAX_BOARDS }) games: Score[] = [];
}

export interface Draughts extends SportTypes {
  settings: Settings;
  player: Person;
  entry: Participation;
  match: Pairing;
  result: Result;
}

export type Stage = StageView<Draughts>;
export type Player = Entrant<Draughts>;
export type Board = MatchOf<Draughts>;

export const lastDrawn = (stage: Stage): number => stage.rounds.at(-1)?.number ?? 0;

export const isStarred = (board: Board): boolean => board.manual || board.fields.starred;
export const starOf = (board: Board): string => (isStarred(board) ? '*' : '');

/** A team without a rating of its own has the mean of its rated players. 0 is unrated. */
export function ratingOf({ player, people }: Player): number {
  const rated = people.flatMap(({ fields }) => fields.rating || []);
  const total = sum(rated);
  return player.fields.rating || (rated.length > 0 ? Math.round(total / rated.length) : 0);
}
