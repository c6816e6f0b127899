// The fields that an entry has in every sport, and the flat row that joins them to a sport's own.

import type { EntryColumn, Sport } from './contract/sport';
import type { Entrant, StageView } from './contract/stage';
import { Choice, fieldsOf, Flag, Int, List, Str } from './fields/decorators';
import type { Field } from './fields/field';
import { pickValues } from './fields/validate';
import { LIMITS } from './limits';
import type { Translate } from './messages';
import { ENTRY_STATUSES } from './model';
import type { EntryStatus, Values } from './model';

export class EntryBasics {
  @Int({
    min: 1,
    max: 999_999,
    optional: true,
    public: true,
    aliases: [
      'no',
      'nr',
      'n°',
      'num',
      '#',
      'bib',
      'start number',
      'startnr',
      'startnummer',
      'dossard',
    ],
  })
  number?: number;

  @Str({
    public: true,
    aliases: [
      'surname',
      'last name',
      'family name',
      'full name',
      'player',
      'nachname',
      'familienname',
      'spieler',
      'teilnehmer',
      'nom de famille',
      'joueur',
      'participant',
    ],
  })
  name!: string;

  @Str({ public: true, aliases: ['given name', 'forename'] })
  firstName = '';

  @Str({ public: true, grouping: true, aliases: ['klub', 'association'] })
  club = '';

  @Str({ public: true, grouping: true, advanced: true })
  team = '';

  @Flag({ aliases: ['checked in', 'check-in'] })
  checkedIn = true;

  @Flag()
  paid = false;

  @Choice(ENTRY_STATUSES)
  status: EntryStatus = 'active';

  @Flag({ advanced: true, aliases: ['hors concours', 'ak', 'hc'] })
  unranked = false;

  @List(Int({ min: 1, max: LIMITS.rounds }), { distinct: true })
  absentRounds: number[] = [];
}

function joinedFields(sport: Sport): Field[] {
  const basics = fieldsOf(EntryBasics).map((common) => {
    const more = sport.entries?.aliases?.[common.name as keyof EntryBasics];
    const field = more ? { ...common, aliases: [...(common.aliases ?? []), ...more] } : common;
    if (field.name === 'name' && sport.entries?.capitals) return { ...field, upperCase: true };
    if (field.name === 'firstName') return { ...field, hidden: !sport.entries?.firstName };
    if (field.name === 'number') return { ...field, advanced: sport.entries?.numbered === false };
    return field;
  });
  const split = basics.findIndex((field) => field.name === 'checkedIn');
  const own = [...fieldsOf(sport.fields.player), ...fieldsOf(sport.fields.entry)];
  return [...basics.slice(0, split), ...own, ...basics.slice(split)];
}

const joined = new WeakMap<Sport, readonly Field[]>();

/** In the order of the grid's columns: who it is, the sport's fields, then how they take part. */
export function entryFieldsOf(sport: Sport): readonly Field[] {
  if (!joined.has(sport)) joined.set(sport, joinedFields(sport));
  return joined.get(sport)!;
}

export function entryValuesOf(entrant: Entrant): Values {
  const { name, firstName, fields } = entrant.player;
  const basics = pickValues(fieldsOf(EntryBasics), entrant);
  return { ...basics, name, firstName, ...fields, ...entrant.fields };
}

export function columnValue(
  column: EntryColumn,
  entrant: Entrant,
  stage: StageView,
  t: Translate,
): string | number | null {
  const value = column.value(entrant, stage);
  return value !== null && typeof value === 'object' ? t(value) : value;
}
