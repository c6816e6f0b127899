// A team is a handler with a dog. Its sheet holds what the judges wrote, and nothing derived.

import { Choice, Data, Day, Decimal, Flag, Int, Str } from 'agon/sdk';
import type { Entrant, FieldOptions, MatchOf, SportTypes, StageEditor, StageView } from 'agon/sdk';
import type { Settings } from './settings';

const more = (...aliases: string[]): FieldOptions => ({ advanced: true, aliases });

export class HandlerAndDog {
  @Str({ public: true, aliases: ['name hund', 'hundename', 'name des hundes', 'rufname', 'hond'] })
  animal = '';
  @Str({ ofAnimal: true, public: true, aliases: ['ras'] }) breed = '';
  @Day({ ofAnimal: true, optional: true, ...more('wurftag', 'wurfstag', 'wurfdatum') })
  whelped?: string;
  @Str({ ofAnimal: 'identifies', identifies: true, ...more('chipnummer', 'chip-nr', 'chip') })
  chip = '';
  @Str({ identifies: true, ...more('lizenznummer', 'lizenz', 'licence') }) licence = '';
  @Choice(['R', 'H'], { ofAnimal: true, optional: true, ...more() }) sex?: 'R' | 'H';
  @Decimal({
    ofAnimal: true,
    min: 5,
    max: 120,
    optional: true,
    aliases: ['schulterhöhe', 'widerristhöhe'],
  })
  shoulder?: number;
  @Str({ grouping: true, public: true, ...more() }) federation = '';
  @Str(more('mitgliedsnummer', 'mitgl-nr')) memberNumber = '';
  @Str(more('vereinsnummer')) clubNumber = '';
  @Str({ grouping: true, public: true, ...more() }) region = '';
  @Str({ grouping: true, public: true, ...more() }) country = '';
  @Day({ optional: true, birth: true, ...more('geburtstag') }) born?: string;
  @Str(more('adresse', 'anschrift')) street = '';
  @Str(more()) postcode = '';
  @Str(more('wohnort')) town = '';
  @Str(more('tel')) phone = '';
  @Str(more('mail')) email = '';
}

export class Participation {
  @Flag({ public: true, ...more('jugendlich') }) youth = false;
  @Flag() arrived = false;
  @Choice(['entered', 'confirmed', 'refused'], more()) reply: 'entered' | 'confirmed' | 'refused' =
    'entered';
  @Day({ optional: true, ...more('datum') }) entered?: string;
  @Int({ min: 1, optional: true, ...more() }) waitingRank?: number;
  @Flag(more()) inSeason = false;
  @Str(more()) adaptation = '';
  @Flag(more()) food = false;
  @Flag(more('rollstuhl')) exempt = false;
  @Int({ min: 0, max: 100, optional: true, ...more() }) ownJump?: number;
  @Int({ min: 0, max: 3600, optional: true, ...more() }) extension?: number;
  @Decimal({ min: 0, max: 60.9, optional: true, ...more() }) factor?: number;
  @Int({ min: 1, max: 20, optional: true, ...more() }) startGroup?: number;
  @Int({ min: 1, optional: true, ...more() }) fixedPlace?: number;
  @Flag(more()) badgeOrdered = false;
  @Flag(more()) extra = false;
  @Flag(more()) placeholder = false;
  /** Two columns of an entry portal's file, which the import turns into a status or a skip. */
  @Str({ optional: true, ...more('meldestatus') }) portalState?: string;
  @Str({ optional: true, ...more('tag', 'turniertag') }) portalDay?: string;
}

/** Did not start, disqualified, retired, not rated. */
export const STATUSES = ['dns', 'dis', 'retired', 'unrated'] as const;
export type Status = (typeof STATUSES)[number];

export class Sheet {
  /** By box: marks, points, fault points, or a time in hundredths. An empty box has no key. */
  @Data() boxes: Readonly<Partial<Record<string, number>>> = {};
  @Choice(STATUSES, { optional: true, key: 'outcome' }) status?: Status;
  @Str({ key: 'disReason' }) reason = '';
  @Int({ min: 0, max: 2 }) yellow = 0;
  @Flag() red = false;
  @Flag() fouled = false;
}

export interface DogSport extends SportTypes {
  settings: Settings;
  player: HandlerAndDog;
  entry: Participation;
  result: Sheet;
}

export type Team = Entrant<DogSport>;
export type Stage = StageView<DogSport>;
export type Editor = StageEditor<DogSport>;
export type Start = MatchOf<DogSport>;
