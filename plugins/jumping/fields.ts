// An entry is a rider with a horse. A ride holds what was seen and timed, and nothing derived.

import { Choice, Day, Decimal, fieldsOf, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Entrant, FieldOptions, MatchOf, SportTypes, StageEditor, StageView } from 'agon/sdk';
import { REASONS, STATUSES } from './rules/ride';
import type { Reason, Ride, Status } from './rules/ride';
import { CLOCK } from './rules/time';
import type { Settings } from './settings';

const more = (...aliases: string[]): FieldOptions => ({ advanced: true, aliases });
const shown = (...aliases: string[]): FieldOptions => ({ ...more(...aliases), public: true });
const ofHorse = (...aliases: string[]): FieldOptions => ({ ...shown(...aliases), ofAnimal: true });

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
  @Str({ ofAnimal: 'identifies', ...more('sire number', 'no sire', 'lebensnummer', 'ueln') })
  horseNumber = '';
  @Str(ofHorse()) owner = '';
  @Str(ofHorse('studbook', 'zuchtgebiet')) breed = '';
  @Str(ofHorse()) coat = '';
  @Str(ofHorse()) horseSex = '';
  @Int({ min: 1950, max: 2200, optional: true, ...ofHorse() }) foaled?: number;
  @Str(ofHorse()) horseHeight = '';
  @Str(ofHorse()) father = '';
  @Str(ofHorse()) mother = '';
  @Str(ofHorse()) mothersFather = '';
  @Str(ofHorse()) breeder = '';
  @Str({ ofAnimal: true, ...more() }) horseExtra = '';
}

const particulars = (isOfHorse: boolean): string[] =>
  fieldsOf(RiderAndHorse)
    .filter(({ name, ofAnimal }) => name !== 'animal' && Boolean(ofAnimal) === isOfHorse)
    .map(({ name }) => name);

/** The fields that describe each, beside its name. */
export const [OF_RIDER, OF_HORSE] = [['club', ...particulars(false)], particulars(true)];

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
