// ALGE Timy and TdC 8001: `?0300 C0  08:53:39.4922 00`.

import { clockFrom, zeros } from './dialect';
import type { Dialect, Heard, Timed, Tripped } from './dialect';
import { sumOf } from './lines';

const LINE = /^([ ?mcCdi]?)([\d ]{3}\d). ?([Cc]\d|RT|TT)(M?) +(\d\d:\d\d:\d\d[.,]\d{1,4})( .*)?$/;
const CHECKED = 26;

const KINDS: Readonly<Partial<Record<string, Timed['kind']>>> = {
  c: 'cancelled',
  C: 'cancelled',
  d: 'corrected',
  i: 'corrected',
};

/** The high and the low four bits of the sum, each as a character from `0` up. */
export function algeChecksum(line: string): string {
  const sum = sumOf(line) % 256;
  return String.fromCharCode(0x30 + (sum >> 4), 0x30 + (sum & 15));
}

function read(line: string): Heard {
  const found = LINE.exec(line);
  const time = found && clockFrom(found[5]);
  if (!found || !time) return null;
  const [, flag, number, source, hand, , rest = ''] = found;
  const checksum = /^[0-?]{2}$/.exec(line.slice(CHECKED))?.[0];
  if (checksum && checksum !== algeChecksum(line.slice(0, CHECKED))) return 'damaged';
  const kind = KINDS[flag] ?? 'new';
  const common = { time, bib: Number(number), byHand: hand === 'M', recalled: flag === 'm' };
  const id = `${source.toUpperCase()} ${time} ${common.bib}`;
  if (/\d/.test(source)) return { ...common, id, kind, channel: Number(source[1]) };
  if (kind === 'cancelled') return null;
  const rank = /^ +\d\d (\d{4})/.exec(rest)?.[1];
  return {
    ...common,
    id,
    kind: source === 'RT' ? 'net' : 'total',
    rank: rank ? Number(rank) : undefined,
  };
}

const lineOf = (flag: string, { sequence, channel, time }: Tripped): string =>
  `${flag}${zeros(sequence, 4)} C${channel}  ${time.slice(0, 13)} 00\r`;

export const alge: Dialect = {
  id: 'alge',
  links: { serial: { baud: 9600 }, tcp: 10_001 },
  start: 0,
  finish: 1,
  read,
  commands: {
    recall: ['RSM'],
    prepare: ['TIMYINIT', 'CHK1', 'PRE4', 'RR0', 'EMU0', 'DTS02.00', 'DTF02.00'],
  },
  frame: (command) => `${command}\r`,
  write: (impulse) => lineOf(' ', impulse),
  writeMemory: (impulses) => impulses.map((impulse) => lineOf('m', impulse)).join(''),
};
