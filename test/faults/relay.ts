// Stands between a node and the test's PostgreSQL, and can swallow what is said on one connection.

import { once } from 'node:events';
import net from 'node:net';
import { cleanUps } from '../support/program';

export async function relayTo(url) {
  const target = new URL(url);
  const listening = new Set<net.Socket[]>();
  const sockets = new Set<net.Socket>();
  const relay = net.createServer((near) => {
    const far = net.connect(Number(target.port), '127.0.0.1');
    near.on('data', (bytes) => bytes.includes('LISTEN') && listening.add([near, far]));
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => undefined)
        .on('close', () => to.destroy())
        .pipe(to);
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(() => [relay.close(), ...[...sockets].map((socket) => socket.destroy())]);
  return {
    url: Object.assign(new URL(url), { port: (relay.address() as net.AddressInfo).port }).href,
    /** The connection that listens stays open, and hears nothing more. */
    swallowNotifications() {
      expect(listening.size).toBe(1);
      for (const [near, far] of listening) far.unpipe(near).resume();
    },
  };
}
