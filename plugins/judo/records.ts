// The lists beside the entries: age groups, the choice of system, own bracket tables, clubs and
// templates for the hall's display.

import { Choice, Decimal, Int, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import { POINT_SETS } from './contest/points';
import { SHIDO_EFFECTS } from './contest/rules';
import { SEXES } from './fields';
import type { Sex } from './fields';
import { EDITION_IDS, LAYOUTS, SCORING_MODES, SECONDS, YES_NO } from './settings';
import type { Settings } from './settings';
import { SYSTEMS } from './systems/names';
import type { SystemId } from './systems/names';

const finer = { optional: true, advanced: true } as const;
const WEIGHT_CLASS = '[-+]?\\d{1,3}([.,]\\d{1,3})?(=\\d{1,3}([.,]\\d{1,3})?)?';

/** What is left out of its rules is the event's. */
export class AgeGroup {
  @Str({ key: 'groupName', maxLength: 40 }) name!: string;
  @Choice(SEXES) sex!: Sex;
  @Int({ min: 1, max: 120, optional: true }) maxAge?: number;
  /** Such as `-60 -66 +66`. `-45=46` is a class named -45 whose limit is 46 kg. */
  @Str({ maxLength: 400, pattern: `${WEIGHT_CLASS}( ${WEIGHT_CLASS})*` }) classes = '';
  @Int({ ...SECONDS, min: 1, optional: true }) contestSeconds?: number;
  @Int({ ...SECONDS, optional: true }) restSeconds?: number;
  @Choice(EDITION_IDS, finer) edition?: Settings['edition'];
  @Choice(YES_NO, finer) goldenScore?: Settings['goldenScore'];
  @Int({ ...SECONDS, ...finer }) goldenSeconds?: number;
  @Int({ ...SECONDS, ...finer }) repechageSeconds?: number;
  @Int({ ...SECONDS, ...finer }) holdYuko?: number;
  @Int({ ...SECONDS, ...finer, min: 1 }) holdWazaAri?: number;
  @Int({ ...SECONDS, ...finer, min: 1 }) holdIppon?: number;
  @Choice(YES_NO, finer) twoWazaAri?: Settings['twoWazaAri'];
  @Int({ ...finer, min: 1, max: 9 }) losingShido?: number;
  @Choice(SHIDO_EFFECTS, finer) shidoEffect?: Settings['shidoEffect'];
  @Choice(SCORING_MODES, finer) scoringMode?: Settings['scoringMode'];
  @Choice(Object.keys(POINT_SETS), finer) pointSet?: Settings['pointSet'];
  @Choice(LAYOUTS, finer) layout?: Settings['layout'];
  /** Kilograms added to the limit of a random weigh-in. */
  @Decimal({ ...finer, min: 0, max: 5 }) allowance?: number;
}

export class SystemRule {
  @Int({ min: 1, max: 120, optional: true }) maxAge?: number;
  @Int({ min: 1, max: 128 }) fewest = 1;
  @Int({ min: 1, max: 128, optional: true }) most?: number;
  @Choice(SYSTEMS) system!: SystemId;
}

class OwnTable {
  @Str({ key: 'tableName', maxLength: 60 }) name!: string;
  @Str({ multiline: true, maxLength: 8000, key: 'tableContests', advanced: true })
  contests!: string;
}

class Club {
  @Str({ key: 'club' }) name!: string;
  @Str({ maxLength: 20 }) abbreviation = '';
  @Str() town = '';
}

export const LONGEST_DRAWING = 300_000;

class HallTemplate {
  @Str({ key: 'tableName', maxLength: 60 }) name!: string;
  @Str({ multiline: true, maxLength: LONGEST_DRAWING, advanced: true }) drawing!: string;
}

export const ageGroups: RecordList<AgeGroup> = {
  id: 'ageGroups',
  fields: AgeGroup,
  replacedByImport: true,
};
export const systemRules: RecordList<SystemRule> = {
  id: 'systemRules',
  fields: SystemRule,
  replacedByImport: true,
};
export const ownTables: RecordList<OwnTable> = { id: 'ownTables', fields: OwnTable };
export const clubs: RecordList<Club> = { id: 'clubs', fields: Club, replacedByImport: true };
export const hallTemplates: RecordList<HallTemplate> = {
  id: 'hallTemplates',
  fields: HallTemplate,
};
