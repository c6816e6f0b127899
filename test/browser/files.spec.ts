import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { inventEntries } from '../../src/kernel/invented';
import { seededRandom } from '../../src/kernel/random';
import { Desk } from '../support/desk';
import { agon, eventually, fileOf, newFolder, quoitsPlugin, textOfPdf } from '../support/program';
import { quoits } from '../support/quoits';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

const atEntries = (event, language?) =>
  Desk.signedIn(server, `${event.path}/${event.stageId}/entries`, language);
const rowsOf = async (event) => (await event.entries()).map(({ values }) => values);

it('imports a Windows-1252 spreadsheet with German headers and a title row', async () => {
  const event = await server.newEvent();
  const sheet = (weight) =>
    fileOf(
      'Meldungen.csv',
      iconv.encode(
        `Meldeliste Frühjahr;;;;\r\nNachname;Vorname;Verein;Passnr.;Gewicht\r\nStrauß;Jörg;TuS Süd;0042;${weight}\r\nÖzdemir;Zoé;€-Club;0007;58\r\n`,
        'windows-1252',
      ),
    );
  const desk = await atEntries(event, 'de');
  await desk.choose(sheet('schwer'), 'Importieren');
  await desk.sees('Zeile 3: Gewicht: „schwer“ ist keine Zahl.');
  await desk.show('import-problem-de');
  await desk.page.select('[role=dialog] th:nth-child(5) select', 'licence');
  await desk.seesNo('Nicht übernommene Spalten');
  await desk.click('Zuordnung merken');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Verband\n');
  await desk.sees('Vergessen');
  await desk.click('Abbrechen');

  for (const counts of ['2 neu, 0 geändert', '0 neu, 0 geändert']) {
    await desk.page.waitForSelector('[role=dialog]', { hidden: true });
    await desk.choose(sheet('81,5'), 'Importieren');
    await desk.sees('Vergessen');
    await desk.sees(counts, '[role=dialog]');
    await desk.click('Importieren');
  }
  expect(await rowsOf(event)).toMatchObject([
    { name: 'Strauß Jörg', club: 'TuS Süd', licence: '0042', weight: 81.5 },
    { name: 'Özdemir Zoé', club: '€-Club', licence: '0007', weight: 58 },
  ]);
  await desk.page.waitForSelector('[row-index="0"] [aria-label^="Die Leertaste wählt diese"]');
  expect(desk.faults).toEqual([]);
});

it("takes pasted rows in the order of the grid's columns", async () => {
  const event = await server.newEvent();
  const desk = await atEntries(event);
  await desk.focusOn('.add-entry [name=name]');
  await desk.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Ada\tHill\r\nBo\tDale\r\n');
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true }),
    );
  });
  await desk.sees('2 new');
  await desk.click('Import');
  await desk.sees('2 entries');
  expect(await rowsOf(event)).toMatchObject([
    { name: 'Ada', club: 'Hill' },
    { name: 'Bo', club: 'Dale' },
  ]);
});

it('picks a player from a list of 100,000, through a typo', async () => {
  const people = inventEntries(quoits, seededRandom(1), 99_999, () => false).map(
    ({ name, club }, at) => `${name};${club};${at}`,
  );
  people.splice(70_000, 0, 'Wilhelmina Żuraw;Hill;0815');
  const desk = await Desk.signedIn(server, '/register');
  await desk.sees('The register is empty');
  await desk.click('New list');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Federation\n');
  await desk.sees('This list is empty');
  await desk.choose(fileOf('members.csv', ['Name;Club;Licence', ...people].join('\n')), 'Import');
  await desk.sees('100000 new');
  await desk.click('Import');
  await desk.sees('100000 rows · data from today');
  await desk.show('register');

  const event = await server.newEvent();
  await event.add({ name: 'Wilhelmina Zuraw', club: 'Old club' });
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/entries`);
  await desk.click('More');
  await desk.click('Refresh from “Federation”');
  await desk.sees('Old club → Hill');
  await desk.show('refresh');
  await desk.click('Take over (1)');
  await eventually(async () =>
    expect(await rowsOf(event)).toMatchObject([{ name: 'Wilhelmina Żuraw', licence: '0815' }]),
  );

  const other = await server.newEvent();
  await desk.page.goto(`${server.url}${other.path}/${other.stageId}/entries`);
  await desk.focusOn('.add-entry [name=name]');
  await desk.type('zurwa wilh');
  await desk.sees('Federation, today');
  await desk.show('type-ahead');
  await desk.press('ArrowDown', 'Enter');
  await desk.sees('1 entry');
  expect(await rowsOf(other)).toMatchObject([
    { name: 'Wilhelmina Żuraw', club: 'Hill', licence: '0815' },
  ]);
  expect(desk.faults).toEqual([]);
});

it('prints several documents as one PDF, with heads and numbers on every page', async () => {
  const event = await server.newEvent(80, { name: 'Кубок "Ω" \\ </style>' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/print`);
  for (const name of ['Entries', 'Standings']) await desk.click(`Add to one PDF: ${name}`);
  const pages = textOfPdf(await desk.download('One PDF of 2'))
    .split('\f')
    .slice(0, -1);
  expect(pages.map((page) => /(\d) ?\/ ?(\d)\s*$/.exec(page).slice(1).join())).toEqual(
    expect.arrayContaining(['1,3', '3,3']),
  );
  for (const page of pages) expect(page).toContain('Кубок "Ω" \\ </style>');
  for (const page of pages) expect(page).toMatch(/Name +Club/);
  expect(pages.at(-1)).toContain('Standings');
});

it('makes a series, and restores a backup', async () => {
  const event = await server.newEvent(6, { name: 'First day' });
  await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
  const desk = await Desk.signedIn(server, '/backups');
  await desk.page.locator('[name=folder]').fill(path.join(newFolder(), 'stick'));
  await desk.press('Enter');
  await desk.sees('.agon-backup');
  await desk.show('backups');
  const [{ name: backup }] = (await server.get('/backups')).files;

  await desk.click('Series');
  await desk.click('New series');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Season\n');
  await desk.clickOn('[aria-label="Add an event"]');
  await desk.click('First day, 1 June 2030');
  await desk.click('Name and rules');
  await desk.click('Add');
  await desk.page.locator('[role=dialog] [placeholder=Name]').fill('Old Hand');
  await desk.page.locator('[role=dialog] [placeholder=Points]').fill('9');
  await desk.show('series-rules');
  await desk.click('Apply');
  await eventually(async () =>
    expect((await desk.rows())[0].slice(0, 2)).toEqual(['1', 'Old Hand']),
  );
  await desk.show('series');
  await desk.click('Export');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/Season[^]*Old Hand/);

  await desk.page.goto(`${server.url}/backups`);
  await desk.clickOn(`::-p-xpath(//tr[td="${backup}"]//button)`);
  await desk.sees('What is here now is first kept');
  await desk.click('Restore');
  await desk.sees('The backup is restored');
  expect(await server.get('/series')).toEqual({ series: [] });
  expect(desk.faults).toEqual([]);
});

it.each(agon(['sports', '--plugin', quoitsPlugin(), '--json']).json.sports)(
  'simulates $id, with every document as a PDF',
  ({ id, documents }) => {
    const out = newFolder();
    const common = ['--sport', id, '--plugin', quoitsPlugin(), '--json'];
    const { rankings } = agon([
      'simulate',
      '--entries',
      21,
      '--seed',
      3,
      '--out',
      out,
      ...common,
    ]).json;
    expect(fs.readdirSync(out).sort()).toEqual(
      ['event.agon.json', ...documents.map((name) => `${name}.pdf`)].sort(),
    );
    expect(agon(['standings', path.join(out, 'event.agon.json'), ...common]).json.rankings).toEqual(
      rankings,
    );
    // These are bundles, whose pages are numbered through all their parts.
    for (const name of documents.filter((one) => ['dossier', 'protocol'].includes(one))) {
      const pages = textOfPdf(path.join(out, `${name}.pdf`))
        .split('\f')
        .slice(0, -1);
      expect(pages.map((page) => /(\d+) ?\/ ?(\d+)\s*$/.exec(page)?.slice(1).join(' / '))).toEqual(
        pages.map((_, at) => `${at + 1} / ${pages.length}`),
      );
    }
    const ranked = [rankings[0].ranking, 'standings', 'results'].find((name) =>
      documents.includes(name),
    );
    expect(textOfPdf(path.join(out, `${ranked}.pdf`))).toContain(
      rankings[0].rows[0].name.split(/[ -]/)[0],
    );
  },
);
