// The lists beside the entries.

import { Choice, Data, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import type { Layout } from './boards/layout';
import { SCHEMES } from './settings';
import type { Scheme } from './settings';
import type { Wiring } from './timing/signals';

export const DUTIES = ['president', 'judge', 'designer', 'steward', 'timekeeper', 'other'] as const;

export class Official {
  @Str({ key: 'officialName' }) name!: string;
  @Choice(DUTIES) duty: (typeof DUTIES)[number] = 'judge';
  @Str() licence = '';
  /** Empty for the whole show. */
  @Str() ofClass = '';
}

export const officials: RecordList<Official> = { id: 'officials', fields: Official };

/** What a federation's code for a format was found to mean. */
export class Scale {
  @Str({ key: 'scaleCode' }) code!: string;
  @Choice(SCHEMES) scheme: Scheme = 'tableA';
  @Flag() againstClock = true;
  @Int({ min: 0, max: 4 }) jumpOffs = 0;
}

export const scales: RecordList<Scale> = { id: 'scales', fields: Scale };

const channel = { min: 0, max: 255, optional: true };

class Intermediate {
  @Int({ min: 0, max: 255 }) channel = 2;
  @Int(channel) trapChannel?: number;
  @Decimal({ min: 0.1, max: 1000, optional: true }) metres?: number;
}

export class WiringFields implements Wiring {
  @Int(channel) startChannel?: number;
  @Int(channel) finishChannel?: number;
  @Int(channel) secondFinishChannel?: number;
  @Int(channel) pauseChannel?: number;
  @Flag() armWithCountdown = false;
  @Int({ min: 1, max: 600, optional: true }) armFinishAfter?: number;
  @Int({ min: 0, max: 600 }) shortestRide = 0;
  @List(Group(Intermediate), { max: 9 }) intermediates: Intermediate[] = [];
}

export const BOARD_MODES = ['ride', 'starters', 'ranking'] as const;

/** An arena's timer and scoreboards. It is no setting, so that the timekeeper may change it. */
export class Arena extends WiringFields {
  @Choice(BOARD_MODES) boardShows: (typeof BOARD_MODES)[number] = 'ride';
  @Flag() muted = false;
  @Str() boardCategory = '';
  @Str() textLayout = '';
  @Str() digitLayout = '';
  @Int({ min: 1, max: 3 }) brightness = 2;
  @Int({ min: 1, max: 20, hidden: true }) arena = 1;
}

export const arenas: RecordList<Arena> = { id: 'arenas', fields: Arena, hidden: true };

const lines = { multiline: true, maxLength: 2000 };

export class LayoutFields implements Layout {
  @Str({ key: 'layoutName', maxLength: 40 }) name!: string;
  @Choice(['text', 'digits'], { key: 'boardKind' }) board: Layout['board'] = 'text';
  @Str({ ...lines, key: 'readyLines' }) ready = '';
  @Str({ ...lines, key: 'runningLines' }) running = '';
  @Str({ ...lines, key: 'finishedLines' }) finished = '';
  @Str({ key: 'listLine' }) list = '';
}

export const layouts: RecordList<LayoutFields> = {
  id: 'layouts',
  fields: LayoutFields,
  hidden: true,
};

/** The jury's time allowed, in the place of the class's own. */
class Ruling {
  @Data() stageId!: number;
  @Data() round!: number;
  @Data() seconds!: number;
}

export const rulings: RecordList<Ruling> = {
  id: 'rulings',
  fields: Ruling,
  hidden: true,
  ofPlay: true,
};

/** The class that an arena last called, and the hour in whose log that call stands. */
class Session {
  @Data() arena!: number;
  @Data() stageId!: number;
  @Data() hour!: number;
}

export const sessions: RecordList<Session> = {
  id: 'sessions',
  fields: Session,
  hidden: true,
  ofPlay: true,
};

export const records = [officials, scales, arenas, layouts, rulings, sessions];
