// The lists of the set-up: when the rounds begin, and the sub-rankings.

import { Choice, Day, Int, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import type { Stage } from './fields';
import { MAX_ROUNDS } from './settings';

export class RoundStart {
  @Int({ min: 1, max: MAX_ROUNDS }) round!: number;
  @Day({ optional: true }) date?: string;
  @Str({ pattern: '([01]?\\d|2[0-3]):[0-5]\\d' }) time = '';
}

export const schedule: RecordList<RoundStart> = { id: 'schedule', fields: RoundStart };

export function startOf(stage: Stage, round: number): RoundStart | undefined {
  return stage.records(schedule).findLast(({ fields }) => fields.round === round)?.fields;
}

const AGE = { min: 0, max: 130, optional: true };
const RATING = { min: 0, max: 9999, optional: true };

export class SubRanking {
  @Str() name!: string;
  @Choice(['female', 'male'], { optional: true }) sex?: 'female' | 'male';
  @Int(AGE) minAge?: number;
  @Int(AGE) maxAge?: number;
  @Int(RATING) minRating?: number;
  @Int(RATING) maxRating?: number;
  @Str({ upperCase: true }) titles = '';
}

export const subRankings: RecordList<SubRanking> = { id: 'subRankings', fields: SubRanking };
