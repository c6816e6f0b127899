// The rating lists of the EGF, the FFG and the AGA. They give no rank, which stays the director's
// to set: a new entry takes it from the grade or the rating.

import { isoDay, notice, onLine, refuse } from 'agon/sdk';
import type { EntryValues, ListFormat, Problem } from 'agon/sdk';
import type { Go } from '../fields';
import { egfRating } from '../strength';
import { firstLines, homeOf, known, linesOf, personOf, splitFields, tokensOf } from './read-rows';

type Row = Partial<EntryValues<Go>>;

interface Layout {
  readonly id: string;
  /** Null for a line that is no player's. */
  row(text: string): Row | null;
  /** Whether a line is meant to be a player's, so that a damaged one is reported. */
  isPlayer(text: string): boolean;
  asOf?(text: string): string | undefined;
  /** Whether the file stops short of its end. */
  isCut?(text: string): boolean;
}

const MOST_REPORTED = 10;

function listFormat({ id, row, isPlayer, asOf, isCut }: Layout): ListFormat<Go> {
  return {
    id,
    detect: (bytes) => firstLines(bytes).some((text) => row(text)),
    read(bytes) {
      const lines = linesOf(bytes);
      const whole = lines.join('\n');
      if (isCut?.(whole)) refuse('list.cutShort');
      const rows: Row[] = [];
      const faults: Problem[] = [];
      for (const [at, text] of lines.entries()) {
        const values = row(text);
        if (values?.name) rows.push(values);
        else if (isPlayer(text)) {
          faults.push(onLine(at + 1, notice('cells.skipped', { text: text.trim().slice(0, 60) })));
        }
      }
      const more = faults.splice(MOST_REPORTED).length;
      const problems = more > 0 ? [...faults, notice('list.moreSkipped', { more })] : faults;
      return { rows, problems, ...known({ asOf: asOf?.(whole) }) };
    },
  };
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

// Read from both ends, so that a long name or a letter of two bytes shifts nothing.
const EGF_ROW =
  /^\s*(\d{8})\s+(\S.{0,80}?)\s([A-Z]{2})\s+(?:(\S{1,4})\s+)?(\d\d?[kdp])\s+(?:--|\d\d?[kdp])\s+(-?\d+)\s+\d+(?:\s|$)/i;

const egfList = listFormat({
  id: 'egf-list',
  row(text) {
    const [, egfPin, name, country, club, grade, rating] = EGF_ROW.exec(text) ?? [];
    if (!egfPin) return null;
    return {
      ...personOf(tokensOf(name)),
      ...homeOf(country, club),
      egfPin,
      grade: grade.toUpperCase(),
      rating: egfRating('EGF', Number(rating)),
      ratingOrigin: 'EGF',
    };
  },
  isPlayer: (text) => /^\s*\d{8}\s/.test(text),
  asOf(text) {
    const [, day, month, year] = /\((\d\d?) (\w{3}) (\d{4})\)/.exec(text) ?? [];
    return MONTHS.includes(month) ? isoDay(year, MONTHS.indexOf(month) + 1, day) : undefined;
  },
  isCut: (text) => /<pre>/i.test(text) && !/<\/pre>/i.test(text),
});

const FFG_ROW =
  /^\s*([^#\s].{0,80}?) ?(-?\d{1,4}) ([A-Za-z-]) ([\w-]{7})(?: (.{1,4})(?: ([A-Z]{2}))?)?\s*$/;

const ffgList = listFormat({
  id: 'ffg-list',
  row(text) {
    const [, name, value, ffgLicenceStatus, licence, club, country] = FFG_ROW.exec(text) ?? [];
    if (!name) return null;
    return {
      ...personOf(tokensOf(name)),
      ...homeOf(country, club?.trim()),
      ...known({ ffgLicence: licence.replace(/^-+$/, '') }),
      ffgLicenceStatus,
      rating: egfRating('FFG', Number(value)),
      ratingOrigin: `FFG : ${value}`,
    };
  },
  isPlayer: (text) => /^\s*[^#\s]/.test(text),
  asOf(text) {
    const [, day, month, year] = /#.chelle au (\d\d)\/(\d\d)\/(\d{4})/.exec(text) ?? [];
    return year && isoDay(year, month, day);
  },
});

const agaList = listFormat({
  id: 'aga-list',
  row(text) {
    const fields = splitFields(text, '\t');
    const [whole, agaId = '', type, value, expiry = '', club] = fields;
    const isSound =
      /^\d+$/.test(agaId) &&
      /^\p{L}+$/u.test(type) &&
      /^(-?\d+([.,]\d+)?)?$/.test(value) &&
      /^\d\d?\/\d\d?\/\d{4}$/.test(expiry);
    if (!isSound) return null;
    const [name, ...rest] = whole.split(',');
    return {
      name: name.trim(),
      firstName: rest.join(',').trim(),
      ...homeOf(type === 'Forgn' ? '' : 'US', club),
      agaId,
      agaExpirationDate: expiry,
      rating: egfRating('AGA', value ? Number(value.replace(',', '.')) : undefined),
      ratingOrigin: value ? `AGA : ${value}` : 'AGA',
    };
  },
  isPlayer: (text) => text.trim() !== '',
});

export const ratingLists: ListFormat<Go>[] = [egfList, ffgList, agaList];
