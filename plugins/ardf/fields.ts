// What is entered about a runner. Everything else follows from the punches.

import { Choice, Colour, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, SportTypes, StageView } from 'agon/sdk';
import { CLOCK } from './settings';
import type { Settings } from './settings';

export const CARD = { min: 1, max: 16_777_215 };

export class Person {
  @Int({
    min: 1900,
    max: 2200,
    optional: true,
    birth: true,
    aliases: ['geburt', 'birth', 'geb', 'jahrgang'],
  })
  birthYear?: number;
  @Str({ upperCase: true, public: true, maxLength: 20, aliases: ['call', 'cal'] }) callSign = '';
  @Flag({ advanced: true }) master = false;
  /** The person's own, the usual one first. The entry says which is used in a race. */
  @List(Int(CARD), { advanced: true, distinct: true, max: 20, key: 'ownCards' })
  cards: number[] = [];
  @Str({ optional: true, identifies: true, advanced: true, aliases: ['index'] }) licence?: string;
}

export class Participation {
  @Str({ public: true, grouping: true, maxLength: 20, aliases: ['kat', 'cat', 'class', 'klasse'] })
  category = '';
  @Int({ ...CARD, optional: true, aliases: ['kartnr', 'cardno', 'chip', 'si'] })
  card?: number;
  @Flag() loan = false;
  @Flag({ advanced: true }) loanReturned = false;
  @Str({ grouping: true, advanced: true, key: 'groupTag', aliases: ['grp'] }) tag = '';
  @Str({ optional: true, advanced: true, pattern: '[*-]?\\d{1,4}', aliases: ['set'] })
  startWish?: string;
  @Str({ ...CLOCK, optional: true, advanced: true, aliases: ['start'] }) fixedStart?: string;
  @Colour({ optional: true, advanced: true, key: 'colourMark' }) mark?: string;
  @Choice(['organiser', 'struck'], { optional: true, advanced: true })
  seasonMark?: 'organiser' | 'struck';
  /** By their keys, the reads that fit two races and were said to be of this one, or not. */
  @List(Str(), { hidden: true }) ownReads: string[] = [];
  @List(Str(), { hidden: true }) otherReads: string[] = [];
}

export class Start {
  @Str({ ...CLOCK, optional: true, key: 'listStart' }) start?: string;
}

export class FoxTime {
  @Int({ min: 1, max: 99 }) fox!: number;
  /** Without one, the fox's punches do not count. */
  @Str({ ...CLOCK, optional: true, key: 'foxTime' }) time?: string;
}

export const VERDICTS = ['DSQ', 'DNS', 'SPW', 'MP'] as const;

export class Ruling {
  @Str({ ...CLOCK, optional: true, key: 'correctedStart' }) start?: string;
  @Str({ ...CLOCK, optional: true, key: 'correctedFinish' }) finish?: string;
  @Int({ min: 0, max: 99_999, optional: true, key: 'correctedCount' }) foxes?: number;
  @Int({ min: -86_400, max: 86_400, optional: true }) bonus?: number;
  @Choice(VERDICTS, { optional: true }) verdict?: (typeof VERDICTS)[number];
  @Flag() discardOld = false;
}

/** A match's result: only what a person has entered. */
export class Correction extends Ruling {
  @List(Group(FoxTime)) foxTimes: FoxTime[] = [];
}

export interface Ardf extends SportTypes {
  settings: Settings;
  player: Person;
  entry: Participation;
  match: Start;
  result: Correction;
}

export type Stage = StageView<Ardf>;
export type Runner = Entrant<Ardf>;
