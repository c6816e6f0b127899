import fs from 'node:fs';
import { Desk } from '../../test/support/desk';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';
import { FFE_ENTRIES } from './files/entries.fixture';

let server;

async function newShow(language, words) {
  const isFirst = !server;
  server ??= await new Server(['--sports', 'jumping']).start();
  const desk = await Desk.open(isFirst ? server.link : server.url, language);
  await desk.createAdministrator();
  await desk.click(words);
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Valbrune\n');
  await desk.focusOn('.add-entry [name=name]');
  return desk;
}

const go = (desk, screen) => desk.clickOn(`nav.steps a[href$="/${screen}"]`);
const closed = (desk) => desk.page.waitForSelector('[role=dialog]', { hidden: true });

async function importFile(desk, file, words, preview) {
  await desk.choose(file, words);
  await desk.sees(preview, '[role=dialog]');
  await desk.click(words);
  await closed(desk);
}

async function set(desk, name, text) {
  await desk.page.locator(`main [name=${name}]`).click({ count: 3 });
  await desk.type(`${text}\n`);
}

async function printed(desk, document) {
  await go(desk, 'print');
  await desk.clickOn(`main a[href*="/print/${document}"]`);
  await desk.page.waitForSelector(`main .active a[href*="/print/${document}"]`);
  return textOfPdf(await desk.download('PDF'));
}

it('runs a French show from the federation’s entries to the printed ranking', async () => {
  const desk = await newShow('fr', 'Nouveau tournoi');
  await importFile(desk, fileOf('engagements.xml', FFE_ENTRIES), 'Importer', 'pas confirmé');
  await desk.sees('Darique', 'main');
  await desk.show('entries-fr');

  await go(desk, 'screens/class');
  await set(desk, 'jumpOffs', '1');
  await desk.sees('Barrage', 'aside');
  await desk.click('Utiliser ce barème pour toutes les épreuves de code 238');
  await desk.seesNo('code de barème');
  await desk.click('Prix');
  await set(desk, 'prizes', '150 150 150');
  await desk.click('Parcours');
  await set(desk, 'courseLength', '400');
  await desk.sees('69 s', 'aside');
  await desk.show('class-fr');

  await go(desk, 'draw');
  await desk.clickOn('main tbody tr:nth-child(4) button');
  await desk.click('Changer de cheval ou de cavalier');
  await desk.focusOn('[name=animals]');
  await desk.type('Lumette\tZoé du Tilleul\n');
  await desk.sees('Zoé du Tilleul', 'main');
  await closed(desk);
  await desk.focus('[aria-label="Ordre Lumette"]');
  await desk.type('2\n');
  await eventually(async () =>
    expect((await desk.rows()).map((cells) => cells[1])).toEqual(['1', '4', '2 (2)', '3 (3)']),
  );
  await desk.show('start-list-fr');
  expect(await printed(desk, 'draw')).toMatch(/2 +9:02 +4 +Lumette/);

  expect(await printed(desk, 'judge-sheet')).toMatch(/4 +5a +5b +6[^]*Zoé du Tilleul/);

  await go(desk, 'results');
  await desk.sees('Restent à partir : 4');
  await desk.press('F1', 'F6');
  await desk.sees('Décompte', '.jump-clock');
  await desk.show('console-fr');
  await go(desk, 'screens/rides');
  await desk.clickOn('[aria-label="Résultat 1"]');
  await desk.type('66,40\n60\n67,12\n4 70,5\n');
  await desk.sees('70.50', 'main tbody tr:last-child');
  await desk.click('Barrage');
  await desk.seesNo('70.50');
  await desk.click('Plus');
  await desk.choose(
    fileOf('barrage.csv', 'Dossard;Temps;Pénalités\r\n1;35,10;4\r\n2;41,77;0\r\n'),
    'Importer des résultats',
  );
  await desk.click('Importer');
  await closed(desk);
  await desk.sees('41.77', 'main');
  await desk.show('rides-fr');
  await go(desk, 'standings');
  await desk.sees('0 / 41.77');
  await desk.show('ranking-fr');
  expect(await printed(desk, 'standings')).toMatch(/1 +2 +Darique.* 67.12 +0 +0 +0 +41.77 +150,00/);
  expect(desk.faults).toEqual([]);
}, 240_000);

it('draws a list of pairs in German, and carries a board’s layout over in a file', async () => {
  const desk = await newShow('de', 'Neues Turnier');
  const rows = Array.from(
    { length: 14 },
    (_, at) => `Reiterin ${'AABBCDEFGHIJKL'[at]};Pferd ${at + 1};RV Erlengrund`,
  );
  await importFile(
    desk,
    fileOf('nennungen.csv', ['Reiter;Pferd;Verein', ...rows].join('\r\n')),
    'Importieren',
    'Pferd 14',
  );
  await go(desk, 'draw');
  await desk.sees('zu früh');
  await desk.click('Auslosen');
  await desk.seesNo('zu früh');
  await go(desk, 'results');
  await desk.sees('Noch am Start: 14');
  await desk.press('F1', 'Space', 'F2');
  await desk.sees('Läuft');
  await desk.show('console-de');

  await go(desk, 'screens/boards');
  await desk.page.locator('[name=running]').fill('{horse:12}{clock:>6}\nFehler_{penalties}');
  await desk.press('Tab');
  await desk.sees('Fehler 4', 'aside .jump-led');
  await desk.show('scoreboard-layouts-de');
  const file = await desk.download('Einstellungen speichern');
  expect(JSON.parse(fs.readFileSync(file, 'utf8')).layouts).toHaveLength(1);
  await desk.click('Zum eingebauten zurückkehren');
  await desk.seesNo('Fehler 4');
  await desk.choose(file, 'Einstellungen laden');
  await desk.sees('Fehler 4', 'aside .jump-led');
  expect(desk.faults).toEqual([]);
}, 240_000);
