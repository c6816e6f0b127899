// One connection to a station. Cards, punches and backup bytes count whenever they arrive.

import { message, notice, Refusal, refuse, warning } from 'agon/sdk';
import type { DeviceLink, DeviceSession, Message, Panel } from 'agon/sdk';
import { cardNumber } from './card';
import { CardReader } from './card-reader';
import { isContested } from './contest';
import {
  BackupOrder,
  clockError,
  Programme,
  programme,
  readBackup,
  readSettings,
} from './conversations';
import type { Conversation } from './conversations';
import type { SportIdent } from './driver';
import { Exchange } from './exchange';
import { ACK, CABLED, COMMAND, COUPLED, Framer, NAK, numberOf } from './frame';
import type { Bytes, Frame } from './frame';
import { lookPanel, memoryProblem, readingPanel, setupProblem, stationPanel } from './panels';
import { observedOf } from './reading';
import type { Reading } from './reading';
import { BACKUP, backupRecord, livePunch, recordSize } from './station';
import type { Station } from './station';

const BAUDS = [38_400, 4800];
const SEARCH_PAUSE_MS = 1000;
const LOOK_SECONDS = 20;
const READ_WITH: Readonly<Partial<Record<number, number>>> = {
  [COMMAND.si5Inserted]: COMMAND.si5,
  [COMMAND.si6Inserted]: COMMAND.si6,
  [COMMAND.si8Inserted]: COMMAND.si8,
};

export class Session implements DeviceSession {
  private readonly framer = new Framer();
  private readonly reader = new CardReader();
  private readonly exchange: Exchange;
  private cabled?: Station;
  /** The station whose backup is being read. */
  private serviced?: Station;
  private searches = 0;
  private searchAt = 0;
  /** Until then, the next card is shown and not stored. */
  private lookUntil: number | null = null;
  private readonly panels: { cabled?: Panel; serviced?: Panel; reading?: Panel } = {};
  /** By station code, the backup address of its last live punch. */
  private readonly addresses = new Map<number, number>();
  private backup: { next: number; rest: Bytes } = { next: 0, rest: [] };
  private readonly now = (): number => this.link.now;

  constructor(private readonly link: DeviceLink<SportIdent>) {
    this.exchange = new Exchange(link);
    this.tick();
  }

  receive(bytes: Uint8Array): void {
    for (const heard of this.framer.push(bytes, this.link.now)) this.hear(heard);
  }

  tick(): void {
    for (const heard of this.framer.expire(this.link.now)) this.hear(heard);
    this.exchange.tick();
    if (this.link.now > (this.lookUntil ?? Infinity)) this.stopLooking();
    const isDue = !this.cabled && this.exchange.idle && this.link.now >= this.searchAt;
    if (isDue && !this.link.settings.listenOnly) this.exchange.add(this.search());
  }

  request(id: string, input: object): void {
    if (id === 'cancel' && this.lookUntil !== null) return this.stopLooking();
    if (id === 'cancel') return this.exchange.fail('si.cancelled');
    if (this.link.settings.listenOnly) refuse('si.listensOnly');
    if (!this.cabled) refuse('si.noStation');
    if (!this.exchange.idle) refuse('si.busy');
    if (id === 'look') {
      this.lookUntil = this.link.now + LOOK_SECONDS * 1000;
      return this.link.report(warning('si.looking', { seconds: LOOK_SECONDS }));
    }
    const readOut = { role: 'readout', code: this.cabled.code, minutes: this.cabled.minutes };
    const order = { ...new Programme(), ...new BackupOrder(), ...input };
    if (id === 'makeReadout') Object.assign(order, readOut);
    this.exchange.add(this.service(id, order));
  }

  private stopLooking(): void {
    this.lookUntil = null;
    this.link.report(null);
  }

  private show(part: keyof Session['panels'], panel: Panel): void {
    this.panels[part] = panel;
    const { cabled, serviced, reading } = this.panels;
    this.link.show([cabled, serviced, reading].filter((each) => each !== undefined));
  }

  private store(reading: Reading): void {
    const races = this.link.outlooks.flatMap(({ view }) => view?.races ?? []);
    this.link.observe(
      observedOf(isContested(reading, races) ? { ...reading, contested: true } : reading),
    );
    if (reading.kind !== 'backup') this.show('reading', readingPanel(reading));
  }

  private hear(heard: Frame | number): void {
    if (typeof heard === 'number') return heard === NAK ? this.exchange.hearNak() : undefined;
    const frame = { command: heard.command, data: heard.data.slice(2) };
    const { command, data } = frame;
    const readWith = READ_WITH[command];
    if (readWith && data.length === 4) {
      this.reader.announce(readWith, cardNumber(data.slice(1)));
      if (!this.link.settings.listenOnly) this.exchange.add(this.readCard());
    } else if (command === COMMAND.removed) this.abandonCard();
    else if (Object.values(READ_WITH).includes(command)) this.fileBlock(frame);
    else if (command === COMMAND.punch && heard.data.length === 13) this.filePunch(heard.data);
    else if (command === COMMAND.backup) this.fileBackup(numberOf(heard.data.slice(0, 2)), data);
    this.exchange.hear(frame);
  }

  private abandonCard(): void {
    const { card } = this.reader;
    this.reader.drop();
    if (card !== null) this.link.report(warning('si.insertAgain', { card: String(card) }));
  }

  private fileBlock(frame: Frame): void {
    const card = String(this.reader.card ?? '');
    const outcome = this.reader.file(frame);
    if (outcome === 'waiting') return;
    if (outcome === 'unsupported') return this.link.report(warning('si.unsupportedCard'));
    if (outcome === 'mismatch') return this.link.report(warning('si.insertAgain', { card }));
    if (this.lookUntil !== null) {
      // The beep stays away: it means that a card is stored.
      this.show('reading', lookPanel(outcome));
      return this.stopLooking();
    }
    this.store(outcome);
    if (!this.link.settings.listenOnly) this.link.send(Uint8Array.of(ACK));
    this.link.report(null);
  }

  private filePunch(data: Bytes): void {
    const reading = livePunch(data);
    this.store(reading);
    const [{ address }, { code = 0 }] = [reading, reading.punches[0]];
    if (address === undefined) return;
    const expected = (this.addresses.get(code) ?? Infinity) + BACKUP.record;
    this.addresses.set(code, address);
    if (address <= expected) return;
    if (this.cabled?.code === code) this.exchange.add(this.fillGap(this.cabled, expected, address));
    else {
      const count = Math.ceil((address - expected) / BACKUP.record);
      this.link.report(notice('si.lostPunches', { code, count }));
    }
  }

  private fileBackup(code: number, data: Bytes): void {
    const station = this.serviced ?? this.cabled;
    const [address, size] = [numberOf(data.slice(0, 3)), recordSize(station)];
    const bytes = [...(address === this.backup.next ? this.backup.rest : []), ...data.slice(3)];
    while (bytes.length >= size) {
      const reading = backupRecord(bytes.splice(0, size), station?.code ?? code, station?.role);
      if (reading) this.store(reading);
    }
    this.backup = { next: address + data.length - 3, rest: bytes };
  }

  private *fillGap(station: Station, from: number, to: number): Conversation {
    yield* readBackup(station, from, to);
  }

  private *search(): Conversation {
    if (this.searches > 0) this.link.setBaud(BAUDS[this.searches % BAUDS.length]);
    this.searches++;
    try {
      yield { command: COMMAND.target, data: [CABLED] };
      this.adopt(yield* readSettings());
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const refused = thrown.problems[0].message.key === 'si.refused';
      if (!refused && this.searches < BAUDS.length) return;
      this.searchAt = this.link.now + SEARCH_PAUSE_MS;
      this.link.report(warning(refused ? 'si.unsupportedStation' : 'si.noStation'));
    }
  }

  private adopt(station: Station): void {
    this.cabled = station;
    this.show('cabled', stationPanel(station));
    this.link.report(setupProblem(station));
  }

  private *readCard(): Conversation {
    for (let wanted = this.reader.wanted(); wanted; wanted = this.reader.wanted()) {
      const { card } = this.reader;
      try {
        yield wanted;
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        if (this.reader.card === card) this.abandonCard();
      }
    }
  }

  private *service(id: string, order: Programme & BackupOrder): Conversation {
    try {
      if (order.coupled) {
        yield { command: COMMAND.target, data: [COUPLED] };
        this.exchange.patient = true;
        this.link.report(notice('si.placeStation'));
      }
      let station = yield* readSettings();
      this.serviced = station;
      const notes: Message[] = [message('si.clock', { seconds: yield* clockError(this.now) })];
      this.show('serviced', stationPanel(station, notes));
      if (id === 'backup') {
        if (station.role === 'readout') refuse('si.readoutBackup');
        const end = order.whole ? undefined : station.pointer;
        const count = yield* readBackup(station, BACKUP.first, end);
        notes.push(message('si.backupRead', { count }));
      } else if (id !== 'status') {
        station = yield* programme(station, order, this.now);
        notes.push(message('si.programmed', { seconds: yield* clockError(this.now) }));
        if (order.off) this.exchange.send({ command: COMMAND.off, data: [] });
        else yield { command: COMMAND.beep, data: [2] };
      }
      this.show('serviced', stationPanel(station, notes));
      if (!order.coupled) this.adopt(station);
      this.link.report(memoryProblem(station) ?? (this.cabled ? setupProblem(this.cabled) : null));
    } finally {
      this.serviced = undefined;
      this.exchange.patient = false;
      if (order.coupled) yield { command: COMMAND.target, data: [CABLED] };
    }
  }
}
