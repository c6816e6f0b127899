// A read-out station in software, with a fox's station lying on top of it.

import { HALF_DAY } from '../race/clock';
import { BLOCK } from './card';
import { cardImage, numberBytes } from './card-image';
import type { CardContent, CardImage } from './card-image';
import { ACK, bigEndian, COMMAND, COUPLED, encodeFrame, Framer, NAK, numberOf } from './frame';
import type { Bytes, Frame } from './frame';
import { ADDRESS, BACKUP, clockBytes, momentOf, PROTOCOL, ROLE_BYTES } from './station';

class Unit {
  readonly memory = new Array<number>(BLOCK).fill(0);
  backup: number[] = [];
  aheadMs = 0;

  constructor(role: number, code: number) {
    this.write(0, [...bigEndian(100_000 + code, 4), 0, 0x36, 0x35, 0x36]);
    this.write(0x0b, [role === ROLE_BYTES.readout ? 0x91 : 0x81, 0x98]);
    this.write(0x50, [0xb0, 0]);
    this.write(ADDRESS.role, [role, code, 0b101, PROTOCOL.extended | PROTOCOL.handshake]);
    this.write(ADDRESS.awake, [0, 240]);
  }

  write(address: number, bytes: Bytes): void {
    this.memory.splice(address, bytes.length, ...bytes);
  }

  answer({ command, data }: Frame, now: number): Bytes | null {
    switch (command) {
      case COMMAND.readSettings:
        this.write(0x21, bigEndian(BACKUP.first + this.backup.length, 2));
        return [data[0], ...this.memory.slice(data[0], data[0] + data[1])];
      case COMMAND.writeSettings:
        this.write(data[0], data.slice(1));
        return [data[0]];
      case COMMAND.backup: {
        const from = numberOf(data.slice(0, 3)) - BACKUP.first;
        const bytes = Array.from({ length: data[3] }, (_, at) => this.backup[from + at] ?? 0xff);
        return [...data.slice(0, 3), ...bytes];
      }
      case COMMAND.setClock:
        this.aheadMs = momentOf(data) - now;
        return data;
      case COMMAND.getClock:
        return clockBytes(now + this.aheadMs);
      case COMMAND.erase:
        this.backup = [];
        return [];
      default:
        return command === COMMAND.beep ? data : null;
    }
  }
}

export class SimulatedStation {
  readonly cabled = new Unit(ROLE_BYTES.readout, 5);
  readonly coupled = new Unit(ROLE_BYTES.control, 31);
  /** The cards that it has beeped for. */
  readonly acknowledged: number[] = [];
  private readonly framer = new Framer();
  private target = this.cabled;
  private held: (CardImage & { readonly card: number }) | null = null;

  constructor(private readonly line: { readonly now: number; send(bytes: Uint8Array): void }) {}

  insert(content: CardContent): void {
    this.pull();
    this.held = { ...cardImage(content), card: content.card };
    this.reply(this.held.inserted, [0, ...this.held.number]);
  }

  pull(): void {
    if (this.held) this.reply(COMMAND.removed, [0, ...this.held.number]);
    this.held = null;
  }

  /** Leaves a record in the backup memory of the fox's station. */
  punchFox(card: number, date: string, time: number): void {
    const [year, month, day] = date.split('-').map(Number);
    const stamp = ((year % 100) << 10) | (month << 6) | (day << 1) | Number(time >= HALF_DAY);
    const record = [...bigEndian(stamp, 2), ...bigEndian(time % HALF_DAY, 2), 0];
    this.coupled.backup.push(...numberBytes(card), ...record);
  }

  receive(bytes: Uint8Array): void {
    for (const heard of this.framer.push(bytes, this.line.now)) {
      if (typeof heard !== 'number') this.obey(heard);
      else if (heard === ACK && this.held) {
        this.acknowledged.push(this.held.card);
        this.pull();
      }
    }
  }

  private obey(frame: Frame): void {
    const { command, data } = frame;
    if (command === COMMAND.off) return;
    if (command === COMMAND.target) {
      this.target = data[0] === COUPLED ? this.coupled : this.cabled;
      return this.reply(command, data);
    }
    const readsCard = command === COMMAND.si5 || command === COMMAND.si6 || command === COMMAND.si8;
    const from = (data[0] ?? 0) * BLOCK;
    const answer = readsCard
      ? this.held && [...data, ...this.held.memory.slice(from, from + BLOCK)]
      : this.target.answer(frame, this.line.now);
    if (answer) this.reply(command, answer);
    else this.line.send(Uint8Array.of(NAK));
  }

  private reply(command: number, data: Bytes): void {
    this.line.send(encodeFrame({ command, data: [0, this.target.memory[ADDRESS.code], ...data] }));
  }
}
