// What the computer asks of a station, one command at a time. Each `yield` waits for the reply.

import { Choice, Flag, Int, refuse } from 'agon/sdk';
import { BLOCK } from './card';
import { bigEndian, COMMAND } from './frame';
import type { Bytes, Frame } from './frame';
import { ROLES } from './reading';
import type { Role } from './reading';
import {
  ADDRESS,
  BACKUP,
  backupRecord,
  clockBytes,
  momentOf,
  PROTOCOL,
  recordSize,
  ROLE_BYTES,
  stationOf,
} from './station';
import type { Station } from './station';

/** Gets each reply's data without the station's code. */
export type Conversation<Result = void> = Generator<Frame, Result, Bytes>;

export class Target {
  @Flag() coupled = false;
}

export class BackupOrder extends Target {
  @Flag() whole = false;
}

export class Programme extends Target {
  @Choice(ROLES) role: Role = 'control';
  @Int({ min: 1, max: 511, key: 'siCode' }) code = 31;
  @Int({ min: 2, max: 5759, key: 'awake' }) minutes = 240;
  @Flag() contactless = false;
  @Flag() autosend = false;
  @Flag() erase = false;
  @Flag() off = false;
}

const BEEP_AND_LIGHT = 0b101;

export function* readSettings(): Conversation<Station> {
  const reply = yield { command: COMMAND.readSettings, data: [0, BLOCK] };
  if (reply.length !== BLOCK + 1) refuse('si.garbled');
  return stationOf(reply.slice(1));
}

/** In seconds; positive when the station is ahead. */
export function* clockError(now: () => number): Conversation<number> {
  const reply = yield { command: COMMAND.getClock, data: [] };
  if (reply.length !== 7) refuse('si.garbled');
  return Math.round((momentOf(reply) - now()) / 1000) || 0;
}

/** The session stores the records as their bytes arrive. Returns how many there were. */
export function* readBackup(station: Station, from: number, to?: number): Conversation<number> {
  const size = recordSize(station);
  const end = Math.min(to ?? BACKUP.end, BACKUP.end);
  let count = 0;
  for (let address = from; address + size <= end;) {
    const length = Math.floor(Math.min(BLOCK, end - address) / size) * size;
    const reply = yield { command: COMMAND.backup, data: [...bigEndian(address, 3), length] };
    if (reply.length !== length + 3) refuse('si.garbled');
    for (let at = 3; at < reply.length; at += size) {
      if (backupRecord(reply.slice(at, at + size), station.code)) count++;
      else if (to === undefined) return count;
    }
    address += length;
  }
  return count;
}

function* write(address: number, bytes: Bytes): Conversation {
  yield { command: COMMAND.writeSettings, data: [address, ...bytes] };
}

/** Returns the station as it reads back. Its punches are stored before they are erased. */
export function* programme(
  before: Station,
  wanted: Programme,
  now: () => number,
): Conversation<Station> {
  const { role, code, minutes } = wanted;
  if (wanted.erase && before.role !== 'readout')
    yield* readBackup(before, BACKUP.first, before.overflowed ? BACKUP.end : before.pointer);
  const delivery = role === 'readout' ? PROTOCOL.handshake : wanted.autosend && PROTOCOL.autosend;
  const settings = [
    ROLE_BYTES[role] | (wanted.contactless && role !== 'readout' ? 0x10 : 0),
    code & 0xff,
    (before.memory[ADDRESS.signals] & 0x3f) | BEEP_AND_LIGHT | ((code >> 8) << 6),
    (before.protocol & ~0b111) | PROTOCOL.extended | Number(delivery),
  ];
  yield* write(ADDRESS.role, settings);
  yield* write(ADDRESS.awake, bigEndian(minutes, 2));
  yield { command: COMMAND.setClock, data: clockBytes(now()) };
  if (wanted.erase) yield { command: COMMAND.erase, data: [] };
  const after = yield* readSettings();
  const differs = settings.some((byte, at) => after.memory[ADDRESS.role + at] !== byte);
  if (differs || after.minutes !== minutes) refuse('si.notTaken');
  return after;
}
