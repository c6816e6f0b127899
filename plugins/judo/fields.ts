// What is kept of a judoka, an entry, a contest and its result.

import { Choice, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, MatchOf, SportTypes, StageEditor, StageView } from 'agon/sdk';
import { FORFEITS, METHODS, NOTHING, SIDES, TECHNIQUES } from './contest/score';
import type { Forfeit, Method, Side, Tally, Technique } from './contest/score';
import type { Settings } from './settings';

export const SEXES = ['m', 'f'] as const;
export type Sex = (typeof SEXES)[number];

export class Person {
  @Int({
    min: 1800,
    max: 2200,
    optional: true,
    birth: true,
    aliases: ['born', 'yob', 'year', 'birthyear', 'date of birth', 'geburtsjahr', 'jg', 'année'],
  })
  born?: number;
  @Choice(SEXES, { optional: true, public: true, aliases: ['gender', 'm/w', 'm/f', 'genre'] })
  sex?: Sex;
  @Str({ public: true, maxLength: 30, aliases: ['belt', 'gürtel', 'kyu', 'ceinture'] }) grade = '';
  @Str({
    public: true,
    grouping: true,
    upperCase: true,
    maxLength: 40,
    aliases: ['nation', 'nationality', 'noc'],
  })
  country = '';
  @Str({ identifies: true, advanced: true, aliases: ['id', 'licence', 'passnummer', 'pass'] })
  licence = '';
  @Str({ advanced: true, aliases: ['coachid'] }) coach = '';
  /** Where a member of a team usually fights. */
  @Str({ advanced: true, public: true, maxLength: 20 }) teamClass = '';
}

export class JudoEntry {
  @Str({
    public: true,
    maxLength: 60,
    aliases: ['class', 'weight class', 'regcategory', 'gewichtsklasse', 'catégorie de poids'],
  })
  entered = '';
  @Decimal({ min: 5, max: 300, optional: true, aliases: ['kg'] }) weight?: number;
  @Int({ min: 1, max: 99, optional: true, public: true, key: 'seeding', aliases: ['seeding'] })
  seeding?: number;
  @Int({ min: 1, max: 99, optional: true, advanced: true, aliases: ['clubseeding'] })
  clubRank?: number;
  @Choice(['ok', 'failed'], { optional: true, advanced: true }) control?: 'ok' | 'failed';
  @Str({ advanced: true, maxLength: 500 }) comment = '';
  /** A place given by hand before the draw, which the draw then clears. */
  @Int({ min: 1, max: 128, optional: true, hidden: true }) drawNumber?: number;
  /** In milliseconds since 1970. */
  @Int({ optional: true, hidden: true }) weighedAt?: number;
}

export const ROLES = [
  'pool',
  'finalPool',
  'decider',
  'main',
  'repechage',
  'placing',
  'final',
] as const;
export type Role = (typeof ROLES)[number];

const hidden = { hidden: true } as const;

export class ContestFields {
  /** The system that the category was drawn by. */
  @Str(hidden) system = 'pool';
  @Choice(ROLES, hidden) role: Role = 'pool';
  /** In the main bracket: how many are left in this round. */
  @Int({ ...hidden, optional: true }) left?: number;
  /** For decision contests: the number of the first of those that settle the same tie. */
  @Int({ ...hidden, optional: true }) tie?: number;
  /** For mixed teams: by how many classes the order has moved on. */
  @Int({ ...hidden, optional: true }) turn?: number;
  @Flag(hidden) delayed = false;
  /** The announcer has called out its winner. */
  @Flag(hidden) announced = false;
}

const count = { min: 0, max: 99 } as const;

class TallyFields implements Tally {
  @Int(count) ippon = 0;
  @Int(count) wazaAri = 0;
  @Int(count) yuko = 0;
  @Int(count) shido = 0;
  @Choice(FORFEITS, { optional: true }) forfeit?: Forfeit;
  @Int({ ...count, optional: true }) injuries?: number;
}

/** One contest between two judoka. Its scores are as the board shows them. */
export class Bout {
  @Choice(SIDES, { optional: true, literal: true }) winner?: Side;
  @Choice(METHODS) method!: Method;
  @List(Group(TallyFields), { min: 2, max: 2 }) sides: readonly Tally[] = [NOTHING, NOTHING];
  @Flag() golden = false;
  @Int({ min: 0, max: 59_999, optional: true }) seconds?: number;
  @Choice(TECHNIQUES, { optional: true }) technique?: Technique;
}

class TeamBout {
  /** A position in the classes, light to heavy; from their count on, the deciding contests. */
  @Int({ min: 0 }) slot!: number;
  @Group(Bout) bout!: Bout;
}

/** In a line-up, in place of a player's id. */
export const UNNAMED = 0;
export const NOBODY = -1;

export class TeamSheet {
  /** For each side, who fights in each class. */
  @List(List(Int({ min: NOBODY })), { min: 2, max: 2 }) lineUps!: readonly (readonly number[])[];
  @List(Group(TeamBout)) bouts: readonly TeamBout[] = [];
  /** The classes drawn for deciding contests. */
  @List(Int({ min: 0 })) drawn: readonly number[] = [];
}

export class Result extends Bout {
  /** For teams: the contests won by each. */
  @List(Int(count), { min: 2, max: 2, optional: true }) wins?: readonly number[];
  @Group(TeamSheet, { optional: true }) sheet?: TeamSheet;
}

export interface Judo extends SportTypes {
  settings: Settings;
  player: Person;
  entry: JudoEntry;
  match: ContestFields;
  result: Result;
}

/** A competition of one stage. */
export type Category = StageView<Judo>;
export type Judoka = Entrant<Judo>;
export type Contest = MatchOf<Judo>;
export type Editor = StageEditor<Judo>;
