// A race with a simulated station on a real serial port. Needs socat.

import { spawn } from 'node:child_process';
import { SerialCable } from '../../test/support/cable';
import { Desk } from '../../test/support/desk';
import { keysIn, newLink } from '../../test/support/links';
import { cleanUps, eventually, newFolder, PROGRAM, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';
import { SimulatedStation } from './sportident/simulated-station';

const RUNNERS = [
  { name: 'Adler', firstName: 'Anna', club: 'Nord', card: 8_000_001 },
  {
    name: 'Buchenwald-Oberhausen von Lindenthal',
    firstName: 'Bernadette',
    club: 'Nord',
    card: 304_243,
  },
  { name: 'Cerny', firstName: 'Cora', club: 'Süd', card: 821_003 },
  { name: 'Dahl', firstName: 'Dora', club: 'Süd' },
].map((runner) => ({ ...runner, category: 'W21' }));

class StationOnCable {
  readonly cable = new SerialCable();
  readonly station = new SimulatedStation({
    get now() {
      return Date.now();
    },
    send: (bytes) => this.cable.write(Buffer.from(bytes)),
  });

  async plug() {
    await this.cable.plug();
    this.cable['port'].on('data', (bytes) => this.station.receive(bytes));
    return this;
  }

  /** Inserts the card until the station beeps. Fox 2's clock is an hour fast. */
  async read(card, minutes) {
    const at = (minute) => 36_000 + minute * 60;
    const punches = [
      [31, at(20)],
      [32, at(25 + 60)],
      [34, at(30)],
      [35, at(35)],
      [36, at(minutes - 1)],
    ] as const;
    const beeps = this.station.acknowledged.length;
    await eventually(async () => {
      this.station.insert({ card, weekday: 6, punches, finish: at(minutes) });
      await eventually(() => expect(this.station.acknowledged.slice(beeps)).toContain(card), 1000);
    }, 30_000);
  }
}

const ticketOn = (desk) =>
  desk.page.$eval('iframe[data-printed=ticket]', (frame) => frame.contentDocument.body.textContent);

it('runs a race from an empty event to the results, through a cut cable and a killed server', async () => {
  const server = await new Server(['--sports', 'ardf']).ready();
  const event = await server.newEvent(0, { sport: 'ardf', rehearsal: false });
  const reader = await new StationOnCable().plug();
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/screens/courses`);
  const open = (screen) => desk.clickOn(`nav a[href$="/${screen}"]`);
  await desk.sees('Add a fox');
  await desk.click('W21 3');
  await desk.sees('1 2 3 4 5', '.ardf-matrix tbody tr:nth-child(2)');
  await desk.click('W21 3');
  await desk.sees('1 2 4 5', '.ardf-matrix tbody tr:nth-child(2)');
  await desk.click('Add a category');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('W14\tGirls\tA: 1 2! 3\n');
  await desk.sees('A: 1 2! 3', '.ardf-matrix');
  await desk.click('Add a fox');
  await desk.focusOn('[role=dialog] [name=fox]');
  await desk.click('Apply');
  await desk.sees('37', '.ardf-matrix thead');
  await desk.show('ardf-courses');

  await open('devices');
  await desk.click('Connect a device');
  if (!(await desk.text()).includes('Serial port')) await desk.click('SPORTident');
  await desk.click('Serial port');
  await desk.type(reader.cable.path);
  await desk.click('Apply');
  await desk.sees('Read-out 5');
  await open('si-stations');
  await desk.click('Programme 33');
  await desk.sees('Programmed and read back');
  await desk.sees('Control 33');
  await desk.show('ardf-stations');

  await event.add(...RUNNERS.map((runner, at) => ({ ...runner, startWish: String(at + 1) })));
  await open('draw');
  await desk.clickOn('main [data-next-step]');
  await eventually(async () => expect(await event.games()).toHaveLength(4));
  await desk.show('ardf-draw');
  await open('start-grid');
  await desk.click('3 Cerny Cora');
  await desk.show('ardf-grid');
  await desk.click('10:00:00');
  await desk.sees('Cerny', '.ardf-grid tbody tr');

  await open('results');
  await desk.click('Print tickets');
  await reader.read(8_000_001, 50);
  await desk.sees("Place 1\n4 foxes\n50'00", '.ardf-result');
  await eventually(async () => expect(await ticketOn(desk)).toMatch(/Adler Anna[^]*50'00/));

  await reader.cable.unplug();
  await desk.sees('Not connected');
  await reader.plug();
  await reader.read(304_243, 50);
  await server.stop('SIGKILL');
  await server.start();
  await reader.read(304_243, 50);
  await reader.read(2_000_009, 75);
  await desk.sees('1 unknown card');
  await desk.show('ardf-unknown');
  await desk.clickOn('[name=holder]');
  await desk.type('4\n');
  await desk.sees("Place 3\n4 foxes\n60'00", '.ardf-result');
  expect(await keysIn(event)).toHaveLength(3);

  await open('si-stations');
  await desk.click('Clock correction 32');
  await desk.page.locator('[role=dialog] [name=offset]').fill('-1:00:00');
  await desk.click('Apply');
  await desk.sees('-1:00:00', 'main table');
  await open('results');
  await desk.sees('5 foxes', '.ardf-result');
  await desk.show('ardf-readout');

  await reader.read(8_000_001, 50);
  await desk.sees('Adler Anna', '.ardf-result');
  await reader.read(7_000_005, 90);
  await desk.click('New runner');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Ebert\tEmil\tOst\tM21\t10:40\n');
  await desk.sees('Ebert Emil', '.ardf-result');
  await desk.sees("50'00", '.ardf-result');

  await open('forest');
  await desk.sees('1 still out', 'main h1');
  await desk.show('ardf-forest');
  await desk.click('SPW');
  await desk.sees('Everybody is back');
  await open('punches');
  await desk.click('Correct');
  await desk.page.locator('[role=dialog] [name=bonus]').fill('300');
  await desk.click('Apply');
  await desk.sees("45'00+", '.ardf-result');
  await desk.show('ardf-punches');
  await open('standings');
  await desk.sees('S-1-2-4-5-B-Z');
  await desk.show('ardf-standings');
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/print/results`);
  expect(textOfPdf(await desk.download('PDF'))).toMatch(
    /1 +Adler Anna +Nord +5 +45'00\+[^]*1 +Buchenwald[^]*3 +Dahl Dora +Süd +5 +60'00[^]*SPW +Cerny/,
  );
  expect(desk.faults).toEqual([]);
});

it('loses and doubles no card through a bridge', async () => {
  const server = await new Server(['--sports', 'ardf']).ready();
  const event = await server.newEvent(0, { sport: 'ardf', rehearsal: false });
  await event.add(...RUNNERS.map((runner) => ({ ...runner, fixedStart: '10:00' })));
  const reader = await new StationOnCable().plug();
  const link = await newLink(event, {
    kind: 'bridge',
    sport: 'ardf',
    device: 'sportident',
    name: 'Finish',
  });
  const flags = {
    server: server.url,
    token: server.token,
    device: 'sportident',
    port: reader.cable.path,
    spool: newFolder(),
  };
  const bridge = spawn(process.execPath, [
    PROGRAM,
    'bridge',
    ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
  ]);
  cleanUps.push(() => bridge.kill('SIGKILL'));
  await link.shows('good');
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results`, 'de');
  await desk.click('Bons drucken');
  await reader.read(8_000_001, 50);
  await desk.sees('Platz 1', '.ardf-result');
  await eventually(async () => expect(await ticketOn(desk)).toMatch(/Adler Anna[^]*50'00/));

  await reader.cable.unplug();
  await reader.plug();
  await reader.read(304_243, 45);
  await server.stop('SIGKILL');
  await reader.read(304_243, 45);
  await reader.read(821_003, 55);
  await server.start();
  await desk.sees("Platz 3\n4 Füchse\n55'00", '.ardf-result');
  expect(await keysIn(event)).toHaveLength(3);
  await desk.show('ardf-readout-de');
  expect(desk.faults).toEqual([]);
});
