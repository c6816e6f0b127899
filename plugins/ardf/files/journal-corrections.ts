// The lines of a KOR file that are about a bib: corrections, drawn starts and who it is. The last one holds.

import type { EntryValues, ImportedEvent } from 'agon/sdk';
import { splitName } from 'agon/sdk/basics';
import { Correction } from '../fields';
import type { Ardf, Stage } from '../fields';
import { clockText } from '../race/clock';
import { correctionText } from '../scoring';
import { definedOnly, readNumber } from './imported-race';

export const CODES = {
  loanReturned: 239,
  bonus: 241,
  gaveUp: 242,
  clearDraw: 245,
  outOfCompetition: 246,
  disqualified: 247,
  finish: 248,
  name: 249,
  club: 250,
  callSign: 251,
  drawnStart: 252,
  start: 253,
  count: 254,
  clearTimes: 255,
} as const;

const FOX_TIMES = { after: 64, last: 126 };
const REVOKING = [255, 65_535];
const PENALTY = 1;
/** The bonus shares its place with the time of day, and one of hours is that. */
const LONGEST_BONUS = 3 * 3600;

type Particulars = Partial<EntryValues<Ardf>>;

export interface BibLine {
  readonly code: number;
  readonly bib: number;
  readonly at: number;
  /** What follows the first `;`. */
  readonly rest: string;
  readonly line: number;
}

interface BibRecord {
  readonly line: number;
  correction: Correction;
  listed?: string;
  particulars?: Particulars;
}

/** FjwW's own sample has a name under the call sign's code, told by its comment. */
function particularsOf(code: number, rest: string, revokes: boolean): Particulars | null {
  const [, text, comment] = /@([^#]*)(?:#(.*))?/.exec(rest)?.map((part) => part?.trim()) ?? [];
  if (code === CODES.loanReturned) return { loanReturned: !revokes };
  if (code === CODES.outOfCompetition) return { unranked: !revokes };
  if (text === undefined) return null;
  if (code === CODES.name || (code === CODES.callSign && comment === 'name'))
    return text ? splitName(text) : null;
  if (code === CODES.club) return { club: text };
  return code === CODES.callSign ? { callSign: text } : null;
}

export class Corrections {
  private readonly byBib = new Map<number, BibRecord>();

  /** False for a line that it cannot use. */
  take({ code, bib, at, rest, line }: BibLine): boolean {
    if (code === CODES.clearDraw) {
      for (const record of this.byBib.values()) record.listed = undefined;
      return true;
    }
    if (bib === 0) return false;
    const record = this.byBib.get(bib) ?? { line, correction: new Correction() };
    const { correction } = record;
    const extra = readNumber(/^\s*(\d+)/.exec(rest)?.[1]);
    const revokes = extra !== undefined && REVOKING.includes(extra);
    const time = revokes ? undefined : clockText(at);
    const particulars = particularsOf(code, rest, revokes);
    if (particulars) record.particulars = { ...record.particulars, ...particulars };
    else if (code === CODES.bonus && (revokes || at <= LONGEST_BONUS))
      correction.bonus = revokes ? undefined : extra === PENALTY ? -at : at;
    else if (code === CODES.drawnStart) record.listed = time;
    else if (code === CODES.start) correction.start = time;
    else if (code === CODES.finish) correction.finish = time;
    else if (code === CODES.count && extra !== undefined)
      correction.foxes = revokes ? undefined : extra;
    else if (code === CODES.disqualified || code === CODES.gaveUp) {
      const verdict = code === CODES.gaveUp ? 'SPW' : 'DSQ';
      if (!revokes && correction.verdict !== 'DSQ') correction.verdict = verdict;
      else if (revokes && correction.verdict === verdict) correction.verdict = undefined;
    } else if (code > FOX_TIMES.after && code <= FOX_TIMES.last) {
      const fox = code - FOX_TIMES.after;
      correction.foxTimes = correction.foxTimes.filter((typed) => typed.fox !== fox);
      if (time && at > 0) correction.foxTimes.push({ fox, time });
    } else return false;
    this.byBib.set(bib, record);
    return true;
  }

  clear(bib: number): void {
    const record = this.byBib.get(bib);
    if (record) record.correction = new Correction();
  }

  imported(): Pick<ImportedEvent<Ardf>, 'entries' | 'matches'> {
    const hasRun = ({ correction, listed }: BibRecord): boolean =>
      Boolean(listed || correctionText(correction));
    const records = [...this.byBib].filter(([, record]) => hasRun(record) || record.particulars);
    return {
      entries: records.map(([number, { particulars, line }]) => ({
        values: { number, ...particulars },
        byNumber: 'correcting',
        line,
      })),
      matches: records.flatMap(([, record], position) => {
        const { correction, listed } = record;
        const result = correctionText(correction)
          ? { ...new Correction(), ...definedOnly(correction) }
          : null;
        const fields = listed ? { start: listed } : undefined;
        return hasRun(record) ? [{ round: 1, sides: [[position]], fields, result }] : [];
      }),
    };
  }
}

/** A bib that nobody has becomes a runner named after it, so that nothing is lost. */
export function nameStrayBibs(imported: ImportedEvent<Ardf>, stage: Stage): ImportedEvent<Ardf> {
  const bibs = new Set(stage.entrants.map(({ number }) => number));
  const entries = imported.entries.map((entry) => {
    const { number = null } = entry.values;
    const isStray = entry.byNumber && !bibs.has(number);
    return isStray ? { ...entry, values: { name: `#${number}`, ...entry.values } } : entry;
  });
  return { ...imported, entries };
}
