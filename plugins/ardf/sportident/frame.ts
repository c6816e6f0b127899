// Frames of SPORTident's extended protocol: `02 command length data crc crc 03`.

const STX = 0x02;
const ETX = 0x03;
export const ACK = 0x06;
export const NAK = 0x15;
export const WAKE = 0xff;

export const COMMAND = {
  backup: 0x81,
  writeSettings: 0x82,
  readSettings: 0x83,
  si5: 0xb1,
  punch: 0xd3,
  si6: 0xe1,
  si5Inserted: 0xe5,
  si6Inserted: 0xe6,
  removed: 0xe7,
  si8Inserted: 0xe8,
  si8: 0xef,
  target: 0xf0,
  erase: 0xf5,
  setClock: 0xf6,
  getClock: 0xf7,
  off: 0xf8,
  beep: 0xf9,
} as const;

export const CABLED = 0x4d;
export const COUPLED = 0x53;

export type Bytes = readonly number[];

export interface Frame {
  readonly command: number;
  readonly data: Bytes;
}

const KNOWN = new Set<number>(Object.values(COMMAND));
/** A backup reply: station, address and 128 bytes. */
const LONGEST_DATA = 133;
const SILENCE_MS = 500;

export const numberOf = (bytes: Bytes): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

export function bigEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, at) => (value >>> (8 * (length - 1 - at))) & 0xff);
}

/** SPORTident's own check sum, which is not the usual CRC-16. */
export function crcOf(bytes: Bytes): number {
  let register = numberOf(bytes.slice(0, 2));
  if (bytes.length <= 2) return register;
  for (const byte of [...bytes.slice(2), ...(bytes.length % 2 ? [0] : [0, 0])]) {
    for (let bit = 7; bit >= 0; bit--) {
      const overflows = register & 0x8000;
      register = ((register << 1) & 0xffff) | ((byte >> bit) & 1);
      if (overflows) register ^= 0x8005;
    }
  }
  return register;
}

export function encodeFrame({ command, data }: Frame): Uint8Array {
  const body = [command, data.length, ...data];
  return Uint8Array.of(STX, ...body, ...bigEndian(crcOf(body), 2), ETX);
}

/** Cuts a stream into frames. A lone byte outside a frame, such as ACK or NAK, comes as a number. */
export class Framer {
  private held: number[] = [];
  private heardAt = 0;
  /** Bytes of a broken frame are searched for the next one, and are no signals themselves. */
  private debris = 0;

  push(bytes: Uint8Array, now: number): (Frame | number)[] {
    const found = this.expire(now);
    this.heardAt = now;
    for (const byte of bytes) {
      this.held.push(byte);
      found.push(...this.scan(false));
    }
    return found;
  }

  /** After a silence, gives up on a partial frame and finds what was caught behind it. */
  expire(now: number): (Frame | number)[] {
    return now - this.heardAt >= SILENCE_MS ? this.scan(true) : [];
  }

  private scan(givingUp: boolean): (Frame | number)[] {
    const found: (Frame | number)[] = [];
    while (this.held.length > 0) {
      const [first, command, length = 0] = this.held;
      let used = 1;
      if (first !== STX) {
        if (this.debris === 0) found.push(first);
      } else if (command === undefined || (KNOWN.has(command) && length <= LONGEST_DATA)) {
        if (this.held.length < length + 6 && !givingUp) break;
        const body = this.held.slice(1, length + 3);
        const crc = numberOf(this.held.slice(length + 3, length + 5));
        if (this.held[length + 5] === ETX && crc === crcOf(body)) {
          found.push({ command, data: body.slice(2) });
          used = length + 6;
        } else this.debris = this.held.length;
      }
      this.held.splice(0, used);
      this.debris = Math.max(0, this.debris - used);
    }
    return found;
  }
}
