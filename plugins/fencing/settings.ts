// A competition's properties, and what each stage of its formula may set.

import { Choice, Data, Flag, Int, List, Str } from 'agon/sdk';

export const POOLS = 'pools';
export const TABLEAU = 'tableau';
export const LARGEST_POOL = 20;
export const MOST_HITS = 99;

export const WEAPONS = ['F', 'E', 'S', 'L'] as const;
export const SEXES = ['M', 'F', 'X'] as const;
export const SEPARATIONS = [
  'club',
  'league',
  'nation',
  'sex',
  'free1',
  'free2',
  'free3',
  'free4',
] as const;
export const PLACEMENTS = ['none', 'third', 'all'] as const;
export const SURVIVORS = [1, 2, 4, 8, 16, 32, 64, 128];

export type Weapon = (typeof WEAPONS)[number];
export type Sex = (typeof SEXES)[number];
export type SeparationId = (typeof SEPARATIONS)[number];

const property = { section: 'competition', keptByPreset: true };
const clock = { ...property, advanced: true, pattern: '([01]\\d|2[0-3]):[0-5]\\d' };
const ofTeams = { section: 'teams', when: { teams: [true] } };
const ofPools = { section: 'pools', formats: [POOLS] };
const ofTableau = { section: 'tableau', formats: [TABLEAU] };
const hits = { min: 1, max: MOST_HITS, when: { teams: [false] } };

export class Settings {
  @Choice(WEAPONS, property) weapon: Weapon = 'E';
  @Choice(SEXES, { ...property, key: 'competitionSex' }) sex: Sex = 'X';
  @Str({ ...property, maxLength: 20 }) category = '';
  @Str({ ...property, maxLength: 40, advanced: true }) level = '';
  @Str(clock) callTime = '';
  @Str(clock) scratchTime = '';
  @Str(clock) startTime = '';
  /** The root attributes of the file that it came from, which the federation expects back. */
  @Data({ keptByPreset: true }) kept: unknown = {};

  @Flag({ section: 'teams' }) teams = false;
  @Int({ ...ofTeams, min: 1, max: 9 }) teamSize = 3;
  @Int({ ...ofTeams, min: 1, max: 11 }) relayStep = 5;
  @Int({ ...ofTeams, min: 1, max: 999_999, advanced: true }) unrankedMember = 10_000;

  @Int({ ...ofPools, ...hits }) poolHits = 5;
  @Int({ ...ofPools, min: 2, max: LARGEST_POOL }) poolSize = 7;
  @Int({ ...ofPools, min: 1, max: 999, optional: true }) poolCount?: number;
  @List(Choice(SEPARATIONS), { ...ofPools, distinct: true }) separation: SeparationId[] = ['club'];
  @Int({ ...ofPools, min: 1, max: 100 }) qualifiedPercent = 100;
  @Int({ ...ofPools, min: 1, max: 9999, optional: true }) qualifiedCount?: number;
  @Int({ ...ofPools, min: 1, max: LARGEST_POOL, optional: true, advanced: true })
  qualifiedPerPool?: number;
  @Choice(['all', 'barrage'], { ...ofPools, advanced: true }) tieAtCut: 'all' | 'barrage' = 'all';
  @Flag({ ...ofPools, advanced: true }) combined = false;
  @Flag({ ...ofPools, advanced: true }) splitFollows = false;
  @Flag({ ...ofPools, advanced: true }) byLevel = false;
  @Choice(['lot', 'rank'], { ...ofPools, advanced: true }) positions: 'lot' | 'rank' = 'lot';

  @Int({ ...ofTableau, ...hits }) tableauHits = 15;
  @Choice(PLACEMENTS, ofTableau) placement: (typeof PLACEMENTS)[number] = 'none';
  @Choice(SURVIVORS, { ...ofTableau, literal: true, advanced: true }) survivors = 1;
  @Int({ ...ofTableau, min: 0, max: 128, advanced: true }) pairedLots = 0;

  @Int({ section: 'exemptions', formats: [POOLS, TABLEAU], min: 0, max: 9999, advanced: true })
  exempt = 0;
}
