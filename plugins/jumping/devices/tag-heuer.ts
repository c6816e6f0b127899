// TAG Heuer and FDS: THCOM08 (CP540, CP545, TBox), the Pocket Pro MS300 and the CP520.

import { clockOf, ticksBetween } from '../rules/time';
import { clockFrom, zeros } from './dialect';
import type { Dialect, Heard, Tripped } from './dialect';
import { sumOf } from './lines';

const STATUS_LINE = 9999;

const REPLIES: Readonly<Partial<Record<string, Heard>>> = {
  'AK C': 'accepted',
  'AK F': 'refused',
  'AK R': 'refused',
  DS: 'memoryStarts',
  DE: 'memoryEnds',
};

export const thcomChecksum = (data: string): string =>
  (sumOf(data.replaceAll('#', '')) % 0x10000).toString(16).toUpperCase().padStart(4, '0');

const frame = (data: string, hasChecksum = true): string =>
  `${data}${hasChecksum ? `\t${thcomChecksum(data)}` : ''}\r\n`;

/** Checks the frame, and gives its fields to `readFields` unless it is a reply. */
function framed(readFields: (fields: string[]) => Heard): Dialect['read'] {
  return (line) => {
    const [data, checksum = ''] = line.split('\t');
    if (checksum.trim() && checksum.trim().toUpperCase() !== thcomChecksum(data)) return 'damaged';
    const fields = data.trim().split(/\s+/);
    const reply = fields[0] === 'AK' ? fields.slice(0, 2).join(' ') : fields[0];
    return Object.hasOwn(REPLIES, reply) ? REPLIES[reply]! : readFields(fields);
  };
}

/** `Tx bib sequence channel time days`, where a bib that was never given may be blank. */
function readTime([head, ...fields]: string[]): Heard {
  const at = fields.findIndex((field) => field.includes(':'));
  const [bib, sequence, channel, clock, days = ''] = at === 2 ? ['0', ...fields] : fields;
  const time = (at === 2 || at === 3) && clockFrom(clock);
  if (
    !/^[TA][N\-*+=C]$/.test(head) ||
    !time ||
    !/^\d{1,5} \d{1,5} M?\d{1,2}$/.test(`${bib} ${sequence} ${channel}`)
  )
    return null;
  const number = Number(channel.replace('M', ''));
  return {
    id: `${number} ${Number(sequence)} ${time} ${days}`.trim().slice(0, 60),
    kind: head[1] === 'N' ? 'new' : head[1] === 'C' ? 'cancelled' : 'corrected',
    channel: number,
    time,
    byHand: channel.startsWith('M'),
    recalled: head[0] === 'A',
    sequence: Number(sequence),
    bib: Number(bib),
  };
}

const right = (value: number, width: number): string => String(value).padStart(width);

const timeLine = (head: string, { sequence, channel, time }: Tripped): string =>
  frame(
    `${head} ${right(0, 4)} ${right(sequence, 4)} ${right(channel, 2)} ${time.padEnd(14, '0')}  9820`,
  );

export const thcom: Dialect = {
  id: 'tag-heuer',
  links: { serial: { baud: 9600 }, tcp: 7000 },
  start: 1,
  finish: 4,
  read: framed(readTime),
  commands: { recall: ['#DL 0'], identify: ['#SN'], openRun: ['#WC 002'], closeRun: ['#WC 001'] },
  synchronise: (minute, day) =>
    `#WC 007 02 ${minute} ${day.slice(2).split('-').reverse().join('/')}`,
  frame,
  write: (impulse) => timeLine('TN', impulse),
  writeMemory: (impulses) =>
    frame('DS 01') + impulses.map((impulse) => timeLine('AN', impulse)).join('') + frame('DE 01'),
};

/** `RR rank number time` is a net time. */
function readNet([head, rank, number, clock = '']: string[]): Heard {
  const time = clockFrom(clock);
  if (!/^[RI]R$/.test(head) || !time || !/^\d{1,4} \d{1,4}$/.test(`${rank} ${number}`)) return null;
  const bib = Number(number);
  if (bib === STATUS_LINE) return null;
  return {
    id: `${head} ${bib} ${time}`,
    kind: 'net',
    time,
    bib,
    rank: head === 'RR' ? Number(rank) : undefined,
  };
}

function netLine(finish: Tripped, earlier: readonly Tripped[]): string {
  const start = earlier.findLast(({ channel }) => channel === 1);
  if (finish.channel === 1 || !start) return '';
  const net = clockOf(ticksBetween(start.time, finish.time)).padEnd(14, '0');
  return frame(`RR ${zeros(0, 4)} ${zeros(finish.sequence, 4)} ${net}`);
}

export const pocketPro: Dialect = {
  id: 'tag-heuer-pocket',
  links: { serial: { baud: 38_400 } },
  start: 1,
  finish: 4,
  read: framed(readNet),
  commands: { recall: ['#WC 012'], prepare: ['#WC 016 1C'] },
  frame,
  write: netLine,
  writeMemory: (impulses) =>
    impulses.map((one, at) => netLine(one, impulses.slice(0, at))).join(''),
};

export const cp520: Dialect = {
  id: 'tag-heuer-cp520',
  links: { serial: { baud: 9600 } },
  start: 1,
  finish: 2,
  read(line) {
    const [, hand, channel] = /^ ?(M?)(\d{1,2}) ?$/.exec(line.slice(12, 14)) ?? [];
    const time = clockFrom(line.slice(15, 27));
    if (!line.startsWith('T ') || !channel || !time) return null;
    return {
      id: `${Number(channel)} ${time}`,
      kind: 'new',
      channel: Number(channel),
      time,
      byHand: !!hand,
    };
  },
  write: ({ sequence, channel, time }) =>
    `T ${right(sequence, 9)} ${zeros(channel, 2)} ${time.slice(0, 12)}000\r`,
};
