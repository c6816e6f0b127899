// What Go keeps of a player, an entry, a game and its result, and its own lists.

import { Choice, Data, EntryRef, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, MatchOf, RecordList, SportTypes, StageView } from 'agon/sdk';
import { MAX_ROUNDS } from './settings';
import type { Settings } from './settings';
import { MAX_RATING, MIN_RATING, PRO_GRADES, rankLabels } from './strength';

export class GoPlayer {
  /** The options' texts, such as "5 kyu", serve only to read lists that spell ranks out. */
  @Choice([...PRO_GRADES, ...rankLabels()], {
    optional: true,
    literal: true,
    public: true,
    aliases: ['rk', 'strength', 'spielstärke', 'stärke', 'niveau', 'niv'],
  })
  rank?: string;

  @Int({ min: MIN_RATING, max: MAX_RATING, optional: true, public: true, aliases: ['gor', 'rt'] })
  rating?: number;

  @Str({ pattern: '[A-Z]{2}', upperCase: true, public: true, grouping: true, aliases: ['co'] })
  country = '';

  @Str({ upperCase: true, maxLength: 10, public: true, advanced: true, aliases: ['gr'] })
  grade = '';

  @Str({ advanced: true }) ratingOrigin = '';
  @Str({ advanced: true, identifies: true, aliases: ['pin', 'egd', 'egd pin', 'pin player'] })
  egfPin = '';
  @Str({ advanced: true, identifies: true, aliases: ['licence', 'license', 'ffg'] }) ffgLicence =
    '';
  @Str({ advanced: true }) ffgLicenceStatus = '';
  @Str({ advanced: true, identifies: true, aliases: ['aga'] }) agaId = '';
  @Str({ advanced: true }) agaExpirationDate = '';
  /** Attributes of an imported file that mean nothing here, for the export. */
  @Data({ optional: true }) kept?: unknown;
}

export class GoEntry {
  @Int({ min: -1, max: 2, advanced: true }) smmsCorrection = 0;
}

/** Side 0 is White. */
export class GoGame {
  @Int({ min: 0, max: 9, public: true }) handicap = 0;
  @Flag({ advanced: true }) knownColor = true;
  @Data({ optional: true }) kept?: unknown;
}

export const VERDICTS = ['white', 'black', 'jigo', 'bothWin', 'bothLose'] as const;
export type Verdict = (typeof VERDICTS)[number];

export class GoResult {
  @Choice(VERDICTS) verdict!: Verdict;
  @Flag() byDefault = false;
}

export interface Go extends SportTypes {
  settings: Settings;
  player: GoPlayer;
  entry: GoEntry;
  match: GoGame;
  result: GoResult;
}

export type GoStage = StageView<Go>;
export type GoEntrant = Entrant<Go>;
export type Game = MatchOf<Go>;

export class ClubGroup {
  @Str({ key: 'groupName' }) name!: string;
  @List(Str()) clubs: string[] = [];
}

export const clubGroups: RecordList<ClubGroup> = { id: 'clubGroups', fields: ClubGroup };

export class Board {
  /** Left out where the player sits there in every round. */
  @Int({ min: 1, max: MAX_ROUNDS, optional: true }) round?: number;
  @Int({ min: 1, max: 99 }) board!: number;
  @EntryRef() player!: number;
}

export class Team {
  @Int({ min: 0, max: 9999 }) number!: number;
  @Str({ key: 'team' }) name = '';
  @List(Group(Board), { hidden: true }) boards: Board[] = [];
  @Data({ optional: true }) kept?: unknown;
}

export const teams: RecordList<Team> = { id: 'teams', fields: Team, hidden: true };

const WISHES = ['unwanted', 'forbidden'] as const;
export type Wish = (typeof WISHES)[number];

/** Two players who should not meet, or must not. */
export class KeptApart {
  @EntryRef({ key: 'firstPlayer' }) first!: number;
  @EntryRef({ key: 'secondPlayer' }) second!: number;
  @Choice(WISHES) wish: Wish = 'forbidden';
}

export const keptApart: RecordList<KeptApart> = { id: 'keptApart', fields: KeptApart };
