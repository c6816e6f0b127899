// What fencing keeps of a fencer, an entry, a bout and a referee.

import { Choice, Data, Day, Decimal, Flag, fold, Group, Int, List, message, Str } from 'agon/sdk';
import type { Entrant, GroupView, MatchOf, RecordList, SportTypes, StageView } from 'agon/sdk';
import { MOST_HITS, WEAPONS } from './settings';
import type { Settings, Weapon } from './settings';
import { Relay } from './teams/relay';

const free = { advanced: true, grouping: true };

export class Fencer {
  @Str({ public: true, grouping: true, aliases: ['country', 'pays', 'land', 'nat'] }) nation = '';
  /** Empty or 0 is unranked. */
  @Int({ min: 0, max: 999_999, optional: true, public: true, aliases: ['rank', 'rang'] })
  ranking?: number;
  @Str({ identifies: true, aliases: ['license', 'licencenat'] }) licence = '';
  @Str({ public: true, grouping: true, advanced: true, aliases: ['region'] }) league = '';
  @Choice(['M', 'F'], { optional: true, grouping: true, advanced: true, aliases: ['gender'] })
  sex?: 'M' | 'F';
  @Day({ optional: true, birth: true, advanced: true, aliases: ['datenaissance', 'dob'] })
  born?: string;
  @Choice(['right', 'left'], { optional: true, advanced: true }) hand?: 'right' | 'left';
  @Decimal({ optional: true, advanced: true, key: 'rankingPoints' }) points?: number;
  @Flag({ advanced: true }) memberAbsent = false;
  @Str(free) free1 = '';
  @Str(free) free2 = '';
  @Str(free) free3 = '';
  @Str(free) free4 = '';
  /** Attributes of an imported file that mean nothing here, for the export. */
  @Data({ optional: true }) kept?: unknown;
}

/** Stages are counted from 1, in the order of the formula. */
export class FencingEntry {
  /** Goes before the ranking in the initial order. A split sets it. */
  @Int({ min: 1, max: 9999, optional: true, advanced: true }) initialRank?: number;
  @Int({ min: 1, max: 99, optional: true, advanced: true }) joinsAt?: number;
  /** The stage after which a split took the fencer to another competition. */
  @Int({ min: 1, optional: true, hidden: true }) splitAfter?: number;
}

/** There are no draws, and a bout may be won on level hits, so the winner is explicit. */
export class BoutResult {
  @List(Int({ min: 0, max: MOST_HITS }), { min: 2, max: 2 }) hits!: number[];
  @Int({ min: 0, max: 1 }) winner!: number;
  @Group(Relay, { optional: true }) relay?: Relay;
}

export interface Fencing extends SportTypes {
  settings: Settings;
  player: Fencer;
  entry: FencingEntry;
  result: BoutResult;
}

export type Stage = StageView<Fencing>;
export type Competitor = Entrant<Fencing>;
export type Pool = GroupView<Fencing>;
export type Bout = MatchOf<Fencing>;

export class Referee {
  @Str() name!: string;
  @Str() firstName = '';
  @Str() club = '';
  @Str() nation = '';
  @Str({ key: 'refereeLevel' }) level = '';
  @List(Choice(WEAPONS, { key: 'weapon' }), { distinct: true }) weapons: Weapon[] = [];
  @Data({ optional: true }) kept?: unknown;
}

export const refereeName = ({ name, firstName }: Referee): string => `${name} ${firstName}`.trim();

const isShared = (own: string, other: string): boolean => own !== '' && fold(own) === fold(other);

export const referees: RecordList<Referee> = {
  id: 'referees',
  fields: Referee,
  officials: {
    name: refereeName,
    conflict(referee, { name, club, player }: Competitor, { settings }: Stage) {
      const names = { referee: refereeName(referee), name };
      if (isShared(referee.club, club)) return message('referee.sameClub', names);
      // At a national event, which keeps no nations apart, everybody has the same one.
      if (settings.separation.includes('nation') && isShared(referee.nation, player.fields.nation))
        return message('referee.sameNation', names);
      const knowsWeapon = referee.weapons.length === 0 || referee.weapons.includes(settings.weapon);
      return knowsWeapon ? null : message('referee.otherWeapon', { referee: names.referee });
    },
  },
};

/** The names of those who referee a pool or a bout. */
export function refereesOf(stage: Stage, unitId: number): string {
  const all = stage.records(referees);
  return stage
    .placementOf(unitId)
    .officials.flatMap(({ id }) => all.filter((record) => record.id === id))
    .map(({ fields }) => refereeName(fields))
    .join(', ');
}
