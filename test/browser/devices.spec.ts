// A device on a real serial port, at the server and through `agon bridge`. Needs socat.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { counterLine, SerialCable } from '../support/cable';
import { Desk } from '../support/desk';
import { keysIn, newLink } from '../support/links';
import { cleanUps, eventually, newFolder, PROGRAM, quoitsPlugin } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

it('sets up a serial link, and loses nothing to a cut cable or a killed server', async () => {
  const [event, cable] = [await server.newEvent(6), await new SerialCable().plug()];
  const games = (await event.games()).map(({ id }) => id);
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/devices`);
  await desk.click('Connect a device');
  await desk.click('Counter');
  await desk.click('Serial port');
  await desk.type(cable.path);
  await desk.show('device-setup');
  await desk.click('Apply');
  await desk.sees('Connected', '.light');
  await cable.deliver(counterLine(1, games[0]));
  await desk.sees('21 : 9');
  await desk.sees('One result waits');
  await desk.show('devices');
  await desk.click('Accept');
  await desk.sees('1 of 3 results');

  await cable.unplug();
  await desk.sees('Not connected', '.light');
  await desk.show('device-unplugged');
  await cable.plug();
  await cable.deliver(counterLine(2, games[1]));
  await server.stop('SIGKILL');
  await server.start();
  cable.heard = '';
  await cable.deliver(counterLine(2, games[1]));
  await cable.deliver(counterLine(3, games[2]));
  expect(await keysIn(event)).toEqual(['1', '2', '3']);
  await desk.sees('2 results wait');
  await desk.click('Monitor');
  await desk.sees('OK 3');
  await desk.show('device-monitor');
  expect(fs.readFileSync(await desk.download('Save as a capture'), 'utf8')).toMatch(
    /Z out 4F 4B 20 33 0A/,
  );
  expect(desk.faults).toEqual([]);
});

it('spools through a bridge while the server is away, across a restart of the bridge', async () => {
  const [event, cable, spool] = [
    await server.newEvent(6),
    await new SerialCable().plug(),
    newFolder(),
  ];
  const games = (await event.games()).map(({ id }) => id);
  const link = await newLink(event, { kind: 'bridge' });
  await link.shows('bad', 'link.noBridge');
  const start = () => {
    const flags = {
      server: server.url,
      token: server.token,
      device: 'counter',
      port: cable.path,
      spool,
      plugin: quoitsPlugin(),
    };
    const child = spawn(process.execPath, [
      PROGRAM,
      'bridge',
      ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
    ]);
    cleanUps.push(() => child.kill('SIGKILL'));
    return child;
  };
  const first = start();
  await link.shows('good');
  await cable.deliver(counterLine(1, games[0]));
  await server.call('post', `${link.path}/requests/beep`);
  await eventually(() => expect(cable.heard).toContain('BEEP'));

  await server.stop('SIGKILL');
  await cable.deliver(counterLine(2, games[1]));
  first.kill('SIGKILL');
  await once(first, 'exit');
  await cable.unplug();
  const second = start();
  await cable.plug();
  cable.heard = '';
  await cable.deliver(counterLine(2, games[1]));
  await cable.deliver(counterLine(3, games[2]));
  await server.start();
  await eventually(async () => expect(await keysIn(event)).toEqual(['1', '2', '3']));
  await eventually(() => expect(fs.readdirSync(spool)).toEqual(['link.json']));
  second.kill('SIGTERM');
  expect(await once(second, 'exit')).toEqual([0, null]);
});
