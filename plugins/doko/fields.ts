// What is kept about a player and an entry, the lists beside them, and all fields as one type.

import { EntryRef, Flag, Int, Str } from 'agon/sdk';
import type { RecordList, SportTypes } from 'agon/sdk';
import type { TableResult } from './result';
import type { Settings } from './settings';

const POINTS = { min: -999_999, max: 999_999 };

export class PlayerFields {
  @Str({
    optional: true,
    identifies: true,
    advanced: true,
    maxLength: 40,
    aliases: [
      'member number',
      'mitgliedsnummer',
      'mitgl nr',
      'mitglieds-nr',
      'ddv-nr',
      'ddv nummer',
    ],
  })
  memberNumber?: string;
}

export class EntryFields {
  @Flag({ advanced: true, aliases: ['gemeldet'] })
  registered = true;

  @Int({
    ...POINTS,
    optional: true,
    advanced: true,
    public: true,
    aliases: ['carry-in', 'übertrag'],
  })
  carryIn?: number;

  @Int({ min: 1, max: 9999, optional: true, advanced: true })
  fixedTable?: number;

  /** For a substitute: the entry whose seats they took, and from which round. */
  @Int({ optional: true, hidden: true })
  replaces?: number;

  @Int({ optional: true, hidden: true })
  replacesFrom?: number;
}

export interface Doko extends SportTypes {
  settings: Settings;
  player: PlayerFields;
  entry: EntryFields;
  result: TableResult;
}

class KeptApart {
  @EntryRef({ key: 'onePlayer' }) first!: number;
  @EntryRef({ key: 'otherPlayer' }) second!: number;
}

export const neverMeet: RecordList<KeptApart> = { id: 'never', fields: KeptApart };

class TeamCarryIn {
  @Str() team!: string;
  @Int({ ...POINTS, key: 'carryIn' }) points!: number;
}

export const teamCarryIns: RecordList<TeamCarryIn> = { id: 'teamCarryIn', fields: TeamCarryIn };
