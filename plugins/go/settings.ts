// Every setting, with the McMahon defaults. Those that OpenGotha has too bear its XML names.

import { Choice, Data, Decimal, Flag, Int, List, Str } from 'agon/sdk';
import type { FieldOptions } from 'agon/sdk';
import { rankLabels } from './strength';

export const MAX_ROUNDS = 20;
export const MAX_CRITERIA = 6;
export const MAX_CATEGORIES = 9;

// prettier-ignore
export const CRITERIA = [
  'MMS', 'SOSM', 'SOSOSM', 'SOSM-1', 'SOSM-2', 'SODOSM', 'CUSSM', 'STS', 'SOSTS',
  'NBW', 'SOSW', 'SOSOSW', 'SOSW-1', 'SOSW-2', 'SODOSW', 'CUSSW', 'CPS', 'EXT', 'EXR',
  'DC', 'SDC', 'CAT', 'Rank', 'Rating',
] as const;
export type CriterionId = (typeof CRITERIA)[number];

export const MAX_BOARDS = 10;

// prettier-ignore
export const TEAM_CRITERIA = [
  'TEAMP', 'SOST', 'BDW', 'BDW9U', 'BDW8U', 'BDW7U', 'BDW6U', 'BDW5U', 'BDW4U', 'BDW3U', 'BDW2U',
  'BDW1U', 'MNR',
] as const;
export type TeamCriterionId = (typeof TEAM_CRITERIA)[number];

const POSITIONS = ['TOP', 'MID', 'BOT'] as const;
export type Position = (typeof POSITIONS)[number];

const SEEDINGS = ['SPLITANDRANDOM', 'SPLITANDFOLD', 'SPLITANDSLIP'] as const;
const ORDERS = ['NULL', 'Rating', 'Rank'] as const;
const OVERTIMES = ['SUDDENDEATH', 'STDBYOYOMI', 'CANBYOYOMI', 'FISCHER'] as const;

/** 0, ½ or 1 point, doubled. */
const HALVES = [0, 1, 2];

const play = { section: 'play', keptByPreset: true };
const scores = { section: 'scores' };
const placement = { section: 'placement' };
const handicap = { section: 'handicap' };
const pairing = { section: 'pairing' };
const apart = { section: 'apart' };
const teams = { section: 'teams', keptByPreset: true };
const withTeams = { ...teams, when: { withTeams: [true] } };
const egfClass = { section: 'egfClasses', advanced: true, keptByPreset: true, min: 3, max: 3 };
const minutes = Int({ min: 0, max: 9999 });
const report = { section: 'report', advanced: true, keptByPreset: true };
// The maxima keep any two pair weights close enough to be matched without rounding.
const weight = { section: 'weights', advanced: true, min: 0 };

const overtime = (system: (typeof OVERTIMES)[number]): FieldOptions => ({
  ...play,
  when: { complementaryTimeSystem: [system] },
});

export class Settings {
  @Int({ ...play, min: 1, max: MAX_ROUNDS }) rounds = 5;
  @Int({ ...play, min: 2, max: 52 }) size = 19;
  @Decimal({ ...play, min: -100, max: 100 }) komi = 7.5;
  @Int({ ...play, min: 0, max: 9999 }) basicTime = 60;
  @Choice(OVERTIMES, play) complementaryTimeSystem: (typeof OVERTIMES)[number] = 'STDBYOYOMI';
  @Int({ ...overtime('STDBYOYOMI'), min: 0, max: 9999 }) stdByoYomiTime = 30;
  @Int({ ...overtime('CANBYOYOMI'), min: 0, max: 999 }) nbMovesCanTime = 15;
  @Int({ ...overtime('CANBYOYOMI'), min: 0, max: 9999 }) canByoYomiTime = 300;
  @Int({ ...overtime('FISCHER'), min: 0, max: 9999 }) fischerTime = 10;
  @Flag({ ...play, advanced: true }) bInternet = false;
  @Str({ ...play, advanced: true }) shortName = '';

  @Choice(rankLabels(8, -10), { ...scores, literal: true }) genMMBar = '4D';
  @Choice(rankLabels(0, -30), { ...scores, literal: true }) genMMFloor = '20K';
  @Choice(HALVES, scores) genMMS2ValueAbsent = 1;
  @Choice(HALVES, scores) genMMS2ValueBye = 2;
  @Choice(HALVES, scores) genNBW2ValueAbsent = 0;
  @Choice(HALVES, scores) genNBW2ValueBye = 2;
  @Flag(scores) genRoundDownNBWMMS = true;
  @Flag({ ...scores, when: { genRoundDownNBWMMS: [true] } }) roundDownWholeScore = false;

  @List(Choice(CRITERIA), { ...placement, min: 1, max: MAX_CRITERIA, distinct: true })
  criteria: CriterionId[] = ['MMS', 'SOSM', 'SOSOSM'];

  @List(Choice(rankLabels(), { literal: true }), {
    ...placement,
    max: MAX_CATEGORIES - 1,
    distinct: true,
  })
  categoryLimits: string[] = [];

  @Flag(placement) genCountNotPlayedGamesAsHalfPoint = false;
  @Choice(['full', 'short'], { ...placement, keptByPreset: true }) gameFormat = 'full';
  @Flag({ ...placement, keptByPreset: true }) displayNPPlayers = false;

  @Int({ ...handicap, min: 0, max: 9 }) hdCeiling = 9;
  @Int({ ...handicap, min: -1, max: 3 }) hdCorrection = 1;
  @Choice(rankLabels(), { ...handicap, literal: true }) hdNoHdRankThreshold = '1D';
  @Flag(handicap) hdBasedOnMMS = true;

  @Choice(['3.52', '3.51'], { ...pairing, literal: true, keptByPreset: true })
  profile: '3.51' | '3.52' = '3.52';

  @Choice(['criteria', 'MMS', 'NBW'], pairing) mainScore: 'criteria' | 'MMS' | 'NBW' = 'criteria';
  @Choice(['weakest', 'lowestScore'], pairing) byeChoice: 'weakest' | 'lowestScore' = 'weakest';
  @Int({ ...pairing, min: 0, max: MAX_ROUNDS }) paiMaLastRoundForSeedSystem1 = 2;
  @Choice(SEEDINGS, pairing) paiMaSeedSystem1: (typeof SEEDINGS)[number] = 'SPLITANDRANDOM';
  @Choice(SEEDINGS, pairing) paiMaSeedSystem2: (typeof SEEDINGS)[number] = 'SPLITANDSLIP';
  @Choice(ORDERS, pairing) paiMaAdditionalPlacementCritSystem1: (typeof ORDERS)[number] = 'Rating';
  @Choice(ORDERS, pairing) paiMaAdditionalPlacementCritSystem2: (typeof ORDERS)[number] = 'NULL';
  @Choice(POSITIONS, pairing) paiMaDUDDUpperMode: Position = 'MID';
  @Choice(POSITIONS, pairing) paiMaDUDDLowerMode: Position = 'MID';
  @Flag(pairing) paiMaCompensateDUDD = true;

  @Int({ ...apart, min: 0, max: 99 }) paiSePreferMMSDiffRatherThanSameClub = 3;
  @Int({ ...apart, min: 0, max: 99 }) paiSePreferMMSDiffRatherThanSameCountry = 1;
  @Flag(apart) relaxLargeClub = false;
  @Flag(apart) keepFamiliesApart = false;
  @Int({ ...apart, min: 0, max: 99 }) unwantedGap = 5;
  @Choice(rankLabels(), { ...apart, literal: true }) paiSeRankThreshold = '1D';
  @Flag(apart) paiSeBarThresholdActive = true;
  @Flag(apart) paiSeNbWinsThresholdActive = false;

  @Flag(teams) withTeams = false;
  @Int({ ...withTeams, min: 1, max: MAX_BOARDS }) teamSize = 4;

  @List(Choice(TEAM_CRITERIA), { ...withTeams, min: 1, max: MAX_CRITERIA, distinct: true })
  teamCriteria: TeamCriterionId[] = ['TEAMP', 'BDW', 'BDW3U', 'BDW2U', 'BDW1U', 'MNR'];

  @Str({ section: 'welcome', keptByPreset: true, multiline: true, maxLength: 5000 })
  welcomeText = '';

  /** The least adjusted time, basic time, and basic time under Fischer. */
  @List(minutes, egfClass) egfClassA = [75, 60, 45];
  @List(minutes, egfClass) egfClassB = [50, 40, 30];
  @List(minutes, egfClass) egfClassC = [30, 25, 20];
  @List(minutes, egfClass) egfClassD = [50, 40, 30];

  @Int({ ...weight, max: 5e14 }) paiBaAvoidDuplGame = 5e14;
  @Int({ ...weight, max: 2e13 }) paiMaAvoidMixingCategories = 0;
  @Int({ ...weight, max: 2e13 }) paiMaMinimizeScoreDifference = 1e11;
  @Int({ ...weight, max: 2e13 }) paiSeAvoidSameGeo = 1e11;
  @Int({ ...weight, max: 2e13 }) paiSeMinimizeHandicap = 0;
  @Int({ ...weight, max: 1e12 }) paiMaDUDDWeight = 1e8;
  @Int({ ...weight, max: 1e10 }) paiMaMaximizeSeeding = 5e6;
  @Int({ ...weight, max: 1e12 }) paiBaBalanceWB = 1e6;
  @Int({ ...weight, max: 1e9 }) paiBaRandom = 0;
  @Flag({ section: 'weights', advanced: true }) paiBaDeterministic = true;
  @Decimal({ ...weight, max: 1 }) paiStandardNX1Factor = 0.5;

  @Int({ ...report, min: 0, max: 40 }) reportScoreGap = 1;
  @Int({ ...report, min: 0, max: 9 }) reportHandicap = 1;
  @Int({ ...report, min: 0, max: MAX_ROUNDS }) reportColourBalance = 1;

  /** What an imported file said beyond these settings, for the export. */
  @Data({ optional: true, keptByPreset: true }) kept?: unknown;
}

/** The score that groups players for pairing. */
export function mainScoreOf({ mainScore, criteria }: Readonly<Settings>): 'MMS' | 'NBW' {
  if (mainScore !== 'criteria') return mainScore;
  return criteria.find((id) => id === 'MMS' || id === 'NBW') ?? 'NBW';
}

/** The first criterion names the system, unless the main score is set apart. */
export function isMcMahon({ mainScore, criteria }: Readonly<Settings>): boolean {
  return (mainScore === 'criteria' ? criteria[0] : mainScore) === 'MMS';
}
