// The headings that JAuswertung's sheets may have, and one row under them.

import { fieldsOf, Flag, Int, refuse, valueFromText } from 'agon/sdk';
import type { ImportedEntry } from 'agon/sdk';
import { Participation, Person } from '../fields';
import type { Lifesaving, Stage } from '../fields';
import { sexLabel, yearOf } from '../rules/competitors';
import { SEXES } from '../rules/rule-set';
import type { Sex } from '../rules/rule-set';
import { keyOf, sexIn } from './cells';

const HEADINGS = {
  surname: 'Nachname, Surname, Last name, Nom de famille',
  name: 'Name, Nom',
  firstName: 'Vorname, First name, Prénom',
  club: 'Gliederung, Gld, Verein, Organisation, Club',
  ageGroup: 'Altersklasse, AK, Age group, Catégorie',
  sex: 'Geschlecht, m/w, Gender, Sex, Sexe',
  birthYear: 'Jahrgang, Jg, Year of birth, Année de naissance',
  number: 'Startnummer, S#, SN, #, Start number, Dossard',
  entryPoints: 'Meldepunkte, Gemeldete Punkte, Punkte, Meldepunkte A, Entry points',
  entryPointsB: 'Meldepunkte B',
  region: 'Qualifikationsgliederung, Q-Gld, LV, Landesverband, Region',
  unranked: 'Außer Konkurrenz, a.K., Out of competition, Hors concours',
  remark: 'Bemerkung, Remark, Remarque',
  entryPlace: 'Meldeplatz',
  proven: 'Protokoll',
  admission: 'Qualifikation',
  importId: 'ImportId',
  cpr: 'HLW, ZW, Zusatzwertung, CPR',
  position: 'Position, Funktion, Fonction',
  level: 'Stufe, Lizenz, Level, Niveau',
};
export type Column = keyof typeof HEADINGS;

/** `AK` is the age group, and `a.K.` out of competition. */
export function columnOf(heading: string): Column | undefined {
  if (/^a\. ?k\.?$/i.test(heading)) return 'unranked';
  return (Object.keys(HEADINGS) as Column[]).find((column) =>
    HEADINGS[column].split(', ').some((known) => keyOf(known) === keyOf(heading)),
  );
}

export const MEMBER_HEADING = /^(\D+?) ?(\d{1,2})$/;

/** Stands before a discipline's name, over a relay's order. */
export const ORDER_HEADING = 'Reihenfolge';

class Basics {
  @Int({ min: 1, max: 999_999, optional: true }) number?: number;
  @Flag() unranked = false;
}

const TYPED = [...fieldsOf(Basics), ...fieldsOf(Person), ...fieldsOf(Participation)];

/** One row under its headings. */
export class Row {
  constructor(
    private readonly stage: Stage,
    readonly headings: readonly string[],
    readonly cells: readonly string[],
  ) {}

  text(column: Column, member?: number): string {
    const at = this.headings.findIndex((heading) => {
      if (member === undefined) return columnOf(heading) === column;
      const [, word = '', number] = MEMBER_HEADING.exec(heading) ?? [];
      return Number(number) === member && columnOf(word) === column;
    });
    return this.cells[at] ?? '';
  }

  /** Empty cells are left out, so that a second import keeps what was typed since. */
  values(...columns: Column[]): object {
    const filled = columns.filter((column) => this.text(column) !== '');
    return Object.fromEntries(
      filled.map((column) => [
        column,
        valueFromText(
          TYPED.find(({ name }) => name === column)!,
          this.text(column),
        ),
      ]),
    );
  }

  sex(member?: number): Sex {
    const text = this.text('sex', member);
    const labelled = SEXES.find((sex) => keyOf(sexLabel(this.stage.settings, sex)) === keyOf(text));
    return labelled ?? sexIn(text) ?? refuse('sheet.noSex', { text });
  }

  /** Two digits are of this century, unless that is in the future. */
  birthYear(member?: number): { birthYear?: number } {
    const text = this.text('birthYear', member);
    if (text === '') return {};
    if (!/^(\d\d?|(19|20)\d\d)$/.test(text)) refuse('sheet.noYear', { text });
    const year = Number(text);
    return {
      birthYear: year > 99 ? year : year + (2000 + year > yearOf(this.stage) ? 1900 : 2000),
    };
  }

  person(member?: number): ImportedEntry<Lifesaving>['values'] {
    const name =
      this.text('surname', member) || this.text('name', member) || refuse('sheet.noName');
    const hasSex = member === undefined || this.text('sex', member) !== '';
    return {
      name,
      firstName: this.text('firstName', member),
      ...(hasSex && { sex: this.sex(member) }),
      ...this.birthYear(member),
    };
  }
}
