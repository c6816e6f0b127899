// Serial scales. The driver only shows the reading: the weigh-in station takes it for a judoka.

import { Choice, message, Str, warning } from 'agon/sdk';
import type { DeviceDriver, DeviceLink, DeviceSession, Random } from 'agon/sdk';
import type { Judo } from '../fields';

const [ENQ, ACK, DC1] = ['\x05', '\x06', '\x11'];
const POLL_MS = 1000;
/** An older reading may be the last judoka's. */
const STALE_MS = 4000;
const LONGEST_FRAME = 80;
const [LIGHTEST, HEAVIEST] = [5000, 300_000];

interface Protocol {
  readonly poll?: string;
  /** Any of these ends a reading. */
  readonly ends: string;
  readonly inGrams?: boolean;
  /** What its simulator sends. */
  frame(grams: number): string;
}

const kilograms = (grams: number): string => (grams / 1000).toFixed(2).padStart(7);

const PROTOCOLS = {
  normal: { ends: '\r', frame: (grams) => `${kilograms(grams)} kg\r\n` },
  stathmos: {
    poll: ENQ,
    ends: '\x1e',
    inGrams: true,
    frame: (grams) => `${String(grams).padStart(6, '0')}\x1e`,
  },
  ap1: {
    poll: ENQ,
    ends: 'k\x03\x04',
    frame: (grams) => `\x01\x02S${kilograms(grams)}kgb\x03\x04`,
  },
  myWeight: { poll: '\r', ends: 'k\r', frame: (grams) => `${kilograms(grams)}kg\r` },
} satisfies Record<string, Protocol>;

const PAIR = '\\d{1,3}([.,]\\d{1,3})?=\\d{1,3}([.,]\\d{1,3})?';

class ScaleSettings {
  @Choice(Object.keys(PROTOCOLS)) protocol: keyof typeof PROTOCOLS = 'normal';
  /** Pairs of kilograms, as `true=shown`. */
  @Str({ pattern: `${PAIR}( ${PAIR})*` }) calibration = '';
}

interface Scale {
  settings: ScaleSettings;
  data: object;
  outlook: null;
}

const gramsIn = (text: string): number => Math.round(1000 * Number(text.replace(',', '.')));

/** One pair is an offset. More are joined by straight lines, which go on beyond the ends. */
export function calibrated(grams: number, calibration: string): number {
  const given = calibration
    .split(' ')
    .filter(Boolean)
    .map((pair) => pair.split('=').map(gramsIn));
  const pairs = [...new Map(given.map(([real, shown]) => [shown, real]))].sort(([a], [b]) => a - b);
  if (pairs.length < 2) return pairs.reduce((_, [shown, real]) => grams - shown + real, grams);
  const above = pairs.findIndex(
    ([shown], at) => at > 0 && (shown >= grams || at === pairs.length - 1),
  );
  const [[fromShown, fromReal], [toShown, toReal]] = pairs.slice(above - 1);
  return Math.round(fromReal + ((grams - fromShown) * (toReal - fromReal)) / (toShown - fromShown));
}

/** The frame's last number; null for one that is negative or in pounds. */
function readingIn(frame: string, { inGrams }: Protocol): number | null | undefined {
  const [, sign, number] = [...frame.matchAll(/(-?)\s*(\d+(?:[.,]\d+)?)/g)].at(-1) ?? [];
  if (number === undefined) return undefined;
  if (sign || /lb/i.test(frame)) return null;
  return inGrams ? Number(number.replace(/\D/g, '')) : gramsIn(number);
}

const bytes = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));

function start(link: DeviceLink<Scale>): DeviceSession {
  const protocol: Protocol = PROTOCOLS[link.settings.protocol];
  let [frame, shown, polledAt, readAt] = ['', '', -Infinity, 0];
  const show = (main: string): void => {
    if (main !== shown) link.show([{ title: message('field.weight.label'), main }]);
    shown = main;
  };
  const read = (): void => {
    const reading = readingIn(frame, protocol);
    // What follows AP-1's unit is its checksum, which may be a digit.
    const isTail = protocol.ends.includes('k') && frame.startsWith('g');
    frame = '';
    if (reading === undefined || isTail) return;
    const grams = calibrated(reading ?? 0, link.settings.calibration);
    readAt = link.now;
    link.report(reading === null ? warning('scale.unusable') : null);
    show(reading !== null && grams > LIGHTEST && grams < HEAVIEST ? `${grams / 1000} kg` : '–');
  };
  return {
    receive(received) {
      for (const character of Array.from(received, (byte) => String.fromCharCode(byte))) {
        if (character === ACK && protocol === PROTOCOLS.ap1) link.send(bytes(DC1));
        else if (protocol.ends.includes(character)) read();
        else frame = (frame + character).slice(-LONGEST_FRAME);
      }
    },
    tick() {
      if (!shown || link.now - readAt > STALE_MS) show('–');
      if (!protocol.poll || link.now - polledAt < POLL_MS) return;
      polledAt = link.now;
      link.send(bytes(protocol.poll));
    },
  };
}

/** Somebody else steps on every fifteen seconds. */
function simulate(link: DeviceLink<Scale>, random: Random): DeviceSession {
  const protocol: Protocol = PROTOCOLS[link.settings.protocol];
  let [grams, steppedAt, sentAt] = [0, -Infinity, -Infinity];
  const send = (): void => {
    if (link.now - steppedAt >= 15_000) [grams, steppedAt] = [50 * random.int(600, 2000), link.now];
    sentAt = link.now;
    link.send(bytes(protocol.frame(grams)));
  };
  return {
    receive(received) {
      const isAsked = protocol === PROTOCOLS.ap1 && received[0] === ENQ.charCodeAt(0);
      if (isAsked) link.send(bytes(ACK));
      else send();
    },
    tick() {
      if (!protocol.poll && link.now - sentAt >= POLL_MS / 2) send();
    },
  };
}

export const scale: DeviceDriver<Judo, Scale> = {
  id: 'scale',
  links: { serial: { baud: 9600 } },
  settings: ScaleSettings,
  data: class {},
  start,
  simulate,
  describe: () => '',
};
