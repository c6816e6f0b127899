// A bridge's folder: what it has received and the server does not have yet, and its last orders.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { BridgeOrders, Spooled } from './bridging';

const ORDERS = 'link.json';
const ENDING = '.observation.json';

export type Remembered = Pick<BridgeOrders, 'setup' | 'outlooks'> & { readonly linkId: string };

export class Spool {
  private count = 0;

  constructor(private readonly folder: string) {
    fs.mkdirSync(folder, { recursive: true });
  }

  /** Returns once it is on the disk. */
  add(observation: Omit<Spooled, 'id'>): void {
    const id = `${Date.now()}-${String(this.count++).padStart(9, '0')}-${randomUUID().slice(0, 8)}`;
    this.write(id + ENDING, { ...observation, id });
  }

  /** Oldest first. */
  waiting(most: number): Spooled[] {
    const names = fs.readdirSync(this.folder).filter((name) => name.endsWith(ENDING));
    return names
      .sort()
      .slice(0, most)
      .map((name) => this.read<Spooled>(name));
  }

  remove({ id }: Spooled): void {
    fs.rmSync(path.join(this.folder, id + ENDING), { force: true });
  }

  remember(orders: Remembered): void {
    this.write(ORDERS, orders);
  }

  remembered(): Remembered | null {
    return fs.existsSync(path.join(this.folder, ORDERS)) ? this.read(ORDERS) : null;
  }

  private read<Content>(name: string): Content {
    return JSON.parse(fs.readFileSync(path.join(this.folder, name), 'utf8')) as Content;
  }

  private write(name: string, content: object): void {
    const file = path.join(this.folder, name);
    fs.writeFileSync(`${file}.part`, JSON.stringify(content), { flush: true });
    fs.renameSync(`${file}.part`, file);
    // The new name is only safe once the folder is flushed, which Windows neither needs nor allows.
    if (process.platform === 'win32') return;
    const folder = fs.openSync(this.folder, 'r');
    fs.fsyncSync(folder);
    fs.closeSync(folder);
  }
}
