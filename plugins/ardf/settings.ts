// A race's settings, with its controls, categories and clock corrections.

import { Choice, Day, Flag, Group, Int, List, Str } from 'agon/sdk';
import { CLOCK_PATTERN } from './race/clock';

export const CLOCK = { pattern: CLOCK_PATTERN };
const FOX = { min: 1, max: 99 };
const CODE = { min: 1, max: 1023 };

export class Position {
  @Int({ optional: true }) east?: number;
  @Int({ optional: true }) north?: number;
}

export class Control {
  @Int(FOX) fox!: number;
  @Int({ ...CODE, key: 'siCode' }) code!: number;
  @Str({ maxLength: 8, key: 'foxLabel' }) label = '';
  @Choice(['fox', 'beacon', 'spectator'], { key: 'controlKind' })
  kind: 'fox' | 'beacon' | 'spectator' = 'fox';
  @Int({ ...CODE, optional: true }) reserve?: number;
  @Int({ min: 0, max: 9999, optional: true, key: 'foxValue' }) value?: number;
  @Int({ optional: true }) east?: number;
  @Int({ optional: true }) north?: number;
}

export class Category {
  @Str({ maxLength: 20, key: 'category' }) name!: string;
  @Str({ key: 'longName' }) title = '';
  @Str({ key: 'foxList', maxLength: 400 }) foxes = '';
  @Int({ min: 0, max: 720, optional: true, key: 'ownLimit' }) limit?: number;
  @Choice(['80', '2'], { optional: true, key: 'ownBand' }) band?: string;
  @Str({ maxLength: 20 }) startsWith = '';
  @Int({ min: 1, max: 99 }) standardCount = 6;
}

export class StationClock {
  @Int(CODE) code!: number;
  @Int({ min: -86_400, max: 86_400 }) seconds = 0;
  @Flag() ignoreWeekday = false;
}

export const controlsOf = (rows: readonly Partial<Control>[]): Control[] =>
  rows.map((row, at) => ({ ...new Control(), fox: at + 1, code: 31 + at, ...row }));

export const categoriesOf = (lists: Readonly<Record<string, string>>): Category[] =>
  Object.entries(lists).map(([name, foxes]) => ({ ...new Category(), name, foxes }));

export const CLASSIC_LISTS = {
  W19: '1 2 3 4',
  W21: '1 2 4 5',
  W35: '1 3 4 5',
  W45: '2 3 4 5',
  W55: '1 2 4',
  W65: '2 3 4',
  M19: '1 2 3 5',
  M21: '1 2 3 4 5',
  M40: '2 3 4 5',
  M50: '1 3 4 5',
  M60: '1 2 3 4',
  M70: '1 3 5',
};

const race = { section: 'race', keptByPreset: true };
const timing = { section: 'timing' };
const counting = { section: 'counting' };
const starts = { section: 'starts' };
const beeps = { section: 'beeps', keptByPreset: true, advanced: true };
const PITCH = { ...beeps, min: 300, max: 3000 };
const LENGTH = { ...beeps, min: 10, max: 3000 };
const teams = { section: 'teams' };

export class Settings {
  @Choice(['classic', 'sprint', 'foxoring'], { section: 'race' }) discipline = 'classic';
  @Choice(['80', '2', '2+80'], race) band = '80';
  @Int({ min: 0, max: 720, section: 'race' }) limit = 120;
  @Str({ ...race, ...CLOCK }) windowBegin = '08:00';
  @Str({ ...race, ...CLOCK }) windowEnd = '20:00';
  @Str({ ...race, ...CLOCK, optional: true }) closingTime?: string;
  @Day({ ...race, optional: true, advanced: true }) raceDate?: string;
  @Choice(['OV', 'OFF', 'INT'], race) level = 'OV';
  @Str({ ...race, multiline: true, maxLength: 1000 }) headerLines = '';
  @Choice(['surname', 'firstName'], { ...race, advanced: true }) nameOrder:
    'surname' | 'firstName' = 'surname';
  @Flag({ ...race, advanced: true }) capitalSurnames = false;
  @Str({ ...race, multiline: true, maxLength: 400, advanced: true }) frequencies = '';

  @Str({ ...starts, ...CLOCK, keptByPreset: true }) firstStart = '10:00';
  @Int({ ...starts, min: 10, max: 3600 }) interval = 300;
  @Choice(['standard', 'championship'], starts) drawMode = 'standard';
  @Choice(['first', 'all', 'mass'], starts) spread = 'first';
  @Int({ ...starts, min: 1, max: 99, when: { drawMode: ['standard'] } }) perCategory = 1;
  @Int({ ...starts, min: 1, optional: true, when: { drawMode: ['standard'] } }) perSlot?: number;
  @Int({ ...starts, min: 1, max: 2000, optional: true, when: { spread: ['all'] } }) slots?: number;
  @Choice([3, 5], { ...starts, literal: true, when: { drawMode: ['championship'] } })
  startGroups = 3;
  @Flag({ ...starts, when: { drawMode: ['championship'] } }) doubleSmall = false;

  @Choice(['list', 'override', 'punch', 'fox', 'firstFox'], timing) startSource = 'list';
  @Choice([1, 60, 120, 150, 300], { ...timing, literal: true, when: { startSource: ['punch'] } })
  startRounding = 1;
  @Int({ ...timing, ...FOX, when: { startSource: ['fox'] } }) startFox = 1;
  @Int({ ...timing, min: -500, max: 500, keptByPreset: true }) startDelay = 0;
  @Choice(['punch', 'fox', 'lastFox'], timing) finishSource = 'punch';
  @Int({ ...timing, ...FOX, when: { finishSource: ['fox'] } }) finishFox = 6;
  @Int({ ...timing, ...CODE, advanced: true }) startCode = 3;
  @Int({ ...timing, ...CODE, advanced: true }) finishCode = 4;
  @Int({ ...timing, ...FOX, optional: true, advanced: true }) pauseFrom?: number;
  @Int({ ...timing, ...FOX, optional: true, advanced: true }) pauseTo?: number;

  @Flag(counting) beaconCounts = true;
  @Flag(counting) beaconMustBeLast = false;
  @Flag(counting) beaconMandatory = false;
  @Flag(counting) rankBeaconOnly = false;
  @Flag({ ...counting, when: { discipline: ['sprint'] } }) splitAtFirst = false;
  @Choice(['none', 'austria', 'norway', 'netherlands', 'own'], counting) handicap = 'none';
  @Str({ ...counting, maxLength: 2000, when: { handicap: ['own'] } }) menFactors = '';
  @Str({ ...counting, maxLength: 2000, when: { handicap: ['own'] } }) womenFactors = '';
  @Int({ ...counting, min: 0, max: 100, when: { handicap: ['own'] } }) handicapShare = 100;
  @Str({ ...counting, maxLength: 1, upperCase: true, advanced: true }) womenLetter = 'W';
  @Choice(['winner', 'compared'], { ...counting, advanced: true }) pointsDivisor = 'winner';

  @Int({ ...teams, min: 1, max: 20 }) teamSize = 3;
  @Int({ ...teams, min: 1, max: 20 }) teamCounting = 2;
  @Flag(teams) mixedTeams = false;
  @Flag(teams) rankShortTeams = false;
  @Flag(teams) relay = false;

  @List(Int({ min: 1, max: 60 }), { ...beeps, distinct: true, max: 20 })
  beepSeconds: number[] = [10, 5, 4, 3, 2, 1];
  @Int(PITCH) shortPitch = 1500;
  @Int(LENGTH) shortLength = 60;
  @Int(PITCH) longPitch = 1000;
  @Int(LENGTH) longLength = 550;

  @List(Group(Control), { hidden: true, max: 99 })
  controls: Control[] = controlsOf([{}, {}, {}, {}, {}, { kind: 'beacon' }]);
  @List(Group(Category), { hidden: true, max: 99 })
  categories: Category[] = categoriesOf(CLASSIC_LISTS);
  @List(Group(StationClock), { hidden: true, keptByPreset: true }) clocks: StationClock[] = [];
  @Group(Position, { hidden: true, optional: true }) startPoint?: Position;
  @Group(Position, { hidden: true, optional: true }) finishPoint?: Position;
  @Flag({ hidden: true, keptByPreset: true }) closed = false;
  /** Lines of a TLN file that mean nothing here, and go back into the next one. */
  @List(Str({ maxLength: 2000 }), { hidden: true, keptByPreset: true }) otherKeys: string[] = [];
}
