// The rules of an event, and what each of its stages may set.

import { Choice, Data, Flag, Int, Str } from 'agon/sdk';
import { KINDS, LARGEST_POOL } from './formulas/shape';
import type { Kind } from './formulas/shape';

export const POOLS = 'pools';
export const BRACKET = 'bracket';

/** Rows of draw numbers, such as `1 2 3 4 / 7 8 5 6`. */
export const LINE_TABLE = { maxLength: 400, pattern: '[\\d /]*' };

const ofEvent = { section: 'play', keptByPreset: true };
const ofPools = { section: 'pools', formats: [POOLS] };
const ofBracket = { section: 'bracket', formats: [BRACKET] };

export class Settings {
  @Flag(ofEvent) doubles = false;
  @Choice([11, 21], { ...ofEvent, literal: true }) gamePoints = 11;
  @Choice(['national', 'points'], { ...ofEvent, advanced: true })
  strength: 'national' | 'points' = 'national';
  @Choice(['fixed', 'federal', 'international'], ofEvent)
  lines: 'fixed' | 'federal' | 'international' = 'fixed';
  @Choice(['shared', 'distinct'], ofEvent) knockoutPlaces: 'shared' | 'distinct' = 'shared';
  /** The attributes of the click-TT file that it came from, which the portal expects back. */
  @Data({ optional: true, keptByPreset: true }) portal?: unknown;

  @Choice([2, 3, 4], { section: 'matches', formats: [POOLS, BRACKET], perRound: true })
  gamesToWin = 3;

  @Int({ ...ofPools, min: 3, max: LARGEST_POOL }) poolSize = 4;
  @Int({ ...ofPools, min: 1, max: 128, optional: true }) poolCount?: number;
  @Flag(ofPools) separateClubs = true;
  @Choice(['pool', 'match'], ofPools) calls: 'pool' | 'match' = 'pool';
  @Choice(['federal', 'rotation'], { ...ofPools, advanced: true })
  matchOrder: 'federal' | 'rotation' = 'federal';
  @Choice(['snake', 'results'], { ...ofPools, advanced: true })
  splitRow: 'snake' | 'results' = 'snake';
  @Choice(['walkovers', 'void'], { ...ofPools, advanced: true })
  withdrawal: 'walkovers' | 'void' = 'walkovers';
  @Int({ ...ofPools, min: 0, max: 9, advanced: true }) winPoints = 2;
  @Int({ ...ofPools, min: 0, max: 9, advanced: true }) lossPoints = 1;
  @Int({ ...ofPools, min: 0, max: 9, advanced: true }) unplayedPoints = 0;

  @Choice(KINDS, ofBracket) kind: Kind = 'knockout';
  /** 0 takes all who remain. */
  @Int({ ...ofBracket, min: 0, max: 512 }) takes = 0;
  @Flag(ofBracket) perPool = false;
  @Flag({ ...ofBracket, when: { kind: ['knockout', 'consolation'] } }) thirdPlace = false;
  @Choice(['round', 'match'], { ...ofBracket, when: { kind: ['consolation'] } })
  consoles: 'round' | 'match' = 'round';
  @Flag({ ...ofBracket, when: { kind: ['double'] } }) replayFinal = false;
  @Str({ ...ofBracket, ...LINE_TABLE, advanced: true }) lineTable = '';
}
