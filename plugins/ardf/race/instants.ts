// From the raw times on cards and in stations to instants of the race.

import type { Punch, Reading } from '../sportident/reading';
import { DAY, HALF_DAY, modulo, parseClock } from './clock';
import type { Race } from './race';

export interface Stamp {
  readonly code: number;
  readonly role: 'control' | 'start' | 'finish' | 'check';
  readonly source: Reading['kind'];
  readonly raw: Punch;
  /** Null where the punch has no usable time, or is from another day. */
  readonly at: number | null;
  readonly state: 'good' | 'outside' | 'otherDay' | 'faulty' | 'untimed' | 'discarded';
}

const HOUR = 3600;

function placeHalfDay(race: Race, time: number, previous: number | null): number {
  let at = race.begin + modulo(time - race.begin, HALF_DAY);
  if (race.end - race.begin > HALF_DAY && previous !== null)
    while (at < previous - HOUR) at += HALF_DAY;
  return at;
}

/** The week counter is never used: stations at one event disagree on it. */
function place(race: Race, raw: Punch, code: number, previous: number | null): number | null {
  const { seconds = 0, ignoreWeekday = false } = race.clocks.get(code) ?? {};
  const time = (parseClock(raw.time ?? raw.time12) ?? 0) + seconds;
  if (raw.time12) return placeHalfDay(race, time, previous);
  if (ignoreWeekday || (!raw.date && (raw.weekday ?? 7) === 7)) {
    const today = modulo(time, DAY);
    return today < race.begin && today + DAY <= race.end ? today + DAY : today;
  }
  const days = raw.date
    ? (Date.parse(raw.date) - Date.parse(race.date)) / (DAY * 1000)
    : modulo((raw.weekday ?? 0) - race.weekday + 1, 7) - 1;
  const at = time + days * DAY;
  return at >= 0 && Math.floor(at / DAY) <= Math.floor(race.end / DAY) ? at : null;
}

function roleOf(race: Race, { kind, role }: Reading, code: number): Stamp['role'] {
  if (kind === 'card' || race.byCode.has(code)) return 'control';
  if (role) return role === 'clear' || role === 'readout' ? 'check' : role;
  if (code === race.settings.startCode) return 'start';
  if (code === race.settings.finishCode) return 'finish';
  return code <= 2 ? 'check' : 'control';
}

/** In card order. `from` is the runner's start, which an SI-5 needs in a long window. */
export function stampsOf(race: Race, reading: Reading, from: number | null): Stamp[] {
  const stamps: Stamp[] = [];
  let previous = from;
  const add = (raw: Punch, role: Stamp['role'], code: number): void => {
    const timed = !raw.faulty && (raw.time ?? raw.time12) !== undefined;
    const at = timed ? place(race, raw, code, previous) : null;
    let state: Stamp['state'] = raw.faulty ? 'faulty' : 'untimed';
    if (at !== null) state = at < race.begin || at > race.end ? 'outside' : 'good';
    else if (timed) state = 'otherDay';
    if (state === 'good') previous = at;
    stamps.push({ code, role, source: reading.kind, raw, at, state });
  };
  // Start and finish records often hold no code; the race's own then finds their clock.
  const codeOf = ({ code }: Punch, usual: number): number =>
    code !== undefined && race.clocks.has(code) ? code : usual;
  const { start, finish, punches } = reading;
  if (start) add(start, 'start', codeOf(start, race.settings.startCode));
  for (const punch of punches) add(punch, roleOf(race, reading, punch.code ?? 0), punch.code ?? 0);
  if (finish) add(finish, 'finish', codeOf(finish, race.settings.finishCode));
  return stamps;
}

/** The position of the last control punch that is earlier than the one before it, or -1. */
export function lastBackwardStep(stamps: readonly Stamp[]): number {
  let [found, previous] = [-1, -Infinity];
  for (const [index, { role, at }] of stamps.entries()) {
    if (role !== 'control' || at === null) continue;
    if (at < previous) found = index;
    previous = at;
  }
  return found;
}

export interface Evidence {
  readonly stamps: readonly Stamp[];
  readonly uncleared: boolean;
  /** A card with something of this race on it has been read. */
  readonly cardRead: boolean;
}

export interface Turn {
  readonly start: number | null;
  /** For a shared card, when it was this runner's. */
  readonly span?: readonly [from: number, to: number];
  readonly discardOld: boolean;
}

/** Card, radio and backup merge on code and second. */
export function evidenceOf(race: Race, readings: readonly Reading[], turn: Turn): Evidence {
  const merged = new Map<string, Stamp>();
  let [uncleared, cardRead] = [false, false];
  const { span } = turn;
  for (const reading of readings) {
    let stamps = stampsOf(race, reading, turn.start);
    if (span)
      stamps = stamps.filter(
        ({ at, role }) => role !== 'start' && at && at >= span[0] && at < span[1],
      );
    const step = lastBackwardStep(stamps);
    uncleared ||= step >= 0;
    cardRead ||= reading.kind === 'card' && stamps.some(({ state }) => state === 'good');
    for (const [index, stamp] of stamps.entries()) {
      const isOld = turn.discardOld && index < step && stamp.role === 'control';
      const key = `${stamp.role === 'control' ? stamp.code : stamp.role} ${stamp.at ?? stamp.raw.time ?? stamp.state}`;
      if (reading.kind === 'card' || !merged.has(key))
        merged.set(key, isOld ? { ...stamp, state: 'discarded' } : stamp);
    }
  }
  return { stamps: [...merged.values()], uncleared, cardRead };
}
