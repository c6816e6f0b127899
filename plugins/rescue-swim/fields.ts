import { Choice, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, MatchOf, SportTypes, StageEditor, StageView } from 'agon/sdk';
import { MOST_DISCIPLINES, MOST_MEMBERS, Penalty, SEXES } from './rules/rule-set';
import type { Sex } from './rules/rule-set';
import { LONGEST_TIME } from './rules/time';
import { MOST_LANES } from './settings';
import type { Settings } from './settings';

export class Person {
  @Choice(SEXES, { public: true, grouping: true, aliases: ['m/w', 'gender'] }) sex: Sex = 'female';
  @Int({ min: 1900, max: 2200, optional: true, birth: true, aliases: ['jg'] }) birthYear?: number;
  @Str({ advanced: true, identifies: true }) importId = '';
}

/** A discipline that an entry has chosen, or has an entry time or a relay order for. */
export class Entered {
  @Str({ maxLength: 80 }) discipline!: string;
  @Int({ min: 1, max: LONGEST_TIME, optional: true }) time?: number;
  /** The members in swimming order, counted from 1. */
  @List(Int({ min: 1, max: MOST_MEMBERS }), { max: MOST_MEMBERS, distinct: true, optional: true })
  lineup?: number[];
}

const ADMISSIONS = ['open', 'seeded', 'direct', 'qualified', 'reserve', 'out', 'barred'] as const;
export type Admission = (typeof ADMISSIONS)[number];

const POINTS = { min: 0, max: 99_999, optional: true };

export class Participation {
  @Str({ public: true, grouping: true }) ageGroup = '';
  @Str({ public: true, grouping: true, aliases: ['qualifikationsgliederung', 'q-gld', 'lv'] })
  region = '';
  @Decimal({ ...POINTS, aliases: ['gemeldete punkte', 'punkte'] }) entryPoints?: number;
  @Decimal({ ...POINTS, advanced: true }) entryPointsB?: number;
  @Int({ min: 1, max: 9999, optional: true, advanced: true }) entryPlace?: number;
  @Flag({ advanced: true, aliases: ['protokoll'] }) proven = false;
  @Choice(ADMISSIONS, { advanced: true }) admission: Admission = 'open';
  @Flag({ advanced: true }) idCheck = false;
  @Flag({ advanced: true }) dopingCheck = false;
  @Str({ advanced: true }) remark = '';
  @List(Group(Entered), { max: MOST_DISCIPLINES, hidden: true, public: true })
  entered: Entered[] = [];
  /** A rehearsal's entry that is still to be fitted to the rule set. */
  @Flag({ hidden: true }) invented = false;
}

/** A swim is one entry in one round of one discipline. Its heat and lane only say where. */
export class Start {
  @Str({ hidden: true }) discipline = '';
  /** 0 for the heats, then 1 and so on up to the final. */
  @Int({ min: 0, max: 4, hidden: true }) phase = 0;
  /** The heat's number times 100, plus 1 for `a` and so on. 0 is the waiting list. */
  @Int({ min: 0, hidden: true }) heat = 0;
  @Int({ min: 0, max: MOST_LANES, hidden: true }) lane = 0;
}

export class SwimResult {
  /** In an ocean event the place in the heat, and in a judged one the score. 0 is none. */
  @Int({ min: 0, max: LONGEST_TIME }) time = 0;
  @List(Group(Penalty), { max: 20 }) penalties: Penalty[] = [];
}

export interface Lifesaving extends SportTypes {
  settings: Settings;
  player: Person;
  entry: Participation;
  match: Start;
  result: SwimResult;
}

export type Stage = StageView<Lifesaving>;
export type Editor = StageEditor<Lifesaving>;
/** A swimmer, or a relay team. */
export type Competitor = Entrant<Lifesaving>;
export type Swim = MatchOf<Lifesaving>;
