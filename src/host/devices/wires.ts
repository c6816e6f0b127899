// The ways that bytes reach a device: a serial port, a TCP connection, UDP, or its simulator.

import dgram from 'node:dgram';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { promisify } from 'node:util';
import type { DeviceDriver } from '../../kernel/contract/device';
import { Machine, TICK_MS } from '../../kernel/devices/machine';
import type { Surroundings } from '../../kernel/devices/machine';
import { peersOf } from '../../kernel/devices/setup';
import type { LinkSetup } from '../../kernel/devices/setup';
import { MAX_SEED, seededRandom } from '../../kernel/random';

export interface Wire {
  write(bytes: Uint8Array, peer?: string): Promise<void> | void;
  setBaud?(baud: number): Promise<void>;
  close(): Promise<void> | void;
}

export interface Ends {
  data(bytes: Uint8Array, peer: string): void;
  /** May be called more than once. */
  broken(cause?: Error | null): void;
}

const CONNECT_MS = 5000;
const PROBE_MS = 1000;

async function openSerial({ links }: DeviceDriver, setup: LinkSetup, ends: Ends): Promise<Wire> {
  const { SerialPort } = await import('serialport');
  const { baud, ...line } = links.serial!;
  const port = new SerialPort({
    path: setup.path,
    baudRate: setup.baud ?? baud,
    ...line,
    autoOpen: false,
  });
  await promisify(port.open.bind(port))();
  port.on('data', (bytes: Buffer) => ends.data(bytes, ''));
  port.on('error', ends.broken).on('close', ends.broken);
  // A port that is only listened to may never say that its cable is gone.
  const probe = setInterval(
    () =>
      port.isOpen &&
      void port.port
        ?.getBaudRate()
        .catch(
          (thrown: Error) => /EIO|ENXIO|Input\/output/.test(thrown.message) && ends.broken(thrown),
        ),
    PROBE_MS,
  );
  return {
    write: (bytes) =>
      new Promise((resolve, reject) =>
        port.write(bytes, (thrown) => (thrown ? reject(thrown) : resolve())),
      ),
    async setBaud(baudRate) {
      await promisify(port.drain.bind(port))();
      await new Promise<void>((resolve, reject) =>
        port.update({ baudRate }, (thrown) => (thrown ? reject(thrown) : resolve())),
      );
    },
    close() {
      clearInterval(probe);
      return new Promise((resolve) => port.close(() => resolve()));
    },
  };
}

async function openTcp(
  { links }: DeviceDriver,
  { host, port = links.tcp! }: LinkSetup,
  ends: Ends,
): Promise<Wire> {
  const socket = net.connect({
    host,
    port,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: CONNECT_MS,
    timeout: CONNECT_MS,
  });
  socket.once('timeout', () => socket.destroy(new Error(`ETIMEDOUT ${host}:${port}`)));
  await once(socket, 'connect');
  socket.setTimeout(0);
  socket.on('data', (bytes) => ends.data(bytes, ''));
  socket.on('error', ends.broken).on('close', () => ends.broken());
  return { write: (bytes) => void socket.write(bytes), close: () => void socket.destroy() };
}

/** Datagrams from anyone but the declared peers are dropped unseen. */
async function openUdp({ links }: DeviceDriver, setup: LinkSetup, ends: Ends): Promise<Wire> {
  const [peers, ownPort] = [peersOf(setup), setup.port ?? links.udp!];
  const socket = dgram.createSocket('udp4');
  const heardFrom = new Map<string, number>();
  socket.bind(
    ownPort,
    peers.every(({ address }) => address.startsWith('127.')) ? '127.0.0.1' : '0.0.0.0',
  );
  await once(socket, 'listening').catch((thrown: unknown) => {
    socket.close();
    throw thrown;
  });
  socket.on('error', ends.broken).on('message', (bytes, sender) => {
    const there = peers.filter(({ address }) => address === sender.address);
    const peer = there.length === 1 ? there[0] : there.find(({ port }) => port === sender.port);
    if (!peer) return;
    heardFrom.set(peer.name, sender.port);
    ends.data(bytes, peer.name);
  });
  return {
    write(bytes, wanted) {
      // One apparatus that cannot be reached must not take the link from the others.
      for (const { name, address, port = heardFrom.get(name) ?? ownPort } of peers)
        if (name === (wanted ?? name)) socket.send(bytes, port, address, () => undefined);
    },
    close: () => new Promise((resolve) => socket.close(resolve)),
  };
}

function openSimulator(driver: DeviceDriver, surroundings: Surroundings, ends: Ends): Wire {
  const device = new Machine(
    (link) => driver.simulate(link, seededRandom(randomInt(MAX_SEED))),
    surroundings,
  );
  const step = (work: () => void): void => {
    try {
      work();
      for (const effect of device.take())
        if (effect.type === 'send') ends.data(effect.bytes, effect.peer ?? '');
    } catch (thrown) {
      ends.broken(thrown as Error);
    }
  };
  const timer = setInterval(() => step(() => device.session.tick?.()), TICK_MS);
  return {
    write: (bytes, peer = '') =>
      void setImmediate(() => step(() => device.session.receive(bytes, peer))),
    close: () => clearInterval(timer),
  };
}

export async function openWire(
  driver: DeviceDriver,
  setup: LinkSetup,
  surroundings: Surroundings,
  ends: Ends,
): Promise<Wire> {
  if (setup.kind === 'simulator') return openSimulator(driver, surroundings, ends);
  return (setup.kind === 'serial' ? openSerial : setup.kind === 'tcp' ? openTcp : openUdp)(
    driver,
    setup,
    ends,
  );
}

export async function serialPorts(): Promise<string[]> {
  const { SerialPort } = await import('serialport');
  const ports = await SerialPort.list().catch(() => []);
  return ports.filter(({ vendorId, pnpId }) => vendorId ?? pnpId).map(({ path }) => path);
}
