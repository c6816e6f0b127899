// Runs conversations in turn, with one command on the line at a time.

import { error, Refusal } from 'agon/sdk';
import type { DeviceLink } from 'agon/sdk';
import type { Conversation } from './conversations';
import { COMMAND, encodeFrame, WAKE } from './frame';
import type { Bytes, Frame } from './frame';

const TIMEOUT_MS = 2000;
const RETRY_MS = 300;

/** How many bytes of a command its reply repeats: a block number or an address. */
const ECHOED: Readonly<Partial<Record<number, number>>> = {
  [COMMAND.si6]: 1,
  [COMMAND.si8]: 1,
  [COMMAND.readSettings]: 1,
  [COMMAND.backup]: 3,
};

export class Exchange {
  /** A coupled station answers NAK until it lies right, so the command is repeated. */
  patient = false;
  private readonly queue: Conversation[] = [];
  private pending: { readonly frame: Frame; due: number; again: boolean } | null = null;

  constructor(private readonly link: Pick<DeviceLink, 'now' | 'send' | 'report'>) {}

  get idle(): boolean {
    return this.queue.length === 0;
  }

  add(conversation: Conversation): void {
    if (this.queue.push(conversation) === 1) this.step(() => conversation.next([]));
  }

  send(frame: Frame): void {
    this.link.send(Uint8Array.of(WAKE, ...encodeFrame(frame)));
  }

  /** `data` is what follows the station's code. */
  hear({ command, data }: Frame): void {
    const asked = this.pending?.frame;
    if (asked?.command !== command) return;
    const echo: Bytes = asked.data.slice(0, ECHOED[command] ?? 0);
    if (echo.every((byte, at) => data[at] === byte)) this.step(() => this.queue[0].next(data));
  }

  hearNak(): void {
    if (!this.pending) return;
    if (!this.patient) return this.fail('si.refused');
    this.pending = { ...this.pending, due: this.link.now + RETRY_MS, again: true };
  }

  tick(): void {
    if (!this.pending || this.link.now < this.pending.due) return;
    if (this.pending.again) this.ask(this.pending.frame);
    else this.fail('si.silent');
  }

  /** Ends the wait of the running conversation, which may catch the refusal. */
  fail(key: string): void {
    if (this.pending) this.step(() => this.queue[0].throw(new Refusal([error(key)])));
  }

  private ask(frame: Frame): void {
    this.pending = { frame, due: this.link.now + TIMEOUT_MS, again: false };
    this.send(frame);
  }

  private step(resume: () => IteratorResult<Frame, void>): void {
    this.pending = null;
    try {
      const next = resume();
      if (!next.done) return this.ask(next.value);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.link.report(thrown.problems[0]);
    }
    this.queue.shift();
    if (!this.idle) this.step(() => this.queue[0].next([]));
  }
}
