import { SerialCable } from '../../test/support/cable';
import { Desk } from '../../test/support/desk';
import { newLink } from '../../test/support/links';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';
import { finishFrames } from './timing/frames';

const server = new Server(['--sports', 'rescue-swim']);
beforeAll(() => server.ready());

const ENTRIES = `Nachname;Vorname;Geschlecht;Gliederung;Altersklasse;Meldepunkte
Mustermann-Beispielhausen;Anna;w;Oberbeispielbach an der Weinstraße;12;2700,50
Brandt;Bea;w;Seedorf;12;2600
Conrad;Cleo;w;Seedorf;12;2500
`;

const closed = (desk) => desk.page.waitForSelector('[role=dialog]', { hidden: true });

/** Each lane's result as the server holds it. */
const stored = (event, heat, results) =>
  eventually(async () => {
    const { swims } = await event.view('screens/times');
    expect(Object.fromEntries(swims[100 * heat].map((swim) => [swim.lane, swim.stored]))).toEqual(
      results,
    );
  }, 30_000);

it('runs a meet in German, from an empty event to the report', async () => {
  const desk = await Desk.signedIn(server, '/', 'de');
  await desk.click('Neues Turnier');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Bezirksmeisterschaft\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.choose(fileOf('meldungen.csv', ENTRIES), 'Importieren');
  await desk.sees('3 neu', '[role=dialog]');
  await desk.click('Importieren');
  await closed(desk);
  const event = await server.event((await server.get('/events')).events[0].id);

  await desk.click('Laufliste');
  await desk.click('Laufliste erstellen');
  await desk.drag('Conrad, Cleo', '[data-heat="1"] [data-lane="6"]');
  await desk.sees('Conrad', '[data-heat="1"] [data-lane="6"]');
  await desk.show('lane-grid');
  await desk.click('Prüfung und Strafen');
  await desk.sees('min Pause vor', 'main');
  await desk.click('Bearbeiten');
  await desk.page.waitForSelector('[data-found=true]');

  // No key waits for the server, or for the box that asks for a penalty.
  await desk.click('Zeiten');
  await desk.focusOn('[data-swim]');
  await desk.type('3316v\n3500cV2\n\n');
  await desk.type('3690p100\tBadekappe\nv\n');
  await desk.focusOn('.swim-order');
  await desk.sees('2 – 3 – 6', '.swim-order');
  await stored(event, 1, { 2: '0:33,16', 3: '0:35,00 V2', 6: '0:36,90 =100' });
  await desk.show('times');
  await desk.type('\nn\n7788\n');
  await desk.sees('„7788“ ist keine Zeit');
  await desk.press('Escape');
  await desk.type('4000d\n3548\n');
  await stored(event, 2, { 2: 'n', 3: '0:40,00 d', 4: '0:35,48' });

  const cable = await new SerialCable().plug();
  const link = await newLink(event, {
    sport: 'rescue-swim',
    device: 'swiss-timing',
    kind: 'serial',
    path: cable.path,
  });
  await link.shows('good');
  await desk.click('Zeitmessanlage');
  // Lane 3 had a test run, and lane 4's pad was touched again after the race.
  for (const [lane, time] of [
    [3, '12.64'],
    [2, '30.00'],
    [3, '25.39'],
    [4, '28.00'],
    [4, '59.00'],
  ] as const)
    cable.write(Buffer.from(finishFrames({ event: 3, heat: 1, lane }, time)));
  await desk.sees('0:59,00', 'main');
  await desk.click('0:28,00');
  await desk.sees('0:28,00', 'tbody tr:nth-child(4) [aria-pressed=true]');
  await desk.show('timing');
  await stored(event, 3, { 2: '', 3: '', 4: '' });
  await desk.click('Lauf übernehmen');
  await stored(event, 3, { 2: '0:30,00', 3: '0:25,39', 4: '0:28,00' });

  await desk.click('Laufliste');
  await desk.sees('Warteliste');
  await desk.click('Mehr');
  await desk.click('Laufliste neu erstellen');
  await desk.click('Fortfahren');
  await stored(event, 1, { 2: '0:33,16', 3: '0:35,00 V2', 4: '0:36,90 =100' });
  await closed(desk);

  await desk.click('Ergebnistabelle');
  await desk.sees('2721,42', 'main tbody tr');
  await desk.click('Einspruchsfrist starten');
  await desk.sees('für Einsprüche');
  await desk.focus('tbody tr:nth-child(2) [name=swim0]');
  await desk.type('3500\n');
  await desk.sees('seit dem Aushang geändert');
  await desk.show('result-table');

  await desk.click('Rangliste');
  await desk.sees('Mustermann', 'main');
  const report = textOfPdf(await desk.download('Protokoll'));
  expect(report).toMatch(/Protokollführer[^]*Mustermann-[^]*2721,42[^]*Strafenliste[^]*Badekappe/);
  expect(report).not.toMatch(/Vorläufig|V2/);
  expect(desk.faults).toEqual([]);
});

it('adds CPR to an age group, plans it and scans a result', async () => {
  const event = await server.newEvent(0, { sport: 'rescue-swim' });
  await event.add({ name: 'Adler', ageGroup: 'AK 12', number: 42 });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/screens/rules`);
  await desk.click('CPR test');
  await desk.clickOn('nav a[href$="/cpr"]');
  await desk.click('Build the timetable');
  await desk.drag('Adler', '[data-time="08:05"] [data-manikin="2"]');
  await desk.sees('Adler', '[data-time="08:05"] [data-manikin="2"]');
  await desk.click('Points');
  await desk.focusOn('[name=barcode]');
  await desk.type('042010\n');
  await desk.page.waitForSelector('[data-outcome=bad]');
  await desk.type('042019\n');
  await desk.page.waitForSelector('[data-outcome=pass]');
  expect((await event.view('screens/table')).rows[0].total).toBe('200,00');
  expect(desk.faults).toEqual([]);
});
