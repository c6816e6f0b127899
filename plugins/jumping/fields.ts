// An entry is a rider with a horse. A ride holds what was seen and timed, and nothing derived.

import { Choice, Day, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, FieldOptions, MatchOf, SportTypes, StageEditor, StageView } from 'agon/sdk';
import { REASONS, STATUSES } from './rules/ride';
import type { Reason, Ride, Status } from './rules/ride';
import { CLOCK } from './rules/time';
import type { Settings } from './settings';

const more = (...aliases: string[]): FieldOptions => ({ advanced: true, aliases });
const shown = (...aliases: string[]): FieldOptions => ({ ...more(...aliases), public: true });

/** No field `identifies`: a rider has several horses, and a pony several riders. */
export class RiderAndHorse {
  @Str({ public: true, aliases: ['caballo', 'cavallo', 'paard', 'pony', 'poney', 'equide'] })
  animal = '';
  @Str({ grouping: true, ...shown('nat', 'country', 'land', 'pays') }) nation = '';
  @Str(more('lic', 'lizenznummer')) licence = '';
  @Str(more()) feiNumber = '';
  @Str(more()) clubNumber = '';
  @Day({ optional: true, birth: true, ...more() }) born?: string;
  @Str(more()) riderExtra = '';
  @Str(more('sire number', 'no sire', 'lebensnummer', 'ueln')) horseNumber = '';
  @Str(shown()) owner = '';
  @Str(shown('studbook', 'zuchtgebiet')) breed = '';
  @Str(shown()) coat = '';
  @Str(shown()) horseSex = '';
  @Int({ min: 1950, max: 2200, optional: true, ...shown() }) foaled?: number;
  @Str(shown()) horseHeight = '';
  @Str(shown()) father = '';
  @Str(shown()) mother = '';
  @Str(shown()) mothersFather = '';
  @Str(shown()) breeder = '';
  @Str(more()) horseExtra = '';
}

export class Engagement {
  @Str({ public: true, grouping: true }) category = '';
  @Flag(shown()) training = false;
  @Flag(more()) ridesJumpOff = false;
  @Choice(['onSite', 'invited'], { optional: true, ...more() }) lateEntry?: 'onSite' | 'invited';
  @Str(more()) payingAccount = '';
}

const clock = { pattern: CLOCK, key: 'timeOfDay' };

class Pause {
  @Str(clock) from!: string;
  @Str(clock) to!: string;
}

class Split {
  @Int({ min: 1, max: 9 }) point!: number;
  @Str(clock) at!: string;
  @Str({ ...clock, optional: true }) trapAt?: string;
  @Decimal({ min: 0.1, max: 1000, optional: true }) metres?: number;
}

const fence = Str({ pattern: '\\?|\\d{1,2}[a-c]?' });

export class RideFields implements Ride {
  @Str({ ...clock, optional: true }) start?: string;
  @Str({ ...clock, optional: true }) finish?: string;
  @List(Group(Pause), { max: 50 }) pauses: Pause[] = [];
  @List(Group(Split), { max: 9 }) splits: Split[] = [];
  @Flag() byHand = false;
  @Int({ min: 1, max: 359_999, optional: true }) net?: number;
  @List(fence, { max: 60 }) knocked: string[] = [];
  @List(fence, { max: 10 }) refused: string[] = [];
  @Int({ min: 0, max: 10 }) corrections = 0;
  @Int({ min: -99_900, max: 99_900 }) extra = 0;
  @Flag() joker = false;
  @Choice(STATUSES, { optional: true, key: 'outcome' }) status?: Status;
  @Choice(REASONS, { optional: true, key: 'ground' }) reason?: Reason;
}

export interface Jumping extends SportTypes {
  settings: Settings;
  player: RiderAndHorse;
  entry: Engagement;
  result: Ride;
}

/** A rider with a horse, as entered in one class. */
export type Pair = Entrant<Jumping>;
export type Stage = StageView<Jumping>;
export type Editor = StageEditor<Jumping>;
export type Start = MatchOf<Jumping>;
