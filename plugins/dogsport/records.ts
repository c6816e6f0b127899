// The lists beside the entries.

import { Choice, Flag, Group, Int, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import { Sheet } from './fields';
import type { Editor, Stage } from './fields';
import { CATALOGUES } from './settings';
import type { Catalogue } from './settings';

const FILTERS = ['club', 'federation', 'region', 'country', 'ticked'] as const;

export class ExtraRanking {
  @Str({ key: 'rankingName' }) name!: string;
  @Choice(FILTERS) filter: (typeof FILTERS)[number] = 'club';
  @Str({ key: 'filterValue', when: { filter: FILTERS.slice(0, -1) } }) value = '';
}

const MEANINGS = ['unchanged', 'active', 'waiting', 'withdrawn', 'skip'] as const;

export class ImportWord {
  @Str({ key: 'importWord' }) word!: string;
  @Str({ key: 'className' }) className = '';
  @Choice(MEANINGS) meaning: (typeof MEANINGS)[number] = 'unchanged';
}

export class Sign {
  @Str({ pattern: '\\d{1,3}', key: 'signNumber' }) number!: string;
  @Str({ key: 'signTitle' }) title!: string;
  @Int({ min: 0, max: 4 }) jumps = 0;
  @Flag() senior = false;
  @Choice(CATALOGUES) catalogue: Catalogue = 'own';
}

export class SignPicture {
  @Str({ pattern: '\\d{3}', key: 'signNumber' }) number!: string;
  @Choice(CATALOGUES) catalogue: Catalogue = 'own';
  @Str({ hidden: true, maxLength: 80_000, pattern: 'data:image/(png|jpeg);base64,[\\w+/=]+' })
  picture!: string;
}

/** Figures of a class that was scored elsewhere. */
export class OtherClass {
  @Str({ key: 'className' }) name!: string;
  @Choice(['obedience', 'rally', 'hoopers']) discipline = 'obedience';
  @Flag() youth = false;
  @Int({ min: 0, key: 'enteredCount' }) entered = 0;
  @Str({ pattern: '([^=,]+= ?\\d+,? ?)+' }) counts!: string;
}

class ClassState {
  @Int({ hidden: true }) stageId!: number;
  @Flag({ hidden: true }) closed = false;
  @Flag({ hidden: true, optional: true }) locked?: boolean;
  /** It has had a running order, though that may have been removed since. */
  @Flag({ hidden: true }) ordered = false;
}

/** What one judge's phone has sent of a team's run. */
export class RingSheet {
  @Int({ hidden: true }) stageId!: number;
  @Int({ hidden: true }) entryId!: number;
  @Int({ hidden: true }) run!: number;
  @Int({ hidden: true }) judge!: number;
  @Group(Sheet, { hidden: true }) sheet!: Sheet;
  /** In Rally, the deductions by station. */
  @Str({ hidden: true, maxLength: 600 }) detail = '';
}

export const extraRankings: RecordList<ExtraRanking> = { id: 'extras', fields: ExtraRanking };
export const importWords: RecordList<ImportWord> = { id: 'words', fields: ImportWord };
export const ownSigns: RecordList<Sign> = { id: 'signs', fields: Sign };
export const otherClasses: RecordList<OtherClass> = {
  id: 'others',
  fields: OtherClass,
  ofPlay: true,
};
export const signPictures: RecordList<SignPicture> = {
  id: 'pictures',
  fields: SignPicture,
  hidden: true,
};
export const classStates: RecordList<ClassState> = {
  id: 'states',
  fields: ClassState,
  hidden: true,
  ofPlay: true,
};

export const ringSheets: RecordList<RingSheet> = {
  id: 'ring',
  fields: RingSheet,
  hidden: true,
  ofPlay: true,
};

export const records = [
  extraRankings,
  importWords,
  ownSigns,
  otherClasses,
  signPictures,
  classStates,
  ringSheets,
];

export function stateOf(stage: Stage): ClassState & { id?: number } {
  const found = stage.records(classStates).find(({ fields }) => fields.stageId === stage.id);
  return { stageId: stage.id, closed: false, ordered: false, ...found?.fields, id: found?.id };
}

export const isClosed = (stage: Stage): boolean => stateOf(stage).closed;

export function setState(editor: Editor, values: Partial<ClassState>): void {
  const { id, ...state } = stateOf(editor.stage);
  editor.putRecord(classStates, { ...state, ...values }, id);
}
