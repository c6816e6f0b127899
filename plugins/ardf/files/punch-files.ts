// FjwW's journal (KOR) and station backups (DAT), and SI Reader's table.

import {
  decodeText,
  fold,
  message,
  peekText,
  readDelimited,
  refuse,
  warning,
  within,
} from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText, HALF_DAY } from '../race/clock';
import type { Punch, Reading, Role } from '../sportident/reading';
import { observationsOf, readClock, readDate, readNumber } from './imported-race';
import { CODES, Corrections } from './journal-corrections';

const LINE = /^\s*(\d+)\s+(\d+)\s+(\S+)\s+(\S+)\s+[^;]*;(.*)$/;
const FIRST_SI6 = 500_000;
const LIGHT_BARRIER = 64;

function roleOf(code: number): Role | undefined {
  if (code === 127 || code === 128) return code === 127 ? 'start' : 'finish';
  return code <= 62 || (code > 1000 && code < 2000) ? 'control' : undefined;
}

class Journal {
  /** Each with the bib that the file gives it. */
  readonly readings = new Map<Reading, number>();
  readonly corrections = new Corrections();
  /** Lines that are left out, such as a remark or a replacement bib. */
  readonly others: string[] = [];
  readonly bonuses: string[] = [];
  private open: Reading | undefined;

  endCard(): void {
    this.open = undefined;
  }

  private clear(bib: number): void {
    this.endCard();
    this.corrections.clear(bib);
    for (const [reading, own] of this.readings) if (own === bib) this.readings.delete(reading);
  }

  take(text: string, line: number): void {
    const [, kind, bibText, time, date, tags] =
      LINE.exec(text) ?? refuse('read.line', { text: text.trim() });
    const tag = (name: string): number | undefined =>
      readNumber(new RegExp(`@${name}(\\d+)`).exec(tags)?.[1]);
    const [number, bib, card] = [Number(kind), Number(bibText), tag('id')];
    const role = roleOf(number);
    if (number >= 2000 || number === LIGHT_BARRIER) return;
    if (number === CODES.clearTimes && bib > 0) return this.clear(bib);
    if (!role || !card) {
      if (!this.corrections.take({ code: number, bib, at: readClock(time), rest: tags, line }))
        this.others.push(String(line));
      else if (number === CODES.bonus) this.bonuses.push(String(line));
      return;
    }
    const usual = number > 1000 ? number - 1000 : 30 + number;
    const code = tag('fsi') ?? tag('si') ?? (role === 'control' ? usual : undefined);
    const at = readClock(time);
    const isBackup = tag('fsi') !== undefined;
    const punch: Punch =
      card < FIRST_SI6 && !isBackup
        ? { code, time12: clockText(at % HALF_DAY) }
        : { code, time: clockText(at), date: readDate(date) };
    if (isBackup)
      return void this.readings.set({ kind: 'backup', card, role, punches: [punch] }, bib);
    if (this.open?.card !== card || (role === 'control' && this.open.finish)) {
      this.open = { kind: 'card', card, punches: [] };
      this.readings.set(this.open, bib);
    }
    if (role === 'start' || role === 'finish') this.open[role] = punch;
    else this.open.punches.push(punch);
  }
}

export const journal: FileFormat<Ardf> = {
  id: 'kor',
  extension: '.kor',
  detect: (bytes) => /^\s*@BEGIN-(KOR|A)\b/m.test(peekText(bytes, 8192)),
  read(bytes) {
    const read = new Journal();
    let inBlock = false;
    for (const [at, text] of decodeText(bytes).text.split('\n').entries()) {
      if (/^\s*@(BEGIN|END|SAVE)/.test(text)) inBlock = text.includes('@BEGIN');
      if (/^\s*[@#]/.test(text)) read.endCard();
      else if (inBlock && text.trim())
        within(message('place.line', { line: at + 1 }), () => read.take(text, at + 1));
    }
    return {
      ...read.corrections.imported(),
      observations: observationsOf([...read.readings.keys()]),
      problems: [
        ...(read.others.length > 0
          ? [warning('read.corrections', { lines: read.others.join(', ') })]
          : []),
        ...(read.bonuses.length > 0
          ? [warning('read.bonuses', { lines: read.bonuses.join(', ') })]
          : []),
        ...(inBlock ? [warning('read.cutShort')] : []),
      ],
    };
  },
};

const MODES: Readonly<Partial<Record<string, Role>>> = { sta: 'start', cn: 'control' };

const isSiHead = (line: string): boolean =>
  [/\bSI-Card\b/i, /\bCN\b/i, /\bPunchTime\b/i].every((name) => name.test(line));

export const siReader: FileFormat<Ardf> = {
  id: 'si-reader',
  extension: '.csv',
  detect: (bytes) => peekText(bytes, 2000).split('\n').some(isSiHead),
  read(bytes) {
    const table = readDelimited(decodeText(bytes).text);
    const first = table.findIndex(({ cells }) => isSiHead(cells.join(' ')));
    const [head, ...rows] = table.slice(Math.max(0, first));
    const readings = rows.map(({ cells, line }) =>
      within(message('place.line', { line }), (): Reading => {
        const cell = (name: string): string =>
          cells[head.cells.findIndex((each) => fold(each) === fold(name))]?.trim() ?? '';
        const card = readNumber(cell('SI-Card')) ?? refuse('read.number', { text: '' });
        const [at, weekday] = [readClock(cell('PunchTime')), readNumber(cell('DayOfWeek'))];
        const time =
          weekday === 7 ? { time12: clockText(at % HALF_DAY) } : { time: clockText(at), weekday };
        return {
          kind: 'backup',
          card,
          role: MODES[fold(cell('Mode'))],
          punches: [{ code: readNumber(cell('CN')), ...time }],
        };
      }),
    );
    return { entries: [], observations: observationsOf(readings) };
  },
};
