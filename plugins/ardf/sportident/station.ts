// A station's settings, its clock, its live punches and its backup memory.

import { twoDigits } from 'agon/sdk/basics';
import { HALF_DAY } from '../race/clock';
import { cardNumber, timeOf } from './card';
import { bigEndian, numberOf } from './frame';
import type { Bytes } from './frame';
import { ROLES } from './reading';
import type { Reading, Role } from './reading';

export const ADDRESS = { role: 0x71, code: 0x72, signals: 0x73, protocol: 0x74, awake: 0x7e };
export const PROTOCOL = { extended: 1, autosend: 2, handshake: 4 };
export const BACKUP = { first: 0x100, end: 0x20000, record: 8 };
export const ROLE_BYTES: Readonly<Record<Role, number>> = {
  control: 2,
  start: 3,
  finish: 4,
  readout: 5,
  clear: 7,
  check: 10,
};
const MODELS: Readonly<Partial<Record<string, string>>> = {
  9197: 'BSM7',
  9198: 'BSM8',
  8197: 'BSF7',
  8198: 'BSF8',
};

export interface Station {
  readonly serial: number;
  readonly firmware: string;
  readonly model: string;
  readonly pointer: number;
  readonly overflowed: boolean;
  readonly volts: number;
  readonly role: Role | undefined;
  readonly code: number;
  readonly protocol: number;
  readonly minutes: number;
  readonly memory: Bytes;
}

const roleOf = (byte: number): Role | undefined =>
  ROLES.find((role) => ROLE_BYTES[role] === (byte & 0x0f));

/** From the 128 bytes of its settings. */
export function stationOf(memory: Bytes): Station {
  const at = (...addresses: number[]): number => numberOf(addresses.map((each) => memory[each]));
  const model = at(0x0b, 0x0c).toString(16);
  return {
    serial: at(0, 1, 2, 3),
    firmware: String.fromCharCode(...memory.slice(5, 8)),
    model: MODELS[model] ?? model,
    pointer: at(0x1c, 0x1d, 0x21, 0x22),
    overflowed: at(0x3d) !== 0,
    volts: (at(0x50, 0x51) * 5) / 65_536,
    role: roleOf(at(ADDRESS.role)),
    code: at(ADDRESS.code) + 256 * (at(ADDRESS.signals) >> 6),
    protocol: at(ADDRESS.protocol),
    minutes: at(ADDRESS.awake, ADDRESS.awake + 1),
    memory,
  };
}

/** Stations keep the computer's local time. */
export function clockBytes(now: number): number[] {
  const at = new Date(now);
  const seconds = at.getHours() * 3600 + at.getMinutes() * 60 + at.getSeconds();
  return [
    at.getFullYear() % 100,
    at.getMonth() + 1,
    at.getDate(),
    at.getDay() * 2 + Number(seconds >= HALF_DAY),
    ...bigEndian(seconds % HALF_DAY, 2),
    Math.floor((at.getMilliseconds() * 256) / 1000),
  ];
}

export function momentOf([year, month, date, day, high, low, fraction]: Bytes): number {
  const seconds = (day & 1) * HALF_DAY + high * 256 + low;
  return new Date(2000 + year, month - 1, date, 0, 0, seconds, (fraction * 1000) / 256).getTime();
}

/** The whole data of a `D3` frame. A SIAC that sends for itself gives a role and no address. */
export function livePunch(data: Bytes): Reading {
  const code = numberOf(data.slice(0, 2)) & 0x1ff;
  const punch = { code, ...timeOf(data[6], numberOf(data.slice(7, 9))), sub256: data[9] };
  const origin =
    data[0] & 0x80 ? { role: roleOf(data[10]) } : { address: numberOf(data.slice(10, 13)) };
  return { kind: 'live', card: cardNumber(data.slice(3, 6)), punches: [punch], ...origin };
}

/** Null where the bytes make no sense as a record. */
export function backupRecord(bytes: Bytes, code: number, role?: Role): Reading | null {
  if (bytes.length === 6) {
    const punch = { code, ...timeOf(bytes[4], numberOf(bytes.slice(2, 4))) };
    const card = cardNumber([bytes[5], bytes[0], bytes[1]]);
    return card === 0 || card === 0xffffff
      ? null
      : { kind: 'backup', card, role, punches: [punch] };
  }
  const [high, low] = bytes.slice(3, 5);
  const [year, month, day] = [2000 + (high >> 2), (high & 3) * 4 + (low >> 6), (low >> 1) & 31];
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  if (!new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(date)) return null;
  const { time, faulty } = timeOf(low, numberOf(bytes.slice(5, 7)));
  const punch = faulty ? { code, date, faulty } : { code, date, time, sub256: bytes[7] };
  return { kind: 'backup', card: cardNumber(bytes.slice(0, 3)), role, punches: [punch] };
}

export const recordSize = (station: Station | undefined): number =>
  station && !(station.protocol & PROTOCOL.extended) ? 6 : BACKUP.record;
