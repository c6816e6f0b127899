import { Choice, Flag, Group, Int, List, Str } from 'agon/sdk';
import { FORMULAS, PLACE_POINTS } from './rules/points';
import type { Formula } from './rules/points';
import { AgeGroup, ORDERS, Penalty } from './rules/rule-set';
import type { Order } from './rules/rule-set';
import { CLOCK } from './rules/time';

export const MOST_LANES = 64;

const CLUB_VALUES = ['total', 'perDiscipline', 'place', 'disciplinePlaces', 'medals'] as const;
const CLUB_COUNTS = ['all', 'best', 'bestFour', 'bestSwim', 'unblocked'] as const;
const HEAT_MAPPINGS = ['number', 'block', 'hundreds'] as const;
const CPR_ORDERS = ['points', 'random', 'club', 'spread'] as const;

const CLUBS = { section: 'clubs' };
const ClubBy = Choice(['club', 'region'], CLUBS);
const ClubValue = Choice(CLUB_VALUES, CLUBS);
const ClubCount = Choice(CLUB_COUNTS, CLUBS);

export class ClubRules {
  @ClubBy clubBy: 'club' | 'region' = 'club';
  @ClubValue clubValue: (typeof CLUB_VALUES)[number] = 'total';
  @ClubCount clubCount: (typeof CLUB_COUNTS)[number] = 'all';
  @Flag(CLUBS) clubStrict = false;
}

const RULE = { section: 'ruleSet', advanced: true };

/** The part of the settings that a rule set brings. */
export class Rules implements ClubRules {
  @Str({ section: 'ruleSet' }) ruleName = '';
  @Int({ min: 1950, max: 2200, section: 'ruleSet' }) ruleYear = 2026;
  @Flag(RULE) teams = false;
  @Choice(FORMULAS, RULE) formula: Formula = 'dlrg';
  @List(Int({ min: 0, max: 9999 }), { ...RULE, max: 200, key: 'pointsByPlace' })
  placePoints: number[] = PLACE_POINTS;
  @Str(RULE) femaleLabel = 'weiblich';
  @Str(RULE) maleLabel = 'männlich';
  @Str(RULE) mixedLabel = 'mixed';
  @Str(RULE) cprName = 'HLW';
  @Int({ ...RULE, min: 1, max: 1000 }) cprPoints = 200;
  @List(Group(AgeGroup), { max: 100, hidden: true }) ageGroups: AgeGroup[] = [];
  @List(Group(Penalty), { max: 1000, hidden: true }) penalties: Penalty[] = [];
  // Inherited fields would come first in every form.
  @ClubBy clubBy: ClubRules['clubBy'] = 'club';
  @ClubValue clubValue: ClubRules['clubValue'] = 'total';
  @ClubCount clubCount: ClubRules['clubCount'] = 'all';
  @Flag(CLUBS) clubStrict = false;
}

class BlockedLanes {
  @Str() discipline = '';
  @List(Int({ min: 1, max: MOST_LANES }), { key: 'laneNumbers' }) lanes: number[] = [];
}

class Pause {
  @Int({ min: 1 }) beforeHeat!: number;
  @Str({ pattern: CLOCK, key: 'clock' }) until!: string;
}

/** After an age group until a time, or from a time for some minutes. */
export class CprBreak {
  @Str({ key: 'afterGroup' }) after = '';
  @Str({ pattern: CLOCK, key: 'clock' }) time!: string;
  @Int({ min: 1, max: 600, optional: true, key: 'breakMinutes' }) minutes?: number;
}

const HEATS = { section: 'heats', keptByPreset: true };
const FINE = { ...HEATS, advanced: true };
const DAY = { section: 'day', keptByPreset: true };
const CPR = { section: 'cpr', keptByPreset: true, advanced: true };
const VENUE = { section: 'venue', keptByPreset: true };

export class Settings extends Rules {
  @Int({ min: 1, max: MOST_LANES, section: 'heats' }) lanes = 6;
  @Int({ ...HEATS, min: 1, max: 9000 }) firstHeat = 1;
  @Choice(['rules', ...ORDERS], HEATS) heatOrder: 'rules' | Order = 'rules';
  @Flag(HEATS) mixedHeats = true;
  @Flag(HEATS) balance = true;
  @Flag(HEATS) joinHeats = false;
  @List(Group(BlockedLanes), { ...FINE, max: 100 }) blockedLanes: BlockedLanes[] = [];
  @Choice(['rules', 'on', 'off'], FINE) rotation: 'rules' | 'on' | 'off' = 'rules';
  @Flag(FINE) mixedFirst = false;
  @Flag(FINE) keepBestHeat = false;
  @Flag(FINE) guestsLast = true;
  @Flag(FINE) admittedOnly = false;
  @Flag(FINE) secondPoints = false;
  @Flag(FINE) hundreds = false;
  @Flag(FINE) aFinalAhead = true;

  @Str({ ...DAY, pattern: CLOCK }) dayStart = '09:00';
  @Int({ ...DAY, min: 0, max: 3600 }) turnaround = 60;
  @List(Group(Pause), { ...DAY, max: 50, advanced: true }) pauses: Pause[] = [];
  @Int({ ...DAY, min: 0, max: 240 }) shortestRest = 10;
  @Int({ ...DAY, min: 1, max: 240 }) protestMinutes = 30;
  @Flag(DAY) warnSlow = true;
  @Flag(DAY) lanePhones = false;
  @Choice(HEAT_MAPPINGS, DAY) heatMapping: (typeof HEAT_MAPPINGS)[number] = 'number';

  @Int({ ...CPR, min: 1, max: 30 }) manikins = 5;
  @Str({ ...CPR, pattern: CLOCK }) cprStart = '08:00';
  @Int({ ...CPR, min: 1, max: 60 }) cprMinutes = 5;
  @Choice(CPR_ORDERS, CPR) cprOrder: (typeof CPR_ORDERS)[number] = 'points';
  @List(Str(), { ...CPR, max: 100 }) cprGroups: string[] = [];
  @List(Group(CprBreak), { ...CPR, max: 50 }) cprBreaks: CprBreak[] = [];

  @Str({ ...VENUE, multiline: true, maxLength: 500 }) poolName = '';
  @Str({ ...VENUE, multiline: true, maxLength: 500 }) hostClub = '';
  @Str(VENUE) poolLength = '';
  @Str(VENUE) poolDepth = '';
  @Str(VENUE) waterTemperature = '';
  @Str(VENUE) manikinDepth = '';
  @Str({ ...VENUE, multiline: true, maxLength: 20_000 }) infoPage = '';
}
