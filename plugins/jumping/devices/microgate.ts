// Microgate REI2 and RT Pro, and the Racetime 2. Logical channel 0 is the start, and 255 the finish.

import { clockFrom, zeros } from './dialect';
import type { Dialect, Heard } from './dialect';

const ONLINE = '\x10';
const REPLY = '\x12';

function timed(
  bib: string,
  channel: string,
  flag: string,
  clock: string,
  recalled: boolean,
): Heard {
  const time = clockFrom(clock);
  const kind = flag === '0' ? 'new' : /^[aAQP]$/.test(flag) ? 'cancelled' : null;
  if (!time || !kind || !/^\d{3}$/.test(channel) || !/^[\d ]+$/.test(bib)) return null;
  const numbers = { channel: Number(channel), bib: Number(bib) };
  return { id: `${channel} ${time} ${numbers.bib}`, kind, time, recalled, ...numbers };
}

const usual = { start: 0, finish: 255 };

export const rei2: Dialect = {
  id: 'microgate',
  links: { serial: { baud: 9600, rtscts: true }, tcp: 10_001 },
  ...usual,
  read(line) {
    const digits = /^(\d\d)(\d\d)(\d\d)(\d{4})$/.exec(line.slice(30, 40));
    if (!digits || ![ONLINE, REPLY].includes(line[0])) return null;
    const clock = `${digits.slice(1, 4).join(':')}.${digits[4]}`;
    return timed(line.slice(12, 17), line.slice(26, 29), line[29], clock, line[0] === REPLY);
  },
  write: ({ sequence, channel, time }) =>
    `${ONLINE}R  SO${zeros(sequence, 6)}${zeros(sequence, 5)}000001000${zeros(channel, 3)}0${time.slice(0, 13).replace(/\D/g, '')}01012030  \r\n`,
};

export const racetime: Dialect = {
  id: 'microgate-racetime',
  links: { serial: { baud: 2400, rtscts: true } },
  ...usual,
  read: (line) => timed(line.slice(0, 3), line.slice(5, 8), line[3], line.slice(8, 20), false),
  write: ({ sequence, channel, time }) =>
    `${zeros(sequence % 1000, 3)}0 ${zeros(channel, 3)}${time.slice(0, 12)}  \r`,
};
