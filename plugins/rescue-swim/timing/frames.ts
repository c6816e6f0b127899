// The serial feed of Swiss Timing's ARES 21 and Quantum: pairs of frames from SOH to EOT.

import { Choice, Int } from 'agon/sdk';

const SOH = 0x01;
const EOT = 0x04;
const LONGEST_FRAME = 22;
const OPENING = '\x02\x08';

const MARKS = ['time', 'erased', 'dns', 'dnf'] as const;

export class Finish {
  @Int({ min: 1 }) event!: number;
  @Int({ min: 0 }) heat!: number;
  @Int({ min: 0 }) lane!: number;
  /** In hundredths of a second; 0 where the console sent none. */
  @Int({ min: 0 }) time = 0;
  @Choice(MARKS) mark: (typeof MARKS)[number] = 'time';
}

/** What stands between SOH, STX, BS and EOT. */
const HEAD = /^[0-7](.)(.)..[ \d]{2}([ \d]{3})([ \d]{2}).{4}$/;
const BODY = /^\n(.)[ \d]{2}.(.{11,12}).$/;

function finishOf(head: RegExpExecArray, body: RegExpExecArray): Finish | null {
  const [, kind, state, event, heat] = head;
  const [, lane, shown] = body;
  if (kind !== 'A' || Number(event) === 0 || !/^[\d:]$/.test(lane)) return null;
  const [, hours = 0, minutes = 0, seconds, hundredths] =
    /^(?:(?:(\d+):)?(\d+):)?(\d+)\.(\d\d)$/.exec(shown.trim()) ?? [];
  const time = seconds
    ? ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 100 + Number(hundredths)
    : 0;
  const mark =
    state === 'E'
      ? 'erased'
      : time > 0
        ? 'time'
        : MARKS.find((word) => word === shown.trim().toLowerCase());
  // How lane 10 is sent is not known; both `0` and the character after `9` are taken for it.
  const place = { event: Number(event), heat: Number(heat), lane: Number(lane) || 10 };
  return mark && Number.isInteger(place.event + place.heat) ? { ...place, time, mark } : null;
}

/** Takes bytes in any pieces. There is no checksum, so a frame of the wrong shape is dropped. */
export class FrameReader {
  private frame: string | null = null;
  private head: RegExpExecArray | null = null;

  read(bytes: Uint8Array): Finish[] {
    const finishes: Finish[] = [];
    for (const raw of bytes) {
      // Read with 8 data bits, the ARES's 7E1 has its parity in the top bit.
      const byte = raw & 0x7f;
      if (byte === SOH) this.frame = '';
      else if (this.frame === null) continue;
      else if (byte === EOT) {
        const finish = this.close(this.frame);
        if (finish) finishes.push(finish);
        this.frame = null;
      } else if (this.frame.length < LONGEST_FRAME) this.frame += String.fromCharCode(byte);
    }
    return finishes;
  }

  private close(frame: string): Finish | null {
    // The keep-alive may come between the two frames of a pair.
    if (!frame.startsWith(OPENING)) return null;
    const content = frame.slice(OPENING.length);
    const [head, body] = [this.head, BODY.exec(content)];
    this.head = HEAD.exec(content);
    return head && body && finishOf(head, body);
  }
}

/** A live finish, as a console sends it. */
export function finishFrames(
  { event, heat, lane }: Omit<Finish, 'time' | 'mark'>,
  shown: string,
  state = ' ',
): Uint8Array {
  const race = String(event).padStart(3, '0') + String(heat).padStart(2, '0');
  const frames = [`2A${state}?? 2${race}   1`, `\n${lane % 10} 2\x02${shown.padStart(11)} `];
  const text = frames.map((content) => `\x01${OPENING}${content}\x04`).join('');
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
