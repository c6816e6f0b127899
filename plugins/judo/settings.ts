// The settings of an event, any of which a category can override.

import { Choice, Colour, Decimal, Flag, Int, List, Str } from 'agon/sdk';
import { POINT_SETS } from './contest/points';
import { EDITIONS, SHIDO_EFFECTS } from './contest/rules';
import { SYSTEM_PLANS, SYSTEMS } from './systems/names';
import { BRACKETS } from './systems/tables';
import type { BracketId } from './systems/tables';

export const CRITERIA = [
  'wins',
  'points',
  'direct',
  'directPoints',
  'shido',
  'time',
  'weight',
] as const;
export const TEAM_KINDS = ['none', 'men', 'women', 'mixed', 'mixedCadets', 'own'] as const;
export const LAYOUTS = ['rows', 'columns'] as const;
export const YES_NO = ['yes', 'no'] as const;
export const SCORING_MODES = ['standard', 'additive'] as const;
export const EDITION_IDS = ['2025', '2018', '2017', '2013', 'classic'] as const;
export const SECONDS = { min: 0, max: 3600 } as const;

type One<Options extends readonly unknown[]> = Options[number];

const contest = { section: 'contest' } as const;
const finer = { ...contest, advanced: true, optional: true } as const;
const additive = { ...contest, min: 0, max: 99, when: { scoringMode: ['additive'] } } as const;
const systems = { section: 'systems' } as const;
const rarely = { ...systems, advanced: true } as const;
const pools = { section: 'pools' } as const;
const teams = { section: 'teams', when: { teams: TEAM_KINDS.slice(1) } } as const;
const hall = { section: 'hall', keptByPreset: true } as const;
const board = { section: 'board', keptByPreset: true } as const;

export class Settings {
  @Choice(EDITION_IDS, contest) edition: keyof typeof EDITIONS = '2025';
  @Int({ ...contest, ...SECONDS, min: 1 }) contestSeconds = 240;
  @Int({ ...contest, ...SECONDS }) restSeconds = 600;
  @Choice(YES_NO, contest) goldenScore: One<typeof YES_NO> = 'yes';
  @Int({ ...contest, ...SECONDS, when: { goldenScore: ['yes'] } }) goldenSeconds = 0;
  @Choice(SCORING_MODES, contest) scoringMode: One<typeof SCORING_MODES> = 'standard';
  @Int(additive) yukoWorth = 5;
  @Int(additive) wazaAriWorth = 7;
  @Int(additive) ipponWorth = 10;
  @List(Int({ min: 0, max: 99 }), { ...additive, min: 1, max: 9 }) shidoWorth = [0, 5, 2, 3];
  @Int({ ...additive, min: 1 }) target = 20;
  @Flag({ ...contest, advanced: true }) allowDraws = false;
  @Int({ ...contest, ...SECONDS, advanced: true }) repechageSeconds = 0;
  @Int({ ...finer, ...SECONDS }) holdYuko?: number;
  @Int({ ...finer, ...SECONDS, min: 1 }) holdWazaAri?: number;
  @Int({ ...finer, ...SECONDS, min: 1 }) holdIppon?: number;
  @Choice(YES_NO, finer) twoWazaAri?: One<typeof YES_NO>;
  @Int({ ...finer, min: 1, max: 9 }) losingShido?: number;
  @Choice(SHIDO_EFFECTS, finer) shidoEffect?: One<typeof SHIDO_EFFECTS>;

  @Choice(SYSTEM_PLANS, systems) systemPlan: One<typeof SYSTEM_PLANS> = 'standard';
  @Choice(['automatic', ...SYSTEMS], systems) system: One<typeof SYSTEMS> | 'automatic' =
    'automatic';
  @Str({ ...systems, when: { system: ['own'] } }) ownTable = '';
  @Int({ ...systems, min: 2, max: 64, optional: true, when: { system: ['pools'] } })
  poolCount?: number;
  @Choice(Object.keys(BRACKETS), { ...systems, when: { system: ['pools'] } })
  afterPools: BracketId = 'direct-knockout';
  @Decimal({ ...systems, min: 0, max: 10 }) tolerance = 0;
  @Choice(['standard', 'fixed'], rarely) seedPlaces: 'standard' | 'fixed' = 'standard';
  @Flag(rarely) byesToSeeds = true;
  @Flag(rarely) winForMedal = false;

  @Choice(Object.keys(POINT_SETS), pools) pointSet: keyof typeof POINT_SETS = 'all';
  @List(Choice(CRITERIA), { ...pools, min: 1, distinct: true })
  poolCriteria: One<typeof CRITERIA>[] = ['wins', 'points', 'direct', 'time'];
  @Choice(['judoshiai', 'german'], pools) poolOrder: 'judoshiai' | 'german' = 'judoshiai';
  @Flag(pools) twoPoolBronzes = false;
  @Flag({ ...pools, advanced: true }) goldenGivesOne = false;
  @Flag({ ...pools, advanced: true }) voidUnfinished = false;
  @Flag({ ...pools, advanced: true }) loserFightsOn = false;
  @Flag({ ...pools, advanced: true }) carryOver = false;
  @Flag({ ...pools, advanced: true }) thirdContest = false;
  @Flag({ ...pools, advanced: true }) fifthContest = false;

  @Choice(TEAM_KINDS, { section: 'teams' }) teams: One<typeof TEAM_KINDS> = 'none';
  @List(Str({ maxLength: 20 }), { ...teams, max: 15, distinct: true, when: { teams: ['own'] } })
  teamClasses: string[] = [];
  @Flag(teams) stopWhenWon = true;
  @Flag(teams) teamPoints = false;

  @Int({ ...hall, min: 1, max: 20 }) mats = 2;
  @Str({ ...hall, pattern: '([01]?\\d|2[0-3]):[0-5]\\d' }) startTime = '10:00';
  @Flag(hall) automaticRest = true;
  @Flag(hall) holdMedals = false;
  @Flag({ ...hall, advanced: true }) spreadPools = false;
  @Choice(['club', 'short', 'country', 'both'], hall)
  origin: 'club' | 'short' | 'country' | 'both' = 'club';

  @Choice(LAYOUTS, board) layout: One<typeof LAYOUTS> = 'rows';
  @Choice(['surnameFirst', 'givenFirst', 'initial', 'surname'], board)
  nameFormat: 'surnameFirst' | 'givenFirst' | 'initial' | 'surname' = 'surnameFirst';
  @Colour(board) whiteColour = '#ffffff';
  @Colour(board) blueColour = '#0b46c4';
  @Int({ ...board, min: 50, max: 150 }) nameScale = 100;
  @Flag(board) swapSides = false;
  @Flag(board) flags = false;
  @Flag(board) showYuko = true;
  @Flag(board) showWazaAri = true;
  @Flag(board) showPreparing = true;
  @Flag(board) banners = true;
  @Flag(board) introCard = false;
  @Flag(board) winnerCard = true;
  @Flag(board) confirmNew = false;
  @Flag(board) clearForGolden = false;
  @Flag(board) stopOnIppon = false;
  @Flag(board) awardAtOnce = false;

  /** These three are a category's own, and set by the composer and the mat planner. */
  @Str({ hidden: true, optional: true }) ageGroup?: string;
  @Int({ min: 1, max: 20, hidden: true, optional: true }) mat?: number;
  @Int({ min: 1, max: 999, hidden: true, optional: true }) matGroup?: number;
}
