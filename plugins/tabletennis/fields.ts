// What table tennis keeps of a player, an entry and a match.

import { Choice, Data, Flag, Int, List, Str, upTo } from 'agon/sdk';
import type { Entrant, GroupView, MatchOf, Player, SportTypes, StageView } from 'agon/sdk';
import type { Settings } from './settings';

/** The French two-digit classes, each with the points that it gives a man. Women get 350 less. */
export const OLD_CLASSES: ReadonlyMap<string, number> = new Map([
  ['NC', 650],
  ['90', 670],
  ['85', 690],
  ...upTo(12).map((at): [string, number] => [String(80 - 5 * at), 750 + 100 * at]),
]);

export const MOST_POINTS = 99;

export class PlayerFields {
  @Int({
    min: 0,
    max: 99_999,
    optional: true,
    public: true,
    key: 'ratingPoints',
    aliases: ['points', 'pts', 'rating', 'classement', 'clt', 'ttr', 'qttr', 'q-ttr', 'punkte'],
  })
  points?: number;
  @Str({ identifies: true, aliases: ['license', 'licence-nr', 'n° licence', 'lizenznummer'] })
  licence = '';
  @Choice(['M', 'F'], { optional: true, grouping: true, aliases: ['gender'] }) sex?: 'M' | 'F';
  @Str({ public: true, grouping: true, aliases: ['cat', 'altersklasse'] }) category = '';
  @Int({ min: 1, max: 9999, optional: true, public: true, advanced: true, aliases: ['numéroté'] })
  nationalNumber?: number;
  @Choice([...OLD_CLASSES.keys()], { optional: true, literal: true, public: true, advanced: true })
  oldClass?: string;
  @Flag({ advanced: true, public: true }) licensed = true;
  @Str({ advanced: true, aliases: ['club-nr', 'n° club'] }) clubNumber = '';
  @Str({ public: true, grouping: true, advanced: true, aliases: ['nation', 'country', 'ligue'] })
  federation = '';
  @Int({ min: 1900, max: 2200, optional: true, birth: true, advanced: true }) birthYear?: number;
  /** The person's attributes in a click-TT file, for the export. */
  @Data({ optional: true }) kept?: unknown;
}

export class EntryFields {
  /** The entry's id in a click-TT file. */
  @Str({ hidden: true }) portalId = '';
}

export class MatchFields {
  /** In a pool that the referee has put in order: the side that stands higher. */
  @Int({ min: 0, max: 1, optional: true, hidden: true }) ahead?: number;
}

/** `unscored` closes a match of which nothing is known, or which need not be played. */
export const ENDINGS = [
  'played',
  'walkover',
  'retired',
  'disqualified',
  'absent',
  'unscored',
] as const;
export type Ending = (typeof ENDINGS)[number];

/** Only what was given: each game's points, the games won, or just the winner. */
export class Result {
  @Choice(ENDINGS) ending: Ending = 'played';
  @Int({ min: 0, max: 1, optional: true }) winner?: number;
  @List(Int({ min: 0, max: 4 }), { min: 2, max: 2, optional: true }) games?: number[];
  @List(List(Int({ min: 0, max: MOST_POINTS }), { min: 2, max: 2 }), { max: 20, optional: true })
  points?: number[][];
}

export interface TableTennis extends SportTypes {
  settings: Settings;
  player: PlayerFields;
  entry: EntryFields;
  match: MatchFields;
  result: Result;
}

export type Stage = StageView<TableTennis>;
export type Competitor = Entrant<TableTennis>;
export type Person = Player<PlayerFields>;
export type Pool = GroupView<TableTennis>;
export type Match = MatchOf<TableTennis>;
