// The lists beside the entries.

import { Choice, EntryRef, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import type { Editor, Stage } from './fields';
import { Penalty, SEXES } from './rules/rule-set';
import type { Sex } from './rules/rule-set';

const HIDDEN = { hidden: true };

export class Official {
  @Str({ key: 'officialPosition' }) position!: string;
  @Str({ key: 'officialName' }) name = '';
  @Str() club = '';
  @Str({ key: 'licenceLevel' }) level = '';
}

class Filter {
  @Str({ key: 'filterName' }) name!: string;
  @List(Str(), { min: 1, max: 500, key: 'filterClubs' }) clubs!: string[];
}

export class TimeLimit {
  @Str({ key: 'limitName', maxLength: 60 }) name!: string;
  @Choice(['record', 'qualifying'], { key: 'limitKind' }) kind: 'record' | 'qualifying' = 'record';
  @Str() discipline!: string;
  @Choice(SEXES) sex: Sex = 'female';
  @Str({ pattern: '\\d{1,2}:[0-5]\\d[,.]\\d\\d', key: 'limitTime' }) time!: string;
  @Str() ageGroup = '';
  @Int({ min: 0, max: 999 }) minAge = 0;
  @Int({ min: 0, max: 999 }) maxAge = 0;
}

class EntryPenalties {
  @EntryRef(HIDDEN) entry!: number;
  @List(Group(Penalty), HIDDEN) penalties!: Penalty[];
}

/** The finish judges' order for swims that were given one common time. */
class JudgesDecision {
  @Str(HIDDEN) discipline!: string;
  @Int(HIDDEN) phase = 0;
  @List(EntryRef(), { ...HIDDEN, min: 2 }) order!: number[];
  @Str(HIDDEN) reason = '';
}

/** `member` counts a team's people from 0. */
export class CprTest {
  @EntryRef(HIDDEN) entry!: number;
  @Int({ ...HIDDEN, min: 0, max: 3 }) member = 0;
}

export class CprSlot extends CprTest {
  /** Minutes after midnight. */
  @Int({ ...HIDDEN, min: 0 }) time!: number;
  @Int({ ...HIDDEN, min: 1, max: 30 }) manikin!: number;
}

export class CprResult extends CprTest {
  @Int({ ...HIDDEN, min: 0, max: 1000 }) points = 0;
  @Choice(['tested', 'dns', 'dq'], HIDDEN) mark: 'tested' | 'dns' | 'dq' = 'tested';
}

class Posting {
  @Str() category!: string;
  @Int() at!: number;
  @Str() checksum!: string;
}

class ActualStart {
  @Int() heat!: number;
  /** Minutes after midnight. */
  @Int({ min: 0 }) time!: number;
}

class MeetState {
  @Int(HIDDEN) stageId!: number;
  @Flag(HIDDEN) locked = false;
  @Flag(HIDDEN) cprLocked = false;
  /** Heats added by hand, which exist with nobody in them. */
  @List(Int(), HIDDEN) addedHeats: number[] = [];
  /** The blocks of heats in the order that the recorder chose. */
  @List(Str({ maxLength: 400 }), HIDDEN) programme: string[] = [];
  @Int({ ...HIDDEN, optional: true }) seed?: number;
  @List(Group(ActualStart), HIDDEN) actualStarts: ActualStart[] = [];
  @List(Group(Posting), HIDDEN) postings: Posting[] = [];
}

const ofPlay = <Fields extends object>(
  id: string,
  fields: new () => Fields,
): RecordList<Fields> => ({
  id,
  fields,
  hidden: true,
  ofPlay: true,
});

export const officials: RecordList<Official> = { id: 'officials', fields: Official };
export const filters: RecordList<Filter> = { id: 'filters', fields: Filter };
export const timeLimits: RecordList<TimeLimit> = { id: 'limits', fields: TimeLimit };
export const entryPenalties = ofPlay('entryPenalties', EntryPenalties);
export const decisions = ofPlay('decisions', JudgesDecision);
export const cprResults = ofPlay('cprResults', CprResult);
/** An embargo on the results leaves the timetable in view. */
export const cprSlots = { ...ofPlay('cprSlots', CprSlot), ofPlay: false };
const states = ofPlay('states', MeetState);

export const records = [
  officials,
  filters,
  timeLimits,
  entryPenalties,
  decisions,
  cprSlots,
  cprResults,
  states,
];

const storedState = (stage: Stage): { id: number; fields: MeetState } | undefined =>
  stage.records(states).find(({ fields }) => fields.stageId === stage.id);

export const stateOf = (stage: Stage): MeetState =>
  storedState(stage)?.fields ?? { ...new MeetState(), stageId: stage.id };

export function setState(editor: Editor, patch: Partial<MeetState>): void {
  const { stage } = editor;
  editor.putRecord(states, { ...stateOf(stage), ...patch }, storedState(stage)?.id);
}
