// The rest of the desk, and what the public and the speaker see of a race.

import { Desk } from '../../test/support/desk';
import { setHall, visit } from '../../test/support/hall';
import { eventually, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';
import { observedOf } from './sportident/reading';

const RUNNERS = [
  { name: 'Adler', firstName: 'Anna', club: 'Nord', fixedStart: '10:00', loan: true },
  { name: 'Buchenwald-Oberhausen', firstName: 'Berta', club: 'Nord', fixedStart: '10:05' },
  { name: 'Cerny', firstName: 'Cora', club: 'Süd', fixedStart: '10:10', mark: '#d9480f' },
  { name: 'Dahl', firstName: 'Dora', club: 'Süd', fixedStart: '10:15', cards: [104, 204] },
].map((runner, at) => ({ ...runner, category: 'W21', card: 101 + at }));

let server;
beforeAll(async () => {
  server = await new Server(['--sports', 'ardf']).ready();
});

async function newRace(name = 'Forest cup') {
  const event = await server.newEvent(0, { sport: 'ardf', rehearsal: false, name });
  await event.add(...RUNNERS);
  await event.run('draw', { stageId: event.stageId });
  const store = (reading) =>
    event.run('observation.add', { device: 'sportident', ...observedOf(reading) });
  const read = (card, finish, more = {}) => {
    const punches = [31, 32, 34, 36].map((code, at) => ({ code, time: `10:3${at}:${card % 60}` }));
    return store({ kind: 'card', card, punches, finish: { time: finish }, ...more });
  };
  return { event, store, read, screen: (id) => `${event.path}/${event.stageId}/${id}` };
}

const printed = (desk, id) =>
  desk.page.$eval(`iframe[data-printed=${id}]`, (frame) => frame.contentDocument.body.textContent);

it('works the read-out desk, and resumes its printing after a restart', async () => {
  const { read, screen } = await newRace();
  const desk = await Desk.signedIn(server, screen('results'));
  await desk.click('Print tickets');
  await desk.clickOn('input[aria-label=Paper]');
  await desk.click('Result label');
  await desk.page.goto('about:blank');
  await read(101, '10:50:00');
  await desk.page.goto(server.url + screen('results'));
  await eventually(async () =>
    expect(await printed(desk, 'result-label')).toMatch(/Adler Anna[^]*4 foxes[^]*50'00/),
  );
  await desk.click('Take the loan card back');
  await desk.seesNo('Take the loan card back');

  await read(102, '10:51:00', { contested: true });
  await read(204, '11:10:00');
  await desk.sees('Own card of Dahl Dora');
  await desk.show('ardf-readout-questions');
  await desk.click('This race');
  await desk.sees('2 still out');
  await desk.click('Own card of Dahl Dora');
  await desk.sees("Place 3\n4 foxes\n55'00", '.ardf-result');
  await desk.click('Set aside');
  await desk.sees('Buchenwald', '.ardf-result');
  await desk.sees('2 still out');

  await desk.page.goto(server.url + screen('screens/punches'));
  await desk.clickOn('.ardf-runners ::-p-text(Cerny)');
  await desk.sees('Cerny', '.ardf-result');
  await desk.click('Copy times');
  await desk.focusOn('[role=dialog] [name=companion]');
  await desk.type('1\n');
  await desk.sees("Place 2\n4 foxes\n50'00", '.ardf-result');
  expect(desk.faults).toEqual([]);
});

it('enters the person whom the register knows by a card', async () => {
  const list = await server.call('post', '/register', {
    name: 'Club',
    sport: 'ardf',
    kind: 'people',
  });
  const people = 'Name;Call sign;Own cards\nFalk;XX1A;"8000011, 8000012"\nGeier;XX2B;8000013\n';
  await server.upload(`/register/${list.id}/imports`, people).expect(200);
  const { event, read, screen } = await newRace();
  await read(8_000_012, '11:00:00');
  const desk = await Desk.signedIn(server, screen('results'));
  await desk.click('Enter Falk from the register');
  await desk.click('Apply');
  await desk.sees('5 Falk', '.ardf-result');
  expect((await event.entries())[4].values).toMatchObject({ callSign: 'XX1A', card: 8_000_012 });
  expect(desk.faults).toEqual([]);
});

it('starts and times runners by the clock of the desk', async () => {
  const { event, screen } = await newRace();
  await event.add({ name: 'Ebert', category: 'W21' });
  const desk = await Desk.signedIn(server, screen('screens/start-grid'));
  await desk.page.evaluateOnNewDocument(`
    window.clock = '10:04:49';
    window.beeps = [];
    window.Date = class extends Date {
      constructor(...given) { super(...(given.length ? given : ['2030-06-01T' + clock])); }
    };
    OscillatorNode.prototype.start = function () { beeps.push(this.frequency.value); };
    OscillatorNode.prototype.stop = () => {};`);
  await desk.page.reload();
  const setClock = (time) => desk.page.evaluate(`clock = '${time}'`);
  await desk.click('Start clock');
  await desk.sees("0'11", '.ardf-clock');
  await desk.sees('2 Buchenwald', '.ardf-clock');
  for (const [time, left] of Object.entries({ '10:04:50': 10, '10:04:51': 9, '10:05:00': 0 })) {
    await setClock(time);
    await desk.sees(`0'${String(left).padStart(2, '0')}`, '.ardf-clock');
  }
  await eventually(async () => expect(await desk.page.evaluate('beeps')).toEqual([1500, 1000]));
  await desk.show('ardf-start-clock');

  const slot = (number) => `.ardf-grid tbody tr:nth-child(${number})`;
  await setClock('10:21:00');
  await desk.click('Give the next free starts');
  await desk.sees('Ebert', slot(6));
  const pointAt = async (selector) => {
    const { x, y } = await (await desk.page.$(selector)).clickablePoint();
    await desk.page.mouse.move(x, y, { steps: 8 });
  };
  await pointAt(`${slot(4)} button`);
  await desk.page.mouse.down();
  await pointAt(slot(7));
  await desk.sees('Choose a slot for Dahl');
  await pointAt(slot(5));
  await desk.page.mouse.up();
  await desk.sees('Dahl', slot(5));

  await desk.clickOn('nav a[href$="/forest"]');
  await desk.sees('5 still out', 'main h1');
  await setClock('11:01:30');
  await desk.clickOn('main h1');
  await desk.press('Space');
  await desk.focusOn('[name=arrival]');
  await desk.type('4,3\n');
  await desk.sees("11:01:30\tDahl Dora\tW21\t41'30\t1", '.ardf-list');
  await desk.show('ardf-stopwatch');
  expect(desk.faults).toEqual([]);
});

it('shows a race to the public, and under an embargo to the speaker alone', async () => {
  const { event, read, store, screen } = await newRace();
  const places = [0, 1, 2, 3, 4, 5].map((at) => ({ east: 300 * at + 200, north: 500 * (at % 3) }));
  const controls = places.map((place, at) => ({ fox: at + 1, code: 31 + at, ...place }));
  await event.run('settings.update', {
    values: {
      controls: controls.with(5, { ...controls[5], kind: 'beacon' } as never),
      startPoint: { east: 0, north: 0 },
      finishPoint: { east: 1900, north: 300 },
    },
  });
  await setHall(event, { published: true });
  await event.run('event.publicity', { values: { embargo: true } });
  await read(101, '10:50:00');
  await read(102, '10:58:00');
  await store({ kind: 'live', card: 103, punches: [{ code: 32, time: '10:44:00' }] });
  const [adler, , cerny] = (await event.entries()).map(({ id }) => `entry.${id}.html`);
  const page = (id) => `${event.stageId}.${id}.html`;
  const html = async (name) => (await visit(event, name)).text;

  for (const id of ['results', 'podium', 'arrivals', 'lastRead', 'radio', 'splits', 'routes'])
    expect((await visit(event, page(id))).status).toBe(404);
  for (const name of [adler, page('starts'), page('entries'), 'results.json']) {
    expect(await html(name)).toContain('Adler');
    expect(await html(name)).not.toMatch(/10:50|50(&#x27;|')00|1 2 4 5|S-1/);
  }
  const desk = await Desk.signedIn(server, screen('screens/speaker'));
  await desk.sees("10:44:00\tCerny Cora\tW21\t34'00");
  await desk.sees("50'00", '.ardf-side');
  await desk.show('ardf-speaker');

  await event.run('event.publicity', { values: { embargo: false } });
  const phone = await Desk.open(`${server.url}/live/${event.id}/${page('results')}`);
  await phone.page.setViewport({ width: 390, height: 760 });
  await phone.click('Buchenwald-Oberhausen Berta');
  await phone.sees("Place 2 · 4 foxes · 53'00");
  await phone.sees("B – Finish\t24'18\t16'19\t+7'59\t2 / 2");
  await phone.show('ardf-public-runner');
  const open = (name) => phone.page.goto(`${server.url}/live/${event.id}/${name}`);
  await open(cerny);
  await phone.sees('Start 10:10:00');
  expect(await phone.text('main')).toMatch(/Start 10:10:00$/);
  await phone.show('ardf-public-starter');
  for (const id of ['podium', 'arrivals', 'lastRead', 'radio']) {
    await open(page(id));
    await phone.sees('Buchenwald');
    await phone.show(`ardf-public-${id}`);
  }
  await open(page('routes'));
  await phone.sees('The routes appear when everybody is back');
  await read(103, '11:20:00');
  await read(104, '11:21:00');
  await phone.sees('W21: 1-2-4-5');
  expect([...desk.faults, ...phone.faults]).toEqual([]);
});

it('ranks a cup over two events', async () => {
  const parts = [];
  for (const [name, finish] of Object.entries({ Saturday: '10:50:00', Sunday: '11:00:00' })) {
    const { event, read } = await newRace(name);
    await read(101, finish);
    await read(102, '10:58:00');
    parts.push({ eventId: event.id, stageId: event.stageId });
  }
  const { id } = await server.call('post', '/series', { name: 'Weekend', sport: 'ardf', parts });
  const desk = await Desk.signedIn(server, `/series/${id}`);
  await desk.sees("2\tAdler Anna\tNord\t4 / 50'00\t4 / 60'00\t8\t110'00");
  await desk.show('ardf-cup');
  await desk.click('Export');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/1 +Buchenwald[^]*8 +106'00/);
  expect(desk.faults).toEqual([]);
});
