import { Desk } from '../../test/support/desk';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const SURNAMES = ['Ahorn', 'Birke', 'Eibe', 'Erle', 'Esche', 'Linde', 'Tanne', 'Ulme'];
const DOGS = ['Aiko vom Erlengrund', 'Bella', 'Cuba', 'Dusty', 'Enya', 'Finn', 'Gismo', 'Hazel'];

const entryFile = (className, count) =>
  fileOf(
    'entries.csv',
    [
      'Nachname;Vorname;Name Hund;Rasse;Wurfstag;Schulterhöhe;Verein;Verband;Mitglieds-Nr.;Klasse;Chipnummer;Lizenznummer;Mannschaft',
      ...SURNAMES.slice(0, count).map(
        (name, at) =>
          `${name};Kim;${DOGS[at]};Mudi;01.02.2020;${30 + 4 * at};HSV ${'AB'[at % 2]}dorf;DVG;${at + 1};${className};99900000000000${at};${900 + at};${['Nord', 'Süd'][at % 2]}`,
      ),
    ].join('\r\n'),
  );

let server;

async function newEvent(language, words, preset) {
  const isFirst = !server;
  server ??= await new Server(['--sports', 'dogsport']).start();
  const desk = await Desk.open(isFirst ? server.link : server.url, language);
  await desk.createAdministrator();
  await desk.click(words);
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Spring trial');
  await desk.click(preset);
  await desk.focus('[role=dialog] [name=name]');
  await desk.press('Enter');
  await desk.focusOn('.add-entry [name=name]');
  return desk;
}

const go = (desk, screen) => desk.clickOn(`nav.steps a[href$="/${screen}"]`);

async function chooseClass(desk, name) {
  await desk.clickOn('nav.steps input');
  await desk.click(name);
}

async function importEntries(desk, words, className, count) {
  await desk.choose(entryFile(className, count), words);
  await desk.sees(SURNAMES[count - 1], '[role=dialog]');
  await desk.click(words);
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await chooseClass(desk, className);
  await desk.sees(SURNAMES[count - 1], 'main');
}

async function draw(desk, words) {
  await go(desk, 'draw');
  await desk.click(words);
  await desk.page.waitForSelector('.dog-box.quiet:enabled');
}

const closed = (desk) => desk.page.waitForSelector('[role=dialog]', { hidden: true });

/** The surnames in the matrix, in running order. */
async function openResults(desk) {
  await go(desk, 'results');
  await desk.focusOn('[name=search]');
  return desk.page.$$eval('.dog-team .strong', (cells) =>
    cells.map(({ innerText }) => innerText.split(' ').at(-1)),
  );
}

const row = (number) => `.dog-matrix tbody[data-number="${number}"]`;

async function printed(desk, document) {
  await go(desk, 'print');
  await desk.clickOn(`main a[href*="/print/${document}"]`);
  await desk.page.waitForSelector(`main .active a[href*="/print/${document}"]`);
  return textOfPdf(await desk.download('PDF'));
}

it('runs an Obedience trial, and after a correction names the prints that are wrong', async () => {
  const desk = await newEvent('en', 'New event', 'Obedience, TKAMO 2025');
  await importEntries(desk, 'Import', 'OB 1', 6);
  await desk.show('entries');
  await draw(desk, 'Draw the order');
  await desk.click('Name the judges');
  await desk.focusOn('[role=dialog] [name=name0]');
  await desk.type('R. Erste\t11\tR. Zweite\t12\n');
  await closed(desk);

  await go(desk, 'screens/timetable');
  await desk.click('Add a group');
  await desk.click('Spread the teams evenly');
  await desk.sees('3 teams', '.card:nth-child(2)');
  await desk.focus('.card [name=briefing]');
  await desk.type('8\t815\t8.35\t15\n');
  await desk.sees('End 09:20');
  await desk.show('timetable');
  expect(await printed(desk, 'mark-sheets')).toContain('Freifolge / Suite au pied / Condotta');

  const names = await openResults(desk);
  const sheet = (mark) => `${mark}\n`.repeat(18);
  await desk.type(`\n${sheet(9)}${sheet(85)}0\n${'8\n'.repeat(8)}0\n${'8\n'.repeat(8)}dns\n7\n7\n`);
  await desk.sees('232.00', row(103));
  await desk.type('4\n');
  await desk.sees('4 is no mark');
  await desk.sees('49.00', row(105));
  await desk.sees('in progress', row(105));
  await desk.show('mark-matrix');
  await desk.click('Close the class');
  await desk.click('Close and make the PDF');
  await desk.sees('Boxes are still empty for 105', '[role=dialog]');
  await desk.press('Escape');
  await closed(desk);
  await desk.focus('[aria-invalid=true]');
  await desk.type(`${'7\n'.repeat(16)}dis\n`);
  await desk.clickOn('[role=dialog] input[id$=reason]');
  await desk.click('Dog left the ring');
  await desk.click('Apply');
  await desk.sees('6 of 6 results');
  await closed(desk);

  await desk.click('Close the class');
  const set = textOfPdf(await desk.download('Close and make the PDF'));
  expect(set).toMatch(new RegExp(`1 +101 +${names[0]}, Kim.* 288.00`));
  expect(set).toMatch(/sg \/ tb \/ mb +224.00 +4. \/ 5/);
  expect(set.match(/Diplôme/g)).toHaveLength(5);

  // 105 passes 103, and nobody else's paper changes.
  await desk.focus('[name=search]');
  await desk.type('105\n10\n10\n10\n');
  await desk.sees('239.00', row(105));
  await desk.click('More');
  await desk.click('What was printed');
  const wrong = `Wrong for ${[names[2], names[4]]
    .sort()
    .map((name) => `${name} Kim & ${DOGS[SURNAMES.indexOf(name)]}`)
    .join(', ')}`;
  await eventually(async () =>
    expect(
      (await desk.rows())
        .map(([state, what]) => `${state} ${what.replace(/ · OB 1/, '').replace(/\n+/, ': ')}`)
        .sort(),
    ).toEqual([
      `Outdated Certificates: ${wrong}`,
      'Outdated Results · Rangliste / Classement / Classifica',
      `Outdated Stickers Avery L6031, Swiss: ${wrong}`,
      'Still right Mark sheets',
    ]),
  );
  await desk.show('outdated-prints');
  const again = textOfPdf(await desk.download('All outdated as one PDF'));
  expect(again.match(/Diplôme/g)).toHaveLength(2);
  await desk.seesNo('Outdated');
  expect(await printed(desk, 'statistics')).toMatch(/Total +6 +5 +2 +2 /);
  await desk.click('Export');
  await desk.click('TKAMO results');
  await desk.sees('The layout is unconfirmed', '[role=dialog]');
  expect(desk.faults).toEqual([]);
}, 240_000);

it('runs a Rally trial in German, with a course, a late entry and squads', async () => {
  const desk = await newEvent('de', 'Neues Turnier', 'Rally Obedience, VDH ab 2027');
  await importEntries(desk, 'Importieren', 'RO 2', 6);
  await draw(desk, 'Reihenfolge auslosen');
  const drawn = await desk.rows();
  await go(desk, 'entries');
  await desk.focusOn('.add-entry [name=name]');
  await desk.type('Eva van Spät\n');
  await desk.sees('7 Teams');
  await go(desk, 'draw');
  await desk.sees('Eva van Spät', 'main');
  expect((await desk.rows()).map((cells) => cells.slice(0, 3))).toEqual([
    ...drawn.map((cells) => cells.slice(0, 3)),
    ['7', '207', 'Eva van Spät'],
  ]);
  await desk.show('running-order-de');

  await go(desk, 'screens/course');
  await desk.focusOn('[name=signs]');
  await desk.type('12 4 214c\n101\n301\n299 Eigene Wendung\n');
  await desk.sees('6 von 20–22');
  const picture = fileOf(
    'Schild 214.png',
    await desk.page.screenshot({ clip: { x: 0, y: 0, width: 120, height: 90 } }),
  );
  await desk.click('Mehr');
  await desk.choose(picture, 'Schildbilder, benannt wie 214.png');
  await desk.page.waitForSelector('img.dog-sign');
  await desk.show('course-de');
  expect((await printed(desk, 'rally-sheets')).match(/6 +299 +Eigene Wendung/g)).toHaveLength(7);

  const names = await openResults(desk);
  await desk.type('\n95\n31576\n95\n31520\n-1-3-5-10\n20590\n0\n20000\nnb\n72\n30000\n');
  await desk.sees('6 von 7');
  await desk.show('rally-results-de');
  await desk.click('Klasse abschließen');
  await desk.click('Abschließen und PDF erstellen');
  await desk.sees('207 van Spät');
  const set = textOfPdf(await desk.download('Fortfahren'));
  expect(set).toMatch(new RegExp(`1 +202 +${names[1]}, Kim.* 95 +3:15,20 +V`));
  expect(set).toMatch(/RO 2: 81 Punkte · 2:05,90 min · SG +3. Platz/);

  await go(desk, 'screens/squads');
  await desk.clickOn('[name=squadBest]');
  await desk.type('1\n');
  await eventually(async () =>
    expect((await desk.rows())[0].slice(3)).toEqual(['1', '3:15', '95']),
  );
  await desk.show('squads-de');
  expect(await printed(desk, 'day-list')).toMatch(/207 +van Spät, Eva +dns/);
  expect(desk.faults).toEqual([]);
}, 240_000);

it('runs a Hoopers trial in French, with a class change', async () => {
  const desk = await newEvent('fr', 'Nouveau tournoi', 'Hoopers, VDH jusqu’en 2026');
  await importEntries(desk, 'Importer', 'H1', 6);
  await draw(desk, 'Tirer l’ordre');
  await desk.clickOn('main tbody tr:nth-child(2) button');
  await desk.click('H2');
  await eventually(async () =>
    expect((await desk.rows()).map((cells) => cells[1])).toEqual([
      '101',
      '103',
      '104',
      '105',
      '106',
    ]),
  );
  expect(await printed(desk, 'run-sheets')).toContain('H1 · Manche 2');

  const names = await openResults(desk);
  await desk.type('\n0\n5\n10\n0\ndns\n');
  await desk.focusOn('[name=search]');
  await desk.type('\n5\n0\n0\nob\n');
  await desk.sees('9 sur 10');
  await desk.show('hoopers-results-fr');
  await desk.type('dns\n');
  await desk.sees('dns dns', row(106));
  await desk.click('Clôturer la classe');
  const file = await desk.download('Clôturer et créer le PDF');
  const places = [...textOfPdf(file).matchAll(/^ *(\S) +10\d +(\w+), Kim/gm)].map(
    ([, place, name]) => `${place} ${name}`,
  );
  expect(places).toEqual(['1', '1', '2', '3', '–'].map((place, at) => `${place} ${names[at]}`));
  await go(desk, 'standings');
  await desk.sees('SG10');
  await desk.show('hoopers-standings-fr');
  expect(desk.faults).toEqual([]);
}, 240_000);
