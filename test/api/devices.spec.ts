// Device links over loopback, and through the simulator.

import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { counterLine, TcpCable } from '../support/cable';
import { keysIn, newLink } from '../support/links';
import { agon, cleanUps, eventually, newFolder, quoitsPlugin } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

async function connected(setup = {}) {
  const [event, cable] = [await server.newEvent(6), await new TcpCable().plug()];
  const link = await newLink(event, { kind: 'tcp', host: '127.0.0.1', port: cable.port, ...setup });
  await link.shows('good');
  return { event, cable, link, games: (await event.games()).map(({ id }) => id) };
}

const results = async (event) => (await event.games()).map(({ resultText }) => resultText);

it('stores an observation once, and lets the desk accept or retract what it proposes', async () => {
  const { event, cable, link, games } = await connected();
  await cable.deliver(counterLine(1, games[0]));
  cable.write(`${counterLine(1, games[0])}noise ${counterLine(9, games[2]).replace('21', '12')}`);
  await cable.deliver(counterLine(2, games[1], 5, 21));
  expect(await keysIn(event)).toEqual(['1', '2']);
  expect((await link.view()).panels).toEqual([{ title: '#2', main: '5 : 21', lines: [] }]);
  expect(await results(event)).toEqual(['', '', '']);

  const [second, first] = (await server.get(`${event.path}/observations`)).observations;
  expect(first.proposal.result).toBe('21:9');
  await event.run('observation.accept', { observationId: first.id });
  await event.run('observation.retract', { observationId: second.id });
  await event.run('observation.assign', { observationId: second.id, subject: 'spare' });
  expect(await results(event)).toEqual(['21:9', '', '']);
  expect((await server.get(`${event.path}/observations`)).observations).toMatchObject([
    { status: 'retracted', subject: 'spare', proposal: null },
    { status: 'accepted', proposal: null },
  ]);
});

it('accepts at once only what a typed result would pass unasked', async () => {
  const { event, cable, games } = await connected({ acceptAtOnce: true });
  await cable.deliver(counterLine(1, games[0]));
  await cable.deliver(counterLine(2, games[0], 3, 21));
  await cable.deliver(counterLine(3, games[1], 7, 7));
  await cable.deliver(counterLine(4, games[2], 15, 7));
  expect(await results(event)).toEqual(['21:9', '', '']);
  const { observations } = await server.get(`${event.path}/observations?limit=0`);
  expect(observations.map(({ key }) => key)).toEqual(['4', '3', '2']);
});

it('acknowledges nothing that it cannot store', async () => {
  const { event, cable, link, games } = await connected();
  await event.run('event.shelve', { shelf: 'archived' });
  cable.write(counterLine(1, games[0]));
  await eventually(async () => expect((await link.view()).problem.code).toBe('link.notStored'));
  expect(cable.heard).toBe('');
  await event.run('event.shelve', { shelf: 'active' });
  await cable.deliver(counterLine(1, games[0]));
  expect(await keysIn(event)).toEqual(['1']);
});

it('outlives a faulty driver, a cut cable and a killed server, for two events', async () => {
  const { event, cable, link, games } = await connected();
  const other = await server.newEvent();
  await server.call('put', link.path, { ...link.setup, eventIds: [event.id, other.id] });
  await cable.deliver(counterLine(1, games[0]));
  cable.write('CRASH\n');
  await link.shows('warning', 'link.driverFault');
  await cable.unplug();
  await link.shows('bad', 'link.cannotOpen');
  await cable.plug();
  await cable.deliver(counterLine(2, games[1]));
  await server.stop('SIGKILL');
  await server.start();
  await cable.deliver(counterLine(3, games[2]));
  expect([await keysIn(event), await keysIn(other)]).toEqual(Array(2).fill(['1', '2', '3']));
  await server.call('post', `${link.path}/requests/beep`);
  await eventually(() => expect(cable.heard).toContain('BEEP'));
});

it('replays its own capture, on the server and on the command line', async () => {
  const { cable, link, games } = await connected();
  await cable.deliver(counterLine(7, games[0]));
  const capture = await server.bytes(`${link.path}/capture`);
  expect((await server.upload(`${link.path}/replay`, capture)).body).toEqual({
    found: 1,
    added: 0,
  });
  expect((await server.upload(`${link.path}/replay`, counterLine(8, games[1]))).body).toEqual({
    found: 1,
    added: 1,
  });
  const file = path.join(newFolder(), 'capture.txt');
  fs.writeFileSync(file, capture);
  expect(
    agon(['decode', file, '--device', 'counter', '--plugin', quoitsPlugin(), '--json']).json,
  ).toEqual({
    key: '7',
    subject: String(games[0]),
    matchId: games[0],
    points: [21, 9],
  });
});

it('hears over UDP only the peers that it was given', async () => {
  const event = await server.newEvent(4);
  const [first, second, stranger, probe] = await Promise.all(
    [0, 1, 2, 3].map(async () => {
      const socket = dgram.createSocket('udp4').bind(0, '127.0.0.1');
      await once(socket, 'listening');
      return socket;
    }),
  );
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  cleanUps.push(() => [first, second, stranger].forEach((socket) => socket.close()));
  const peers = [first, second].map((socket, at) => `${at + 1}=127.0.0.1:${socket.address().port}`);
  const link = await newLink(event, { kind: 'udp', port, peers });
  await link.shows('good');
  const [{ id }] = await event.games();
  stranger.send(counterLine(1, id), port, '127.0.0.1');
  second.send(counterLine(2, id), port, '127.0.0.1');
  expect(String((await once(second, 'message'))[0])).toBe('OK 2\n');
  expect(await keysIn(event)).toEqual(['2']);
  expect(
    (await server.get(`${link.path}/traffic`)).chunks.map(({ way, peer }) => way + peer),
  ).toEqual(['in2', 'out2']);
});

it('lets a simulator play what is called to a station, in a rehearsal only', async () => {
  const event = await server.newEvent(4);
  await event.run('station.add', { count: 2 });
  await event.run('slot.fill', {});
  const link = await newLink(event, { kind: 'simulator', acceptAtOnce: true });
  await eventually(async () => expect(await results(event)).not.toContain(''));
  const real = await server.newEvent(0, { rehearsal: false });
  const { body } = await server
    .request('put', link.path)
    .send({ ...link.setup, eventIds: [real.id] });
  expect(body.problems[0].code).toBe('link.realEvent');
});

it.each([
  [{ kind: 'serial' }, 'link.needsPath'],
  [{ kind: 'tcp' }, 'link.needsHost'],
  [{ kind: 'udp' }, 'link.needsPeers'],
  [{ kind: 'udp', peers: ['1=127.0.0.300'] }, 'link.peer'],
  [{ kind: 'udp', peers: ['1=127.0.0.1', '1=127.0.0.2'] }, 'link.peerTwice'],
  [{ kind: 'bridge', device: 'abacus' }, 'link.noDriver'],
])('refuses the set-up %j', async (setup, code) => {
  await expect(newLink(await server.newEvent(), setup)).rejects.toThrow(`"code":"${code}"`);
});
