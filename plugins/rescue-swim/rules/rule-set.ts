// A rule set is data: age groups, their disciplines and records, and the penalty catalogue.

import { Choice, Flag, Group, Int, List, Str } from 'agon/sdk';
import { LONGEST_TIME } from './time';

export const SEXES = ['female', 'male', 'mixed'] as const;
export type Sex = (typeof SEXES)[number];

/** Weakest first. */
export const KINDS = ['note', 'dns', 'points', 'dq', 'exclusion'] as const;
export type Kind = (typeof KINDS)[number];

export const ORDERS = ['points', 'times', 'club', 'spread', 'random', 'randomEach'] as const;
export type Order = (typeof ORDERS)[number];

export const MEASURES = ['time', 'place', 'score'] as const;
export type Measure = (typeof MEASURES)[number];

export const MOST_DISCIPLINES = 20;
export const MOST_MEMBERS = 12;

/** It carries its own value, since a code has meant different things in different years. */
export class Penalty {
  @Str({ maxLength: 30, pattern: '[^\\s=]+', key: 'penaltyCode' }) code = '';
  @Choice(KINDS, { key: 'penaltyKind' }) kind: Kind = 'points';
  @Int({ min: 0, max: 9999, key: 'penaltyPoints' }) points = 0;
  @Str({ maxLength: 1000, key: 'penaltyText' }) text = '';
}

const RECORD = { min: 0, max: LONGEST_TIME, hidden: true };

/** A record of 0 is none. */
export class Discipline {
  @Str({ maxLength: 80, key: 'discipline' }) name!: string;
  @Int(RECORD) female = 0;
  @Int(RECORD) male = 0;
  @Int(RECORD) mixed = 0;
  @Choice(MEASURES) measure: Measure = 'time';
  /** How many go on from each round but the last. */
  @List(Int({ min: 1, max: 500 }), { max: 4 }) advance: number[] = [];
}

const AGE = { min: 0, max: 999 };
const COUNT = { min: 1, max: MOST_DISCIPLINES, when: { choice: [true] } };
const SIZE = { min: 1, max: MOST_MEMBERS };

/** An age of 0 is no limit. */
export class AgeGroup {
  @Str({ maxLength: 60, key: 'groupName' }) name!: string;
  @Int(AGE) minAge = 0;
  @Int(AGE) maxAge = 0;
  @Int(AGE) minAgeSum = 0;
  @Int(SIZE) minMembers = 4;
  @Int(SIZE) maxMembers = 5;
  @Flag() choice = false;
  @Int(COUNT) fewest = 1;
  @Int(COUNT) used = 3;
  @Int(COUNT) most = 4;
  @Flag() cpr = false;
  @Flag() penaltyIsDQ = false;
  @Flag() allRound = true;
  @Flag() byDiscipline = false;
  @Flag({ when: { cpr: [true] } }) cprNeeded = false;
  @List(Choice(SEXES), { distinct: true }) countsForClubs: Sex[] = [...SEXES];
  @Choice(ORDERS, { key: 'seeding' }) order: Order = 'points';
  @Flag() rotate = true;
  @Str({ maxLength: 60 }) startGroup = '';
  @Str({ maxLength: 60 }) scoringGroup = '';
  @List(Group(Discipline), { min: 1, max: MOST_DISCIPLINES, hidden: true })
  disciplines!: Discipline[];
}

export const countedIn = (group: AgeGroup): number =>
  group.choice ? group.used : group.disciplines.length;

export const fitsAge = (
  { minAge, maxAge }: Pick<AgeGroup, 'minAge' | 'maxAge'>,
  age: number,
): boolean => age >= minAge && (maxAge === 0 || age <= maxAge);
