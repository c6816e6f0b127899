// Collects a card's blocks, whether they were asked for or not.

import { BLOCK, decodeCard } from './card';
import { COMMAND } from './frame';
import type { Bytes, Frame } from './frame';
import type { Reading } from './reading';

export type ReadOutcome = Reading | 'waiting' | 'mismatch' | 'unsupported';

export class CardReader {
  private blocks = new Map<number, Bytes>();
  private announced: { readonly command: number; readonly card: number } | null = null;
  /** A card with a broken record is accepted only on its second read. */
  private doubted: number | null = null;

  get card(): number | null {
    return this.announced?.card ?? null;
  }

  announce(command: number, card: number): void {
    this.drop();
    this.announced = { command, card };
  }

  drop(): void {
    this.blocks = new Map();
    this.announced = null;
  }

  /** What to ask the station for next. */
  wanted(): Frame | null {
    if (!this.announced) return null;
    const { command } = this.announced;
    const decoded = decodeCard(command, this.blocks);
    if (decoded.state !== 'needs') return null;
    return { command, data: command === COMMAND.si5 ? [] : [decoded.block] };
  }

  /** `data` is what follows the station's code. */
  file({ command, data }: Frame): ReadOutcome {
    const [block, ...bytes] = command === COMMAND.si5 ? [0, ...data] : data;
    if (bytes.length !== BLOCK) return 'waiting';
    if (block === 0) this.blocks = new Map();
    this.blocks.set(block, bytes);
    const decoded = decodeCard(command, this.blocks);
    if (decoded.state === 'needs') return 'waiting';
    const expected = this.card;
    if (decoded.state === 'unsupported' || (expected && expected !== decoded.reading.card)) {
      this.drop();
      return decoded.state === 'unsupported' ? 'unsupported' : 'mismatch';
    }
    const { reading } = decoded;
    if (this.doubted !== reading.card && reading.punches.some((p) => p.faulty || p.code === 0)) {
      this.doubted = reading.card;
      this.announce(command, reading.card);
      return 'waiting';
    }
    this.doubted = null;
    this.drop();
    return reading;
  }
}
