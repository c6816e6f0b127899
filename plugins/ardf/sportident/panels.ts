// What the desk shows of a station and of the card in it.

import { message, warning } from 'agon/sdk';
import type { Message, Panel, Problem } from 'agon/sdk';
import type { Punch, Reading } from './reading';
import { BACKUP, PROTOCOL } from './station';
import type { Station } from './station';

const NEARLY_FULL = 90;

const percentUsed = ({ pointer, overflowed }: Station): number =>
  overflowed ? 100 : Math.floor((100 * Math.max(0, pointer - BACKUP.first)) / BACKUP.end);

export function stationPanel(station: Station, notes: readonly Message[] = []): Panel {
  const { model, serial, firmware, code, minutes, volts } = station;
  return {
    title: message('si.station', { model, serial: String(serial), firmware }),
    main: message('si.role', {
      role: message(`field.role.options.${station.role ?? 'other'}`),
      code,
    }),
    lines: [
      message('si.memory', { percent: percentUsed(station), minutes }),
      ...(volts > 0 ? [message('si.battery', { volts: volts.toFixed(2) })] : []),
      ...notes,
    ],
  };
}

export function memoryProblem(station: Station): Problem | null {
  if (station.overflowed) return warning('si.overflowed');
  return percentUsed(station) >= NEARLY_FULL ? warning('si.nearlyFull') : null;
}

/** Why the cabled station will give neither cards nor punches. */
export function setupProblem({ role, protocol }: Station): Problem | null {
  if (!(protocol & PROTOCOL.extended)) return warning('si.notExtended');
  return role === 'readout' || protocol & PROTOCOL.autosend ? null : warning('si.notReadout');
}

export function describeReading({ kind, card, punches }: Reading): Message {
  const [{ code = 0, time = '?' } = {}] = punches;
  if (kind === 'card') return message('si.card', { card: String(card), count: punches.length });
  return message(`si.${kind}`, { card: String(card), code, time });
}

export function readingPanel(reading: Reading): Panel {
  const title = message(reading.kind === 'card' ? 'si.lastCard' : 'si.lastPunch');
  return { title, main: String(reading.card), lines: [describeReading(reading)] };
}

export function lookPanel({ card, check, start, punches, finish }: Reading): Panel {
  const line = (where: Message | number, punch?: Punch): Message[] =>
    punch ? [message('si.punch', { where, time: punch.time ?? punch.time12 ?? '?' })] : [];
  const lines = [
    ...line(message('run.check'), check),
    ...line(message('run.start'), start),
    ...punches.flatMap((punch) => line(punch.code ?? 0, punch)),
    ...line(message('run.finish'), finish),
  ];
  const isCleared = punches.length === 0 && !start && !finish;
  return {
    title: message('si.lookedAt'),
    main: String(card),
    lines: isCleared ? [...lines, message('readout.cleared')] : lines,
  };
}
