// The far end of a link, played by the test: a pseudo-terminal pair or a TCP server on loopback.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { SerialPort } from 'serialport';
import { cleanUps, eventually, newFolder } from './program';

/** A line of the invented sport's counter. */
export function counterLine(serial, matchId, first = 21, second = 9) {
  return `${serial} ${matchId} ${first} ${second} ${serial + matchId + first + second}\n`;
}

abstract class Cable {
  heard = '';
  abstract write(text: string): void;
  abstract unplug(): Promise<void>;

  constructor() {
    cleanUps.push(() => this.unplug());
  }

  /** Repeats a line, as the counter does, until it is acknowledged. */
  deliver(line) {
    return eventually(async () => {
      this.write(`\n${line}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
      expect(this.heard).toContain(`OK ${line.split(' ')[0]}\n`);
    });
  }
}

export class SerialCable extends Cable {
  private readonly folder = newFolder();
  /** The end for Agon. */
  readonly path = path.join(this.folder, 'near');
  private socat;
  private port;

  async plug() {
    const far = path.join(this.folder, 'far');
    this.socat = spawn(
      'socat',
      [this.path, far].map((link) => `pty,raw,echo=0,link=${link}`),
    );
    await eventually(() => expect([this.path, far].map(fs.existsSync)).toEqual([true, true]));
    this.port = new SerialPort({ path: far, baudRate: 9600 });
    await once(this.port, 'open');
    this.port.on('data', (bytes) => (this.heard += bytes));
    return this;
  }

  write(text) {
    this.port.write(text);
  }

  async unplug() {
    if (!this.socat) return;
    await new Promise((resolve) => this.port.close(resolve));
    this.socat.kill();
    await once(this.socat, 'exit');
    this.socat = null;
  }
}

export class TcpCable extends Cable {
  port = 0;
  private server;
  private socket;

  async plug() {
    this.server = net.createServer((socket) => {
      this.socket = socket
        .on('data', (bytes) => (this.heard += bytes))
        .on('error', () => socket.destroy());
    });
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = this.server.address().port;
    return this;
  }

  write(text) {
    this.socket?.write(text);
  }

  async unplug() {
    this.socket?.destroy();
    await new Promise((resolve) => this.server.close(resolve));
  }
}
