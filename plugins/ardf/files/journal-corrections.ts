// The lines of a KOR file that are about a bib: corrections and drawn starts. The last one holds.

import type { ImportedEvent } from 'agon/sdk';
import { Correction } from '../fields';
import type { Ardf } from '../fields';
import { clockText } from '../race/clock';
import { correctionText } from '../scoring';
import { definedOnly } from './imported-race';

export const CODES = {
  gaveUp: 242,
  clearDraw: 245,
  disqualified: 247,
  finish: 248,
  drawnStart: 252,
  start: 253,
  count: 254,
  clearTimes: 255,
} as const;

const FOX_TIMES = { after: 64, last: 126 };
const REVOKING = [255, 65_535];

export interface BibLine {
  readonly code: number;
  readonly bib: number;
  readonly at: number;
  /** The number after the first `;`. */
  readonly extra: number | undefined;
  readonly line: number;
}

interface BibRecord {
  readonly line: number;
  correction: Correction;
  listed?: string;
}

export class Corrections {
  private readonly byBib = new Map<number, BibRecord>();

  /** False for a line that it cannot use. */
  take({ code, bib, at, extra, line }: BibLine): boolean {
    if (code === CODES.clearDraw) {
      for (const record of this.byBib.values()) record.listed = undefined;
      return true;
    }
    if (bib === 0) return false;
    const record = this.byBib.get(bib) ?? { line, correction: new Correction() };
    const { correction } = record;
    const revokes = extra !== undefined && REVOKING.includes(extra);
    const time = revokes ? undefined : clockText(at);
    if (code === CODES.drawnStart) record.listed = time;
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

  /** A bib that nobody has becomes a runner named after it, so that nothing is lost. */
  imported(): Pick<ImportedEvent<Ardf>, 'entries' | 'matches'> {
    const records = [...this.byBib].filter(
      ([, { correction, listed }]) => listed || correctionText(correction),
    );
    return {
      entries: records.map(([number, { line }]) => ({
        values: { number, name: `#${number}` },
        byNumber: true,
        line,
      })),
      matches: records.map(([, { correction, listed }], position) => ({
        round: 1,
        sides: [[position]],
        fields: listed ? { start: listed } : undefined,
        result: correctionText(correction)
          ? { ...new Correction(), ...definedOnly(correction) }
          : null,
      })),
    };
  }
}
