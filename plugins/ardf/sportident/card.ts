// The memory of each kind of card.

import { clockText, HALF_DAY } from '../race/clock';
import { COMMAND, numberOf } from './frame';
import type { Bytes } from './frame';
import type { Punch, Reading } from './reading';

export const BLOCK = 128;
export const EMPTY = 0xee;
const NO_TIME = 0xeeee;

export type Blocks = ReadonlyMap<number, Bytes>;

export interface Layout {
  readonly type: string;
  /** Addresses in block 0. */
  readonly number: number;
  readonly count: number;
  readonly start: number;
  readonly finish: number;
  readonly check: number;
  readonly clear?: number;
  readonly capacity: number;
  punchAt(index: number): number;
}

const SI6_BLOCKS = [6, 7, 2, 3, 4, 5];

export const SI6: Layout = {
  type: 'SI6',
  number: 11,
  count: 18,
  start: 24,
  finish: 20,
  check: 28,
  clear: 32,
  capacity: 192,
  punchAt: (index) => SI6_BLOCKS[Math.floor(index / 32)] * BLOCK + (index % 32) * 4,
};

function newer(type: string, first: number, capacity: number, size = 4): Layout {
  const header = { number: 25, count: 22, start: 12, finish: 16, check: 8 };
  return { ...header, type, capacity, punchAt: (index) => first + index * size };
}

export const SERIES: Readonly<Partial<Record<number, Layout>>> = {
  1: newer('SI9', 56, 50),
  2: newer('SI8', 136, 30),
  4: newer('pCard', 176, 20),
  6: newer('tCard', 56, 25, 8),
  15: newer('SI10', 4 * BLOCK, 128),
};

/** From the three bytes that every frame and record holds. */
export function cardNumber(bytes: Bytes): number {
  const whole = numberOf(bytes);
  if (whole >= 500_000) return whole;
  return numberOf(bytes.slice(1)) + (bytes[0] >= 2 ? bytes[0] * 100_000 : 0);
}

export function timeOf(day: number, seconds: number): Punch {
  if (seconds >= HALF_DAY) return { faulty: true };
  return { time: clockText(seconds + (day & 1) * HALF_DAY), weekday: (day >> 1) & 7 };
}

function recordOf([day, code, ...time]: Bytes, mayHoldFraction = false): Punch | undefined {
  if (numberOf(time) === NO_TIME) return undefined;
  const where =
    mayHoldFraction && day & 0x80 ? { sub256: code } : { code: code + 256 * (day >> 6) };
  return { ...where, ...timeOf(day, numberOf(time)) };
}

function tCardRecord(bytes: Bytes): Punch | undefined {
  if (bytes.slice(0, 4).every((byte) => byte === EMPTY)) return undefined;
  return { code: bytes[0], ...timeOf(bytes[4] | 0x0e, numberOf(bytes.slice(5, 7))) };
}

export const si5PunchAt = (index: number): number =>
  33 + 16 * Math.floor(index / 5) + 3 * (index % 5);

function decodeSi5(block: Bytes): Reading {
  const timeAt = (at: number): Punch | undefined => {
    const seconds = numberOf(block.slice(at, at + 2));
    if (seconds === NO_TIME) return undefined;
    return seconds < HALF_DAY ? { time12: clockText(seconds) } : { faulty: true };
  };
  const punches = Array.from({ length: Math.min(36, block[23] - 1) }, (_, index): Punch => {
    if (index >= 30) return { code: block[32 + 16 * (index - 30)] };
    const at = si5PunchAt(index);
    return { code: block[at], ...(timeAt(at + 1) ?? { faulty: true }) };
  });
  const card = cardNumber([block[6], block[4], block[5]]);
  const times = { check: timeAt(25), start: timeAt(19), finish: timeAt(21) };
  return { kind: 'card', type: 'SI5', card, ...times, punches };
}

export type Decoded =
  | { readonly state: 'needs'; readonly block: number }
  | { readonly state: 'unsupported' }
  | { readonly state: 'whole'; readonly reading: Reading };

/** The layout follows from the command that read the card and from its series, never its number. */
export function decodeCard(command: number, blocks: Blocks): Decoded {
  const head = blocks.get(0);
  if (!head) return { state: 'needs', block: 0 };
  if (command === COMMAND.si5) return { state: 'whole', reading: decodeSi5(head) };
  const layout = command === COMMAND.si6 ? SI6 : SERIES[head[24] & 0x0f];
  if (!layout) return { state: 'unsupported' };
  const punches: Punch[] = [];
  for (let index = 0; index < Math.min(head[layout.count], layout.capacity); index++) {
    const address = layout.punchAt(index);
    const [block, at] = [Math.floor(address / BLOCK), address % BLOCK];
    const bytes = blocks.get(block)?.slice(at, at + 8);
    if (!bytes) return { state: 'needs', block };
    const punch = layout.type === 'tCard' ? tCardRecord(bytes) : recordOf(bytes.slice(0, 4));
    punches.push(punch ?? { faulty: true });
  }
  const at = (address: number): Bytes => head.slice(address, address + 4);
  const card = cardNumber(head.slice(layout.number, layout.number + 3));
  const model = layout.type === 'SI10' && { 8: 'SIAC', 9: 'SI11' }[Math.floor(card / 1e6)];
  const reading: Reading = {
    kind: 'card',
    type: model || layout.type,
    card,
    clear: layout.clear ? recordOf(at(layout.clear)) : undefined,
    check: recordOf(at(layout.check)),
    start: recordOf(at(layout.start), true),
    finish: recordOf(at(layout.finish), true),
    punches,
  };
  return { state: 'whole', reading };
}
